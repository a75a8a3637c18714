"""The minutes that turn one town's timetable into another place's (koreksi daerah)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import EARLY_IS_SAFE
from almanak.sky.angles import Floats


@dataclass(frozen=True)
class Correction:
    """A correction is added to the main town's printed times to get another place's."""

    minutes: tuple[int | None, ...]
    """Each of `TIMES` has its minutes, or None if on some day only one of the places has that time."""
    largest_error_min: int
    """No corrected time, on any day, differs from the place's own by more than this."""


def correction(main: Schedule, other: Schedule) -> Correction:
    """Compare two places' printed times on the same dates, each by its own clocks.

    Each figure is the middle of that time's range of differences, which makes its largest error least.
    """
    minutes: list[int | None] = []
    largest_min = 0
    for differences_min in _differences_min(main, [other]):
        if differences_min is None:
            minutes.append(None)
            continue
        least, greatest = int(np.nanmin(differences_min)), int(np.nanmax(differences_min))
        # Of two equally good figures, take the one that is right on more days.
        below, above = (least + greatest) // 2, (least + greatest + 1) // 2
        chosen = above if np.nanmean(differences_min) >= (least + greatest) / 2 else below
        minutes.append(chosen)
        largest_min = max(largest_min, greatest - chosen, chosen - least)
    return Correction(tuple(minutes), largest_min)


def cautious_minutes(main: Schedule, others: Sequence[Schedule]) -> tuple[int | None, ...]:
    """Return the least corrections that are safe at all of the other places on every day.

    Imsak and sunrise are then never later than a place's own, and no other time is earlier.
    """
    return tuple(
        None if differences_min is None else int((np.nanmin if early else np.nanmax)(differences_min))
        for differences_min, early in zip(_differences_min(main, others), EARLY_IS_SAFE, strict=True)
    )


def _differences_min(main: Schedule, others: Sequence[Schedule]) -> list[Floats | None]:
    """Return each time's differences by place and day, or None if on some day only one side has the time."""
    theirs_s, ours_s = np.stack([other.printed_s for other in others], axis=1), main.printed_s
    return [
        np.rint((theirs - ours) / 60)
        if (np.isnan(theirs) == np.isnan(ours)).all() and not np.isnan(ours).all()
        else None
        for theirs, ours in zip(theirs_s, ours_s, strict=True)
    ]
