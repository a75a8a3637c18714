"""A time of day as text. Every caller says whether it is rounded or cut, which can differ by a minute."""

from datetime import datetime, time
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray

from almanak.sky.angles import Floats
from almanak.sky.units import DAY_S

ClockReading = float | time | datetime
"""A reading is what a clock shows. As a number, it is seconds since any midnight."""


class Shown(Enum):
    """A time such as 14:39:45.6 is shown as 14:39:46, as 14:40, or cut to 14:39 as a clock shows it."""

    NEAREST_SECOND = auto()
    NEAREST_MINUTE = auto()
    CUT_TO_MINUTE = auto()


_DAY_MIN = 1440
# Looking the texts up is several times faster than formatting them, and a place's year has thousands.
_MINUTES = np.array([f"{hour:02}:{minute:02}" for hour in range(24) for minute in range(60)], dtype=object)
_SECONDS = np.array([f":{second:02}" for second in range(60)], dtype=object)
_ISO_MINUTES, _ISO_SECONDS = ("T" + _MINUTES).astype("S6"), (_SECONDS + "\n").astype("S4")


def clock_text(reading: ClockReading, shown: Shown) -> str:
    """Return one time as `14:39` or `14:39:46`. A time that rounds up to midnight is `00:00`."""
    reading_s = seconds_of_day(reading)
    if shown is Shown.NEAREST_SECOND:
        minute, second = divmod(round(reading_s), 60)
        return f"{_MINUTES[minute % _DAY_MIN]}{_SECONDS[second]}"
    minute = round(reading_s / 60) if shown is Shown.NEAREST_MINUTE else int(reading_s // 60)
    return f"{_MINUTES[minute % _DAY_MIN]}"


def clock_texts(readings_s: Floats, shown: Shown, missing: str = "") -> NDArray[np.object_]:
    """Return `clock_text` of each reading, in an array of the same shape, with `missing` in place of NaN."""
    absent = np.isnan(readings_s)
    readings_s = np.where(absent, 0, readings_s)
    if shown is Shown.NEAREST_SECOND:
        minutes, seconds = np.divmod(np.rint(readings_s).astype(int), 60)
        texts: NDArray[np.object_] = _MINUTES[minutes % _DAY_MIN] + _SECONDS[seconds]
    else:
        minutes = np.rint(readings_s / 60) if shown is Shown.NEAREST_MINUTE else readings_s // 60
        texts = _MINUTES[minutes.astype(int) % _DAY_MIN]
    texts[absent] = missing
    return texts


def iso_lines(readings_s: Floats) -> str:
    """Return a line such as `2026-01-01T04:32:00` for each of a flat array of seconds since 1970."""
    if not readings_s.size:
        return ""
    days, seconds = np.divmod(np.rint(readings_s).astype(np.int64), DAY_S)
    dates = np.arange(days.min(), days.max() + 1).astype("datetime64[D]").astype("S10")
    lines = np.empty(len(days), dtype=[("date", "S10"), ("minute", "S6"), ("second", "S4")])
    lines["date"] = dates[days - days.min()]
    lines["minute"], lines["second"] = _ISO_MINUTES[seconds // 60], _ISO_SECONDS[seconds % 60]
    return lines.tobytes().decode()


def seconds_of_day(reading: ClockReading) -> float:
    if isinstance(reading, time | datetime):
        return reading.hour * 3600 + reading.minute * 60 + reading.second + reading.microsecond / 1e6
    return reading % DAY_S
