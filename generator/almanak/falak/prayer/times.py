"""The day's times, as one table. The solver, configuration, pages, books and scripts all read it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class TimeOfDay:
    """One of the day's times, and the rule that gives it."""

    name: str
    """Its key in the configuration, in JSON and CSV, and under `prayer.times` in the words."""
    rule: Literal["altitude", "transit", "shadow", "offset"]
    """The Sun is at `figure` degrees; or it crosses the meridian; or a shadow has grown to Asr's length;
    or the time is `figure` minutes away from `anchor`."""
    usual_hour_angle_deg: float
    """Roughly where the Sun then is, negative before noon. The solver starts from it."""
    figure: str | float = 0
    """The field of `Method` that holds the rule's figure, or the figure itself if all methods share it."""
    anchor: str | None = None
    """The earlier or later time that an offset is counted from. The offset follows its printed minute."""
    never_crosses: str | None = None
    """A neighbour that margins must not carry this time past, as they could near the poles."""
    adhan: bool = False
    """Whether it is one of the five prayers, which have an adhan and may have an iqamah."""
    deadline: bool = False
    """Whether it ends a prayer's time, so that caution rounds it down and subtracts its margin."""
    fast: Literal["begins", "ends"] | None = None
    """What it means for the fast. Ramadan's timetables pick these times out."""


DAY_TIMES = (
    TimeOfDay("imsak", "offset", -112, "imsak_before_fajr_min", anchor="fajr", fast="begins"),
    TimeOfDay("fajr", "altitude", -110, "fajr_altitude_deg", never_crosses="sunrise", adhan=True),
    TimeOfDay("sunrise", "altitude", -91, "horizon_deg", deadline=True),
    TimeOfDay("duha", "altitude", -85, "duha_altitude_deg", never_crosses="dhuhr"),
    TimeOfDay("dhuhr", "transit", 0, adhan=True),
    TimeOfDay("asr", "shadow", 49, never_crosses="dhuhr", adhan=True),
    TimeOfDay("maghrib", "altitude", 91, "horizon_deg", never_crosses="asr", adhan=True, fast="ends"),
    TimeOfDay("isha", "altitude", 109, "isha_altitude_deg", never_crosses="maghrib", adhan=True),
)
"""The times in the order of the day. Every array of times has a row for each."""

TIMES = tuple(time.name for time in DAY_TIMES)
PRAYERS = tuple(time.name for time in DAY_TIMES if time.adhan)
EARLY_IS_SAFE = tuple(time.deadline or time.fast == "begins" for time in DAY_TIMES)
"""For each time, whether caution takes it earlier. It takes every other time later."""
ROWS = {name: row for row, name in enumerate(TIMES)}
IMSAK, FAJR, SUNRISE, DUHA, DHUHR, ASR, MAGHRIB, ISHA = (
    ROWS[name] for name in ("imsak", "fajr", "sunrise", "duha", "dhuhr", "asr", "maghrib", "isha")
)
ANCHOR_ROWS = {ROWS[time.name]: ROWS[time.anchor] for time in DAY_TIMES if time.anchor}
"""For the row of each offset, the row that it is counted from."""


class Minutes(tuple[int, ...]):
    """A number of minutes for each of the day's times, in their order."""

    __slots__ = ()

    @classmethod
    def of(cls, **by_name: int) -> "Minutes":
        """Return the minutes that are named, and 0 for every other time."""
        return cls([0] * len(TIMES)).changed(by_name)

    def changed(self, by_name: Mapping[str, int]) -> "Minutes":
        minutes = list(self)
        for name, value in by_name.items():
            minutes[ROWS[name]] = value
        return Minutes(minutes)

    def by_name(self) -> dict[str, int]:
        return dict(zip(TIMES, self, strict=True))


NO_MINUTES = Minutes.of()
