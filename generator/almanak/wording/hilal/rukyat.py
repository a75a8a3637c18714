"""What an observer takes to the field: the crescent's place in the words of a notice, and its path."""

from collections.abc import Sequence
from dataclasses import dataclass

from almanak.falak.clock import Clock
from almanak.falak.hilal.track import MoonPath, moon_paths
from almanak.lookup.hilal import HilalEvening
from almanak.places.place import Place
from almanak.wording.clock_time import Shown, clock_texts
from almanak.wording.context import Context
from almanak.wording.hilal.plain import verdict_facts
from almanak.wording.hilal.rows import EveningRow, HilalRow
from almanak.wording.hilal.text import with_sea_level
from almanak.wording.language import Language

LEVEL_DEG = 15
"""Within this tilt, the crescent is said to lie on its back (*telentang*)."""
_FIGURES = (
    "sunset", "moonset", "lag_minutes", "age_hours",
    "altitude_geocentric_deg", "altitude_apparent_deg", "altitude_mari_deg", "elongation_geocentric_deg",
)  # fmt: skip


@dataclass(frozen=True)
class FieldSheet:
    evenings: tuple[EveningRow, ...]
    """The evenings are the 29th, and the next too if the 29th has no crescent to follow."""
    hindrance: str
    """This sentence says why the 29th has no crescent. It is empty if there is one."""
    facts: list[tuple[str, str]]
    """This holds the figures of the 29th, each with its label."""
    minutes: list[tuple[str, str, str]]
    """This holds the time, altitude and azimuth through the last of `evenings`."""


def field_sheets(context: Context, place: Place, rows: Sequence[HilalRow]) -> list[FieldSheet]:
    """Return a sheet for the evening on which each month's crescent is looked for."""
    lang, clock, observer = context.lang, place.clock, place.hilal_observer
    labels = [(name, lang.t(f"hilal.quantities.{name}")) for name in with_sea_level(place, _FIGURES)]
    shown = [row.watched if _hindrance(row.watched[0].figures) else row.watched[:1] for row in rows]
    spans_s = [_span_s(evenings[-1].figures) for evenings in shown]
    paths = iter(moon_paths(context.sky, observer, [span for span in spans_s if span]))
    sheets = []
    for row, evenings, span in zip(rows, shown, spans_s, strict=True):
        figures, cells = evenings[0].figures, evenings[0].cells
        hindrance = _hindrance(figures)
        sheets.append(
            FieldSheet(
                evenings,
                hindrance and lang.t(f"hilal.rukyat.{hindrance}"),
                [
                    *((label, cells[name]) for name, label in labels),
                    *notice_facts(lang, figures),
                    *verdict_facts(context, row.start.month),
                ],
                _minute_rows(lang, clock, next(paths)) if span else [],
            )
        )
    return sheets


def notice_facts(lang: Language, evening: HilalEvening) -> list[tuple[str, str]]:
    """Return where the Sun and the crescent stand (*letak*, *kedudukan*) and how it lies (*keadaan*)."""

    def beside(reference: str, right_deg: float) -> str:
        # For someone who faces west, north is to the right.
        return lang.t(f"hilal.rukyat.{reference}.{_side(right_deg)}", angle=lang.dms(abs(right_deg)))

    facts = {}
    if evening.sun_azimuth_deg is not None:
        facts["sun_place"] = beside("of_west", evening.sun_azimuth_deg - 270)
    moon_deg, aside_deg, tilt_deg = evening.moon_azimuth_deg, evening.azimuth_difference_deg, evening.tilt_deg
    if moon_deg is not None and aside_deg is not None and tilt_deg is not None:
        facts["moon_place"] = beside("of_west", moon_deg - 270)
        facts["position"] = beside("of_sun", aside_deg)
        if not _hindrance(evening):
            lies = "level" if abs(tilt_deg) <= LEVEL_DEG else _side(tilt_deg)
            facts["state"] = lang.t(f"hilal.rukyat.tilt.{lies}")
    return [(lang.t(f"hilal.rukyat.{name}"), text) for name, text in facts.items()]


def _side(right_deg: float) -> str:
    return "north" if right_deg >= 0 else "south"


def _hindrance(evening: HilalEvening) -> str:
    """Return the name of the reason why there is no crescent to look for, or nothing if there is one."""
    if evening.age_hours is None or evening.lag_minutes is None:
        return "no_setting"
    if evening.age_hours < 0:
        return "unborn"
    return "set_first" if evening.lag_minutes <= 0 else ""


def _span_s(evening: HilalEvening) -> tuple[float, float] | None:
    if evening.sunset and evening.moonset and not _hindrance(evening):
        return evening.sunset.timestamp(), evening.moonset.timestamp()
    return None


def _minute_rows(lang: Language, clock: Clock, track: MoonPath) -> list[tuple[str, str, str]]:
    times = clock_texts(clock.wall_s(track.time_s), Shown.NEAREST_MINUTE)
    altitudes, azimuths = (map(lang.dm, angles.tolist()) for angles in track[1:])
    return list(zip(times, altitudes, azimuths, strict=True))
