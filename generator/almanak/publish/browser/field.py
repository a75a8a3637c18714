"""The methods and constants that the calculator and the compass work with, from the core's own."""

from dataclasses import asdict, replace

from almanak.falak import qibla
from almanak.falak.hilal.evening import dip_deg
from almanak.falak.prayer import rules, substitutes
from almanak.falak.prayer.highlands import HIGHLANDS
from almanak.falak.prayer.methods import METHODS, SUN_AT
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.rashd import daily
from almanak.falak.survey import tape
from almanak.parsing.numbers import ELEVATION_RANGE_M
from almanak.parsing.zones import INDONESIAN_ZONES
from almanak.places.gazetteer import regencies
from almanak.publish.browser.scripts import constant
from almanak.publish.browser.villages import village_constants
from almanak.publish.browser.words import words_starting
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.language import Language
from almanak.wording.prayer.description import describe
from almanak.wording.rashd.rows import WAYS

_WORDS = (
    "browser.position.", "browser.calculator.", "browser.compass.", "qibla.letter.", "qibla.point.",
    "qibla.azimuth", "qibla.bearing", "qibla.model.", "qibla.at.", "qibla.near.", "rashd.none.",
    "prayer.zone_from", "prayer.month.title", "rashd.month_title", "prayer.method.dip",
    "prayer.method.no_elevation", "common.", "survey.shadow.", "rashd.stand.", "rashd.left", "rashd.right",
)  # fmt: skip
_SINCE_THE_LAST_ZONE_CHANGE_S = 1e9  # 2001; Indonesia's zones were last redrawn in 1988.
# One regency for each set of highland angles; a highland's kind is its place in this list, from 1.
_KINDS = {angles: code for code, angles in HIGHLANDS.items()}


def field_file(press: Press) -> Files:
    site, lang = press.site, press.lang
    field = {
        "years": site.years,
        "qibla": _qibla(site.qibla),
        "rashd": {
            "offsets": daily.OFFSETS_DEG,
            "letters": list(WAYS),
            "handiest": daily.HANDIEST_DEG,
            "tolerance": daily.TOLERANCE_DEG,
            "lowest": daily.LOWEST_GOOD_DEG,
            "highest": daily.HIGHEST_GOOD_DEG,
        },
        "triangle": {"base": tape.SHADOW_BASE_CM, "steepest": tape.STEEPEST_DEG},
        "prayer": {
            "methods": [_method(lang, key, settings) for key, settings in _choices(site.prayer).items()],
            "sunAt": {name: asdict(sun_at) for name, sun_at in SUN_AT.items()},
            "dip": float(dip_deg(1.0)),
            "elevationRange": ELEVATION_RANGE_M,
            "indonesianZones": rules.ZONES_OF_INDONESIA,
            "indonesianLatitudeLimit": rules.INDONESIAN_LATITUDE_LIMIT_DEG,
            "polarCircle": substitutes.POLAR_CIRCLE_DEG,
            "furthestDays": substitutes.FURTHEST_DAYS,
            "shortestDhuhr": substitutes.SHORTEST_DHUHR_S,
        },
        "highlands": _highlands(),
        "villages": village_constants(),
        "zones": _zones(),
    }
    words = constant("FIELD_WORDS", words_starting(lang, _WORDS))
    return press.file(
        urls.FIELD_DATA, f"{constant('FIELD', field)}{words}Object.assign(WORDS.text, FIELD_WORDS);\n"
    )


def _qibla(settings: qibla.QiblaSettings) -> dict[str, object]:
    return {
        "model": settings.model,
        "models": qibla.MODELS,
        "kaaba": {"latitude": settings.kaaba.latitude_deg, "longitude": settings.kaaba.longitude_deg},
        "radius": settings.ellipsoid.radius_m,
        "flattening": 1 / settings.ellipsoid.inverse_flattening,
        "sphereRadius": qibla.SPHERE_RADIUS_M,
        "undefinedWithin": qibla.UNDEFINED_WITHIN_M,
        "nearKaaba": qibla.NEAR_KAABA_M,
        "nearAntipode": qibla.NEAR_ANTIPODE_M,
    }


def _choices(own: PrayerSettings) -> dict[str, PrayerSettings]:
    """Return the site's own settings, then each named method with the site's rules for high latitudes."""
    own = replace(own, iqamah=())
    named = {name: PrayerSettings(name, high_latitude=own.high_latitude, polar=own.polar) for name in METHODS}
    key = own.method if own == named[own.method] else "site"
    return {key: own} | named


def _method(lang: Language, key: str, settings: PrayerSettings) -> dict[str, object]:
    """Return a method as it is in Indonesia with no dip. The script allows for the dip, and for abroad."""
    lowland, *highlands = (
        rules.rules_for(settings, 0.0, rules.ZONES_OF_INDONESIA[0], code) for code in (None, *_KINDS.values())
    )
    kinds = [lowland, *highlands] if any(each.method != lowland.method for each in highlands) else [lowland]
    return {
        "key": key,
        "name": describe(lang, lowland).name,
        "dipReplacesHighlands": bool(settings.dip),
        "rules": [
            asdict(each.method)
            | {
                "adjustments_min": each.adjustments_min,
                "high_latitude": each.high_latitude,
                "polar": each.polar,
                "summary": describe(lang, replace(each, method=replace(each.method, dip="none"))).summary,
            }
            for each in kinds
        ],
    }


def _highlands() -> list[dict[str, object]]:
    return [
        {
            "code": place.code,
            "name": place.name,
            "kind": 1 + list(_KINDS).index(HIGHLANDS[place.code or ""]),
            "latitude": place.latitude_deg,
            "longitude": place.longitude_deg,
        }
        for place in sorted((regencies()[code] for code in HIGHLANDS), key=lambda place: place.name)
    ]


def _zones() -> list[dict[str, object]]:
    seats: dict[str, list[tuple[float, float]]] = {label: [] for label in INDONESIAN_ZONES}
    for place in regencies().values():
        label = place.clock.abbreviation(_SINCE_THE_LAST_ZONE_CHANGE_S)
        seats[label].append((round(place.latitude_deg, 2), round(place.longitude_deg, 2)))
    return [{"name": name, "label": label, "seats": seats[label]} for label, name in INDONESIAN_ZONES.items()]
