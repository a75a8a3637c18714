import re
from dataclasses import replace

import pytest

from almanak.falak.hijri_month import HijriMonth
from almanak.lookup.hilal import hilal
from almanak.publish.hilal import plan
from almanak.publish.hilal.groups import MOST_ON_A_PAGE, group_places
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.wording.hilal.rows import hilal_rows
from tests.support import html_tables, project, run_jobs

YAML = """
years: 2026
languages: [en, id]
locations:
  - Kota Sabang
  - {name: "<script>Tromsø {{ x }}", latitude: 69.65, longitude: 18.96}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return project(tmp_path_factory.mktemp("hilal"), YAML)


def run_named(config, press, *names):
    return run_jobs([job for job in plan.jobs(config, press.inputs) if job.name in names], press)


def degrees(text):
    sign, *parts = re.fullmatch(r"([−+]?)(\d+)°(\d\d)′(\d\d)″", text).groups()
    return (-1 if sign == "−" else 1) * sum(int(part) / 60**place for place, part in enumerate(parts))


def test_a_places_page_has_the_look_ups_figures(site):
    config, press = site
    page = plan.place_year_files(press, config.locations[0], 2026)["site/tempat/kota-sabang/2026/hilal.html"]
    tables = html_tables(page)
    assert len(tables) == page.count(b'role="img"') == 12
    for step, table in enumerate(tables):
        month, cells = HijriMonth(1447, 8) + step, {label: values for label, *values in table}
        for column, evening in enumerate(hilal("Kota Sabang", month.year, month.month).evenings):
            for label, value in (
                ("Altitude, geocentric (hakiki)", evening.altitude_geocentric_deg),
                ("Altitude, apparent", evening.altitude_apparent_deg),
                ("Elongation, topocentric", evening.elongation_topocentric_deg),
            ):
                assert degrees(cells[label][column]) == pytest.approx(value, abs=0.5 / 3600)
            hours, minutes, seconds = map(int, cells["Sunset"][column].split(":"))
            printed = evening.sunset.replace(hour=hours, minute=minutes, second=seconds, microsecond=0)
            assert abs((printed - evening.sunset).total_seconds()) <= 0.5


def test_a_report_has_the_verdicts_ranges_places_and_maps(site):
    files = run_named(*site, "hilal 1447-10", "hilal maps 1447-10")
    page = files["site/hilal/1447-10.html"].decode()
    verdicts, ranges, first_evening, azimuths, _, _ = html_tables(page)
    assert verdicts[1][:3] == ["MABIMS", "21 Mar", "not met"]
    assert verdicts[2][:3] == ["KHGT", "20 Mar", "met"]
    assert verdicts[-1][0] == "Qath’i rukyah (NU)"
    assert ranges[1][0] == "Altitude, apparent"
    evening = hilal("Kota Sabang", 1447, 10).evenings[0]
    names = [f"altitude_{frame}_deg" for frame in ("geocentric", "topocentric", "apparent", "mari")]
    names += [
        "elongation_geocentric_deg",
        "elongation_topocentric_deg",
        "sun_azimuth_deg",
        "moon_azimuth_deg",
    ]
    assert first_evening[2][4:] + azimuths[2][1:3] == [f"{getattr(evening, name):.2f}°" for name in names]
    assert first_evening[3][0] == "<script>Tromsø {{ x }}"
    assert "<script>Troms" not in page
    maps = re.findall(r'<img src="\.\./(hilal/[^"]+)"', page)
    assert len(maps) == 6
    assert all(f"site/{path}" in files and f"site/id/{path}" in files for path in maps)


def test_the_overview_flags_a_knife_edge(site):
    page = run_named(*site, "hilal")["site/hilal/index.html"].decode()
    cards = page.split('class="card lunation"')[1:]
    assert [re.search(r"\d{4}-\d\d", card)[0] for card in cards if "knife-edge" in card] == ["1448-07"]


def test_a_diagram_puts_each_crescent_at_its_altitude_and_side(site):
    config, press = site
    for location in config.locations:
        for row in hilal_rows(press, location, 2026):
            figure = horizon_diagram(press, row.evenings)
            evenings = [each.figures for each in row.evenings if each.figures.sunset]
            assert bool(figure) == bool(evenings)
            axis = [
                (int(y) - 4, int(label))
                for y, label in re.findall(r'y="(\d+)" text-anchor="end">(\d+)°', figure)
            ]
            for (x, y), evening in zip(
                re.findall(r"translate\((\d+) (\d+)\)", figure), evenings, strict=True
            ):
                per_degree = (axis[0][0] - axis[-1][0]) / axis[-1][1]
                assert axis[0][0] - int(y) == pytest.approx(evening.altitude_apparent_deg * per_degree, abs=1)
                assert int(x) - 165 == pytest.approx(evening.azimuth_difference_deg * per_degree, abs=1)
                assert 34 < int(x) < 296
                assert 7 < int(y) < 196


def test_many_places_get_pages_by_province_and_one_change_touches_one_job(tmp_path):
    config, press = project(tmp_path, "years: 2026\nlocations: [{province: all}]")
    first, *others = config.locations
    moved = replace(config, locations=(replace(first, place=replace(first.place, elevation_m=5)), *others))
    before, after = (list(plan.jobs(each, press.inputs)) for each in (config, moved))
    assert [old.name for old, new in zip(before, after, strict=True) if old != new] == ["hilal 2026 aceh"]
    files = run_named(config, press, "hilal 1447-10", "hilal 2026 aceh")
    assert b'href="../hilal/1447-10/aceh.html"' in files["site/hilal/1447-10.html"]
    assert len(html_tables(files["site/hilal/1447-10/aceh.html"])[0]) == 2 + 23
    assert max(map(len, files.values())) < 50_000


def test_every_district_is_in_one_table_of_bounded_length(tmp_path):
    config, _ = project(tmp_path, "years: 2026\nlocations: [{districts: all}]")
    groups = group_places(config.locations)
    assert len({group.slug for group in groups}) == len(groups) < 200
    assert max(map(len, groups.values())) == MOST_ON_A_PAGE
    assert sorted(each.slug for part in groups.values() for each in part) == sorted(
        each.slug for each in config.locations
    )
