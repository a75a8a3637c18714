import re
from datetime import date

import pytest

from almanak.actions.announcing import possible_starts
from almanak.config.load import load_config
from almanak.falak.hijri_month import HijriMonth

CONFIG = "years: 2026\r\nlocations: [Bantul]  # kota\r\ncalendar:\r\n  criterion: mabims  # pemerintah\r\n"


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site_config.yaml").write_bytes(CONFIG.encode())
    return tmp_path / "site_config.yaml"


def test_an_announcement_is_recorded_and_shows_what_it_moves(almanak, path):
    # Muhammadiyah began Ramadan 1447 on 18 February 2026 and Syawal on 20 March, a day before the state.
    out = almanak("announce", "Ramadan 1447", "18 Februari 2026").out.replace("\xa0", " ")
    assert path.read_bytes().decode() == CONFIG + "  announced:\r\n    1447-09: 2026-02-18\r\n"
    assert re.search(r"1 Ramadan 1447 AH +Thursday, 19 February 2026 +Wednesday, 18 February 2026", out)
    assert re.search(r"1 Shawwal 1447 AH +Saturday, 21 March 2026 +Friday, 20 March 2026 +Eid", out)


def test_a_second_announcement_corrects_the_first_however_its_month_was_written(almanak, path):
    path.write_bytes(f"{CONFIG}  announced: {{Ramadan 1447: 2026-02-18}}".encode())
    almanak("announce", "1447-09", "2026-02-19")
    assert path.read_bytes().decode() == f"{CONFIG}  announced: {{Ramadan 1447: 2026-02-19}}"
    assert "no date moves" in almanak("announce", "1447-10", "2026-03-21").out


def test_an_impossible_date_is_refused_with_the_possible_ones(almanak, path):
    run = almanak("announce", "1447-09", "2026-02-17")
    assert (run.status, path.read_bytes().decode()) == (2, CONFIG)
    assert "Use 2026-02-18 or 2026-02-19" in run.err
    assert possible_starts(load_config(path).site, HijriMonth(1447, 9)) == (
        date(2026, 2, 18),
        date(2026, 2, 19),
    )
