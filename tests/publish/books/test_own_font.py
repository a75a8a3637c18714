"""The short tables in an owner's font, through the packaged templates and through those of release 1.0."""

import re
import shutil
from collections import defaultdict
from pathlib import Path

import pytest

from almanak.overrides.sources import Sources
from almanak.publish.books import pocket, regional
from almanak.publish.books.binder import Binder
from tests.publish.books.reading import read
from tests.release.building import unpack
from tests.support import project

pytestmark = pytest.mark.pdf

YAML = "years: 2027\nlocations: [Kota Banda Aceh, Kabupaten Merauke, Kota Pontianak]\n"
ANGLE = r"[−+]?\d+°\d\d′\d\d(,\d+)?″"


@pytest.fixture(scope="module", params=["packaged", "1.0"])
def owner(request, tmp_path_factory, engine):
    """A project whose sans-serif font has been replaced by a wider one."""
    folder = tmp_path_factory.mktemp("own-font")
    if request.param == "1.0":
        release = unpack(
            Path(__file__).parents[2] / "release/1.0.0/copies.tar.xz", tmp_path_factory.mktemp("1.0")
        )
        shutil.copytree(release / "templates/print", folder / "templates/print")
    (folder / "templates/fonts").mkdir(parents=True, exist_ok=True)
    for face in ("regular", "bold"):
        font = Sources().read(f"templates/fonts/serif-{face}.woff2")
        (folder / f"templates/fonts/sans-{face}.woff2").write_bytes(font)
    return project(folder, YAML, engine=engine)


def assert_angles_end_in_line(page, columns, skip=0):
    """Each of the rows that hold `columns` angles has them end where the other rows do."""
    edges = defaultdict(list)
    for line in page.lines:
        angles = [word for word in line if re.fullmatch(ANGLE, word.text)][skip:]
        for column, word in enumerate(angles if len(angles) == columns else []):
            edges[column].append(word.right)
    assert len(edges) == columns
    for rights in edges.values():
        assert len(rights) >= 3
        assert max(rights) - min(rights) < 0.3


def test_the_pocket_books_crescents_stand_in_straight_columns(owner):
    config, press = owner
    binder = Binder(press, "pocket", "Almanak", 2027)
    pocket._add_hilal(binder, config.locations[0])
    evenings, _, ramadan, *_ = read(binder.finish())
    assert_angles_end_in_line(evenings, 3)
    assert_angles_end_in_line(ramadan, 2)
    assert press.warnings == []


def test_the_regional_list_of_places_stands_in_straight_columns(owner):
    config, press = owner
    binder = Binder(press, "regional", "Almanak", 2027)
    regional._add_qiblas(binder, config.locations[0], config.locations)
    (page,) = read(binder.finish())
    assert_angles_end_in_line(page, 3, skip=1)  # A latitude ends before LU or LS, which differ in width.
    assert press.warnings == []
