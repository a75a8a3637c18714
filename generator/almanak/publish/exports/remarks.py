"""What a file says beside a time that is substituted, missing, or on another date."""

from collections import defaultdict

import numpy as np

from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.schedule import Schedule
from almanak.falak.prayer.times import TIMES
from almanak.wording.language import Language
from almanak.wording.prayer.cells import SHIFT_WORDS


def day_remarks(schedule: Schedule, lang: Language | None = None) -> dict[int, str]:
    """Return each marked day's remarks by column: in words, or as `isha: angle; isha: next-day`."""
    remarks = defaultdict(list)
    for column, row in np.argwhere(((schedule.marks > 0) | (schedule.day_shift != 0)).T).tolist():
        mark, shift = Mark(schedule.marks[row, column]), int(schedule.day_shift[row, column])
        name = lang.t(f"prayer.times.{TIMES[row]}") if lang else TIMES[row]
        for kind, word in (("marks", mark.word if mark else None), ("shifts", SHIFT_WORDS.get(shift))):
            if word:
                text = lang.t(f"prayer.{kind}.{word}").removesuffix(".") if lang else word
                remarks[column].append(f"{name}: {text}")
    return {column: "; ".join(texts) for column, texts in remarks.items()}
