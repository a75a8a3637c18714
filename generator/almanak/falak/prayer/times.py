"""The day's times, as one table. The solver, configuration, pages, books and scripts all read it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class TimeOfDay:
    name: str
    """The name is the time's key in the configuration, JSON and CSV, and under `prayer.times` in words."""
    rule: Literal["altitude", "transit", "shadow", "offset"]
    """The Sun is at `figure` degrees; or it crosses the meridian; or a shadow has grown to Asr's length;
    or the time is `figure` minutes away from `anchor`."""
    usual_hour_angle_deg: float
    """This is roughly where the Sun is at that time, negative before noon. The solver starts from it."""
    figure: str | float = 0
    """This names the field of `Method` with the rule's figure, or is the figure if all methods share it."""
    anchor: str | None = None
    """An offset is counted from the printed minute of this earlier or later time."""
    never_crosses: str | None = None
    """Margins must not carry the time past this neighbour, as they could near the poles."""
    adhan: bool = False
    """This is true of the five prayers, which have an adhan and may have an iqamah."""
    deadline: bool = False
    """A deadline ends a prayer's time, so caution rounds it down and subtracts its margin."""
    fast: Literal["begins", "ends"] | None = None
    """This says what the time means for the fast. Ramadan's timetables pick such times out."""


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
"""The times are in the order of the day. Every array of times has a row for each."""

TIMES = tuple(time.name for time in DAY_TIMES)
PRAYERS = tuple(time.name for time in DAY_TIMES if time.adhan)
EARLY_IS_SAFE = tuple(time.deadline or time.fast == "begins" for time in DAY_TIMES)
"""This says, for each time, whether caution takes it earlier. It takes every other time later."""
ROWS = {name: row for row, name in enumerate(TIMES)}
IMSAK, FAJR, SUNRISE, DUHA, DHUHR, ASR, MAGHRIB, ISHA = (
    ROWS[name] for name in ("imsak", "fajr", "sunrise", "duha", "dhuhr", "asr", "maghrib", "isha")
)
ANCHOR_ROWS = {ROWS[time.name]: ROWS[time.anchor] for time in DAY_TIMES if time.anchor}
"""This maps the row of each offset to the row that it is counted from."""


class Minutes(tuple[int, ...]):
    """This holds a number of minutes for each of the day's times, in their order."""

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
