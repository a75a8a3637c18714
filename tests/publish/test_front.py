import re

import almanak
from almanak.publish.front import plan
from almanak.render.inputs import Inputs
from tests.support import project, run_jobs


def front_files(folder, yaml):
    config, press = project(folder, yaml)
    return run_jobs(plan.jobs(config, Inputs(config.site)), press)


def test_the_home_page_lists_the_years_events_on_the_places_clock(tmp_path):
    home = front_files(tmp_path, "years: 2027\nlocations: [Kota Semarang]")["site/index.html"].decode()
    events = dict(re.findall(r'<li data-date="(.*?)">(.*?)</li>', home, re.S))
    assert list(events) == sorted(events)
    assert "16:17:56 WIB" in events["2027-05-28"]  # The Sun is over the Ka'bah at 09:17:56 UTC.
    assert "Gerhana Matahari total" in events["2027-08-02"]
    assert "prakiraan" in events["2027-02-08"]


def test_every_regency_is_reached_through_its_province(tmp_path):
    files = front_files(tmp_path, "years: 2027\nlocations: [{province: all}]")
    provinces = re.findall(r'href="(provinsi/.*?)"', files["site/index.html"].decode())
    places = {
        path for page in provinces for path in re.findall(rb'"\.\./(tempat/.*?)"', files[f"site/{page}"])
    }
    assert (len(provinces), len(places)) == (38, 514)


def test_a_long_list_of_mosques_is_split_into_pages_that_lose_none(tmp_path):
    rows = "".join(f"Masjid {number},-7,110.{number:04},WIB\n" for number in range(900))
    (tmp_path / "masjid.csv").write_text("name,latitude,longitude,timezone\n" + rows)
    files = front_files(tmp_path, "years: 2027\nlocations: [{file: masjid.csv}]")
    pages = [files[f"site/provinsi/{name}.html"] for name in ("lainnya", "lainnya-2")]
    assert [page.count(b'"../tempat/') for page in pages] == [800, 100]
    assert b"lainnya-2.html" in pages[0]


def test_a_places_front_page_shows_the_look_ups_qibla(tmp_path):
    config, press = project(tmp_path, "years: 2027\nlocations: [Kota Ambon]")
    [page] = plan.place_files(press, config.locations[0]).values()
    degrees, minutes, seconds = re.search(r'"big">(\d+)°(\d+)′([\d,]+)″', page.decode()).groups()
    shown_arcsec = int(degrees) * 3600 + int(minutes) * 60 + float(seconds.replace(",", "."))
    assert abs(shown_arcsec - almanak.qibla("Kota Ambon").azimuth_deg * 3600) <= 0.005
