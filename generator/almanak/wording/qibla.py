"""The qibla's figures in words, for pages, books, certificates and commands."""

from collections.abc import Iterable
from typing import NamedTuple

from almanak.falak.clock import Clock
from almanak.falak.qibla import CUSTOM, Bearing, QiblaSettings, bearings
from almanak.lookup.qibla import Qibla
from almanak.places.place import Place
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT


class Quoted(NamedTuple):
    short: str
    meaning: str
    value: str


class ModelRow(NamedTuple):
    name: str
    chosen: bool
    angles: list[str]
    """The angles are in the order of `notations`."""
    distance: str
    difference: str
    miss: str


def notations(lang: Language, azimuth_deg: float, decimals: int = 2) -> list[Quoted]:
    """Write a qibla in three ways: as an azimuth (UTSB), and as the two bearings of its quadrant."""
    # Rounding once keeps the three consistent to the last digit, and turns 360° into 0°.
    azimuth_deg = round(azimuth_deg * 3600, decimals) / 3600 % 360
    return [
        Quoted(lang.t("qibla.azimuth_short"), lang.t("qibla.azimuth"), lang.dms(azimuth_deg, decimals)),
        *(_quoted(lang, bearing, decimals) for bearing in bearings(azimuth_deg)),
    ]


def _quoted(lang: Language, bearing: Bearing, decimals: int) -> Quoted:
    start, toward, angle_deg = bearing
    return Quoted(
        f"{lang.t(f'qibla.letter.{start}')}-{lang.t(f'qibla.letter.{toward}')}",
        lang.t("qibla.bearing", start=lang.t(f"qibla.point.{start}"), toward=lang.t(f"qibla.point.{toward}")),
        lang.dms(angle_deg, decimals),
    )


def length_text(lang: Language, metres: float) -> str:
    return f"{lang.number(metres / 1000, 1)}\xa0km" if metres >= 1000 else f"{lang.number(metres)}\xa0m"


def model_text(lang: Language, settings: QiblaSettings) -> str:
    model, ellipsoid = lang.t(f"qibla.model.{settings.model}"), settings.ellipsoid
    if settings.model == "sphere":
        return model
    if ellipsoid.name != CUSTOM:
        return f"{model} ({lang.t(f'qibla.ellipsoid.{ellipsoid.name}')})"
    axis, flattening = lang.number(ellipsoid.radius_m, 3), lang.number(ellipsoid.inverse_flattening, 9)
    return f"{model} (a = {axis} m; 1/f = {flattening})"


def kaaba_text(lang: Language, settings: QiblaSettings) -> str:
    kaaba = settings.kaaba
    point = f"{lang.latitude(kaaba.latitude_deg, 2)}, {lang.longitude(kaaba.longitude_deg, 2)}"
    return f"{point} ({lang.t(f'qibla.kaaba.{kaaba.name}')})"


def qibla_method_text(lang: Language, settings: QiblaSettings) -> str:
    """Return one sentence that names the model and the Ka'bah point behind a qibla."""
    return lang.t("qibla.method", model=model_text(lang, settings), kaaba=kaaba_text(lang, settings))


def where_text(lang: Language, place: Place) -> str:
    return f"{lang.latitude(place.latitude_deg, 2)}, {lang.longitude(place.longitude_deg, 2)}"


def caution_text(lang: Language, qibla: Qibla) -> str:
    """Return the caution for a place at or near the Ka'bah or its antipode, and elsewhere an empty text."""
    if qibla.near is None:
        return ""
    return lang.t(f"qibla.{'at' if qibla.azimuth_deg is None else 'near'}.{qibla.near}")


def model_rows(lang: Language, qibla: Qibla) -> list[ModelRow]:
    """Return a row for each model of the Earth. An angle in another quadrant carries its own letters."""
    headings = [each.short for each in notations(lang, qibla.azimuth_deg or 0.0)]
    rows = []
    for each in qibla.models:
        angles, difference, miss = [NO_EVENT] * len(headings), NO_EVENT, NO_EVENT
        if each.azimuth_deg is not None:
            angles = [
                quoted.value if quoted.short == heading else f"{quoted.value} {quoted.short}"
                for quoted, heading in zip(notations(lang, each.azimuth_deg), headings, strict=True)
            ]
        if each.model != qibla.model and each.difference_arcmin is not None and each.miss_m is not None:
            difference, miss = (
                lang.dms(each.difference_arcmin / 60, plus=True),
                length_text(lang, each.miss_m),
            )
        name, distance = lang.t(f"qibla.model.{each.model}"), lang.number(each.distance_m / 1000, 3)
        rows.append(ModelRow(name, each.model == qibla.model, angles, f"{distance}\xa0km", difference, miss))
    return rows


def zones_text(clock: Clock, instants_s: Iterable[float]) -> str:
    """Name the zone, as `WIB`, or as `CET/CEST` where the clocks change between the instants."""
    return "/".join(dict.fromkeys(map(clock.abbreviation, instants_s)))
