from datetime import date

import pytest

from almanak.errors import InputError
from almanak.falak.hijri_month import HijriMonth
from almanak.wording.calendar.text import calendar_method_text
from tests.support import project

HEAD = "years: 2026\nlocations: [Bantul]\ncalendar:\n"


def test_own_thresholds_and_place_are_used_and_named(tmp_path):
    config, press = project(
        tmp_path, HEAD + "  min_altitude: 2,5\n  min_elongation: 6\n  place: Kota Sabang\n"
    )
    assert press.calendar.start(HijriMonth(1447, 10)) == date(2026, 3, 20)
    text = calendar_method_text(press.lang, config.site.calendar.criterion)
    assert "MABIMS (disesuaikan): tinggi tampak ≥ 2,5° dan elongasi geosentris ≥ 6°" in text
    assert "Kota Sabang" in text


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("  criterion: kght\n", r'yaml:4: .*Did you mean "khgt"'),
        ("  min_altitude: 30\n", r"yaml:4: .*outside 0\.\.10"),
        ("  criterion: khgt\n  place: Bantul\n", r"yaml:5: .*Leave the place out"),
        ("  announced:\n    1447-08: 2026-01-20\n    1447-09: 2026-02-21\n", r"yaml:6: .*32 days"),
        ("  announced:\n    1447-13: 2026-02-19\n", r"yaml:5: .*not a Hijri month"),
        ("  announced:\n    2026-02: 2026-02-19\n", r"yaml:5: .*Give the Hijri year"),
        ("  announced:\n    1447-09: 2026-02-19\n    Ramadan 1447: 2026-02-18\n", r"yaml:6: .*twice"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, section, message):
    with pytest.raises(InputError, match=message):
        project(tmp_path, HEAD + section)
