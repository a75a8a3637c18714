from types import SimpleNamespace

import pytest

from almanak.publish.exports import plan as exports
from almanak.publish.prayer import plan as prayer
from tests.support import project

AWKWARD_NAME = "=Masjid <script>, Al-Ikhlas; {{ x }} \\ " + "مسجد النور " * 4 + "Tromsø"
SITE = f"""
years: 2026
languages: [id, en]
base_url: https://example.org/almanak/
exports: [csv, json, xlsx, ics, mawaqit, mawaqit-standard]
locations:
  - Kota Bandung
  - name: Amsterdam
    coordinates: 52.37, 4.9
    prayer: {{method: mwl, iqamah: {{fajr: 20, isha: 10}}}}
  - name: '{AWKWARD_NAME}'
    slug: tromso
    coordinates: 69.65, 18.96
"""


def make_files(config, press):
    files = {}
    for location in config.locations:
        for each in map(press.in_language, config.site.languages):
            for topic in (prayer, exports):
                files |= topic.place_files(each, location)
                for year in config.site.years:
                    files |= topic.place_year_files(each, location, year)
    return files


@pytest.fixture
def build(tmp_path):
    def run(yaml, engine=None):
        config, press = project(tmp_path, yaml, engine=engine)
        return SimpleNamespace(config=config, press=press, files=make_files(config, press))

    return run


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    config, press = project(tmp_path_factory.mktemp("prayer"), SITE)
    places = {location.slug: location.place for location in config.locations}
    return SimpleNamespace(files=make_files(config, press), places=places, warnings=list(press.warnings))
