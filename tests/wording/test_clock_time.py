from datetime import time

import numpy as np
import pytest

from almanak.wording.clock_time import Shown, clock_text, clock_texts


@pytest.mark.parametrize(
    ("shown", "afternoon", "end_of_day"),
    [
        (Shown.NEAREST_SECOND, "14:39:46", "00:00:00"),
        (Shown.NEAREST_MINUTE, "14:40", "00:00"),
        (Shown.CUT_TO_MINUTE, "14:39", "23:59"),
    ],
)
def test_one_time_and_an_array_of_times_are_rounded_or_cut_alike(shown, afternoon, end_of_day):
    readings_s = [52785.6, 52785.6 + 86400, 86399.7, -0.3]
    expected = [afternoon, afternoon, end_of_day, end_of_day]
    assert clock_text(time(14, 39, 45, 600_000), shown) == afternoon
    assert [clock_text(reading_s, shown) for reading_s in readings_s] == expected
    assert clock_texts(np.array([*readings_s, np.nan]), shown, "-").tolist() == [*expected, "-"]
