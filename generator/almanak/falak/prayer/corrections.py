"""The minutes that turn one town's timetable into another place's (koreksi daerah)."""

from dataclasses import dataclass

import numpy as np

from almanak.falak.prayer.schedule import Schedule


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
    theirs_s, ours_s = other.clock_s(other.time_s), main.clock_s(main.time_s)
    comparable = (np.isnan(theirs_s) == np.isnan(ours_s)).all(axis=1) & ~np.isnan(ours_s).all(axis=1)
    minutes: list[int | None] = []
    largest_min = 0
    for differences_min, usable in zip(np.rint((theirs_s - ours_s) / 60), comparable, strict=True):
        if not usable:
            minutes.append(None)
            continue
        least, greatest = int(np.nanmin(differences_min)), int(np.nanmax(differences_min))
        # Of two equally good figures, take the one that is right on more days.
        below, above = (least + greatest) // 2, (least + greatest + 1) // 2
        chosen = above if np.nanmean(differences_min) >= (least + greatest) / 2 else below
        minutes.append(chosen)
        largest_min = max(largest_min, greatest - chosen, chosen - least)
    return Correction(tuple(minutes), largest_min)
