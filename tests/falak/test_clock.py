from datetime import UTC, date, datetime

import numpy as np

from almanak.falak.clock import Clock


def test_amsterdam_changes_its_clocks_at_one_utc_on_the_last_sunday_of_march():
    change_s = datetime(2027, 3, 28, 1, tzinfo=UTC).timestamp()
    assert Clock("Europe/Amsterdam").offset_s(change_s + np.array([-0.5, 0])).tolist() == [3600, 7200]


def test_zones_are_named_as_their_people_name_them():
    names = [Clock(zone).abbreviation(1.8e9) for zone in ("Asia/Makassar", "Asia/Kathmandu", "UTC-03:30")]
    assert names == ["WITA", "UTC+05:45", "UTC-03:30"]


def test_a_day_in_jayapura_starts_nine_hours_before_utc():
    clock = Clock("Asia/Jayapura")
    assert clock.datetime(clock.instant_s(date(2027, 1, 1))).isoformat() == "2027-01-01T00:00:00+09:00"
