"""A place's rashd moments as text, a row for each day, for pages, books and commands."""

from calendar import monthrange
from datetime import date
from functools import cache, lru_cache
from itertools import chain, repeat
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from almanak.falak.clock import Clock, date_of
from almanak.falak.rashd.construction import Construction, construction
from almanak.falak.rashd.daily import OFFSETS_DEG, DayKind, Moments, daily_moments
from almanak.lookup.qibla import direction_of
from almanak.sky.angles import Floats, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S
from almanak.wording.clock_time import Shown, clock_texts
from almanak.wording.language import Language

if TYPE_CHECKING:
    from almanak.config.model import Location
    from almanak.wording.context import Context

_ANGLES_DEG = [float(wrap_180(side - offset)) for offset in OFFSETS_DEG for side in (180, 0)]
_LETTERS = dict(zip(_ANGLES_DEG, "ABCDEFGH", strict=True))
WAYS: dict[str, Construction] = {letter: construction(angle) for angle, letter in _LETTERS.items()}
"""Each usual offset has two constructions, each with a letter: for the Sun ahead and the Sun behind."""
SUN_TO_QIBLA_DEG = {letter: (angle + 180) % 360 for angle, letter in _LETTERS.items()}
"""A theodolite turns this far clockwise at each letter's moments."""

POOR_MARK, BEST_MARK = "△", "●"
_LONGEST_SHADOW_M = 99
_altitude_text, _window_text = cache("{}°".format), cache("±{}".format)


class MomentText(NamedTuple):
    """This is one moment as text. Owners' templates unpack it, so its fields must stay as they are."""

    time: str
    """The time is by the place's clocks, such as `14:39:25`."""
    way: str
    """The way is a key of `WAYS`, or empty for an unusual offset."""
    altitude: str
    shadow: str
    """The shadow's length is in metres, for a stick of one metre."""
    window: str
    """The shadow is within 0.25° for this many seconds both ways, written as in `±52`."""
    poor: bool
    best: bool


class Cell(NamedTuple):
    kind: DayKind
    """Where there are no events, the words `rashd.none.<kind>` and `rashd.why.<kind>` say why."""
    events: list[MomentText]


class DayRow(NamedTuple):
    day: date
    cells: list[Cell]
    """There is a cell for each offset: 0°, 45°, 90° and 315° in an almanac."""

    @property
    def best(self) -> MomentText | None:
        return next((event for cell in self.cells for event in cell.events if event.best), None)


@lru_cache(maxsize=8)
def year_moments(sky: Sky, location: "Location", year: int) -> Moments | None:
    """Return a year's rashd moments, or None at the Ka'bah and its antipode, which have no qibla."""
    place, direction = location.place, direction_of(location.place, location.qibla)
    if not direction.defined:
        return None
    first, last = date(year, 1, 1), date(year, 12, 31)
    return daily_moments(sky, place.observer, place.clock, direction.azimuth_deg, first, last)


@lru_cache(maxsize=4)
def year_rows(context: "Context", location: "Location", year: int) -> list[DayRow]:
    """Return a row for each day of the year, or no rows where there is no qibla."""
    moments = year_moments(context.sky, location, year)
    return day_rows(context.lang, moments, location.place.clock) if moments else []


def month_rows(context: "Context", location: "Location", year: int, month: int) -> list[DayRow]:
    before = date(year, month, 1).timetuple().tm_yday - 1
    return year_rows(context, location, year)[before : before + monthrange(year, month)[1]]


def day_rows(lang: Language, moments: Moments, clock: Clock) -> list[DayRow]:
    width, cells = len(moments.offsets_deg), [Cell(kind, []) for kind in cell_kinds(moments)]
    for index, event in zip(cell_indices(moments), events(lang, moments, clock), strict=True):
        cells[index].events.append(event)
    return [DayRow(date_of(day), cells[n * width : (n + 1) * width]) for n, day in enumerate(moments.days)]


def cell_kinds(moments: Moments) -> list[DayKind]:
    """Return the kind of each cell of a table that has a row for each day and a column for each offset."""
    return list(chain.from_iterable(zip(*map(moments.day_kinds, moments.offsets_deg), strict=True)))


def cell_indices(moments: Moments) -> list[int]:
    """Return where each moment's cell is among `cell_kinds`."""
    columns = (moments.offset_deg[:, None] == moments.offsets_deg).argmax(axis=1)
    indices: list[int] = ((moments.day - moments.days.start) * len(moments.offsets_deg) + columns).tolist()
    return indices


def ways_used(moments: Moments) -> set[str]:
    return {_LETTERS[angle_deg] for angle_deg in set(moments.shadow_to_qibla_deg.tolist())}


def best_times_s(moments: Moments, clock: Clock) -> Floats:
    """Return the printed time of each day's best moment in seconds since midnight, or NaN if it has none."""
    times_s = np.full(len(moments.days), np.nan)
    times_s[moments.day[moments.best] - moments.days.start] = _time_of_day_s(moments, clock)[moments.best]
    return times_s


def best_ways(moments: Moments) -> list[str]:
    """Return the letter of each day's best moment, or an empty text if it has none."""
    ways = [""] * len(moments.days)
    rows = (moments.day[moments.best] - moments.days.start).tolist()
    for row, angle_deg in zip(rows, moments.shadow_to_qibla_deg[moments.best].tolist(), strict=True):
        ways[row] = _LETTERS[angle_deg]
    return ways


def _shadow_texts(lang: Language, lengths_m: Floats) -> list[str]:
    short = lengths_m < 10
    centimetres = np.rint(100 * np.where(short, lengths_m, 0)).astype(int)
    texts: list[str] = _short_shadows(lang.decimal_mark)[centimetres].tolist()
    for index in np.flatnonzero(~short).tolist():
        metres = lengths_m[index]
        texts[index] = f"{metres:.0f}" if metres < _LONGEST_SHADOW_M else f">{_LONGEST_SHADOW_M}"
    return texts


@cache
def _short_shadows(decimal_mark: str) -> NDArray[np.object_]:
    """Return the text of each whole number of centimetres up to ten metres."""
    return np.array([f"{cm // 100}{decimal_mark}{cm % 100:02}" for cm in range(1001)], dtype=object)


def _time_of_day_s(moments: Moments, clock: Clock) -> Floats:
    # The last half second of a day stays in that day.
    return np.minimum(np.rint(clock.wall_s(moments.time_s) % DAY_S), DAY_S - 1)


def events(lang: Language, moments: Moments, clock: Clock) -> list[MomentText]:
    return list(map(MomentText, *moment_columns(lang, moments, clock)))


def moment_columns(lang: Language, moments: Moments, clock: Clock) -> list[list[Any]]:
    """Return a column for each field of `MomentText`."""
    return [
        clock_texts(_time_of_day_s(moments, clock), Shown.NEAREST_SECOND).tolist(),
        list(map(_LETTERS.get, moments.shadow_to_qibla_deg.tolist(), repeat(""))),
        list(map(_altitude_text, np.rint(moments.altitude_deg).astype(int).tolist())),
        _shadow_texts(lang, moments.shadow_per_metre),
        list(map(_window_text, np.minimum(moments.before_s, moments.after_s).astype(int).tolist())),
        moments.poor.tolist(),
        moments.best.tolist(),
    ]
