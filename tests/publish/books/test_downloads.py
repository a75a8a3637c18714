import posixpath
import re

import pytest

from almanak.errors import InputError
from almanak.publish.books import plan
from almanak.publish.books.ruler import shortened, width_em
from almanak.render import urls
from tests.publish.books.reading import make
from tests.support import project, run_jobs


def linked(files):
    return {
        posixpath.normpath(posixpath.join(posixpath.dirname(path), target))
        for path, html in files.items()
        for target in re.findall(r'href="([^"]+\.pdf)"', html.decode())
    }


@pytest.mark.parametrize("editions", ["pocket", "booklet", "[pocket, booklet, wall, regional, ephemeris]"])
@pytest.mark.parametrize("bleed", [0, 3])
def test_the_page_links_to_just_the_books_that_are_made(tmp_path, monkeypatch, editions, bleed):
    for name in ("pocket_book", "wall_calendar", "regional_volume"):
        monkeypatch.setattr(plan, name, lambda *_: b"")
    for name in ("booklet", "for_print_shop"):
        monkeypatch.setattr(f"almanak.publish.books.imposition.{name}", lambda *_, **__: b"")
    yaml = f"years: 2026-2027\nprint: {{editions: {editions}, bleed: {bleed}}}\nlocations: [Bantul, Sleman]"
    files = make(tmp_path, yaml, "")
    made = {path for path in files if path.endswith(".pdf")}
    made |= {f"site/{urls.ephemeris_book(year)}" for year in (2026, 2027) if "ephemeris" in editions}
    assert len(made) >= 4
    assert linked(files) == made


def test_the_countrys_books_are_listed_by_province(tmp_path):
    files = make(tmp_path, "years: 2027\nlocations: [{province: all}]", "books")
    assert len(linked(files)) == 514
    assert max(map(len, files.values())) < 50_000
    index = files.pop("site/buku/index.html").decode()
    assert all(f'href="../{path.removeprefix("site/")}"' in index for path in files)


def test_without_pdfs_nothing_is_offered(tmp_path):
    config, press = project(tmp_path, "years: 2027\nlocations: [Bantul]", pdf=False)
    files = run_jobs(plan.jobs(config, press.inputs), press)
    assert list(files) == ["site/buku/index.html"]
    assert not linked(files)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("editions: [poket]", 'Did you mean "pocket"'),
        ("editions: [none, wall]", "turns every book off"),
        ("size: b5", "unknown size"),
        ("bleed: 30", r"outside 0\.\.10"),
        ("main_town: Sleman", "main_town"),
    ],
)
def test_a_mistaken_print_setting_is_named_with_its_line(tmp_path, section, message):
    with pytest.raises(InputError, match=rf"site_config.yaml:4: .*{message}"):
        project(tmp_path, f"years: 2027\nlocations: [Bantul]\nprint:\n  {section}\n")


def test_a_translated_head_that_would_pass_its_tab_stop_is_shortened():
    assert shortened("Maghrib", 3.55) == "Maghrib"
    short = shortened("Lever du soleil", 3.55)
    assert short.startswith("Lever")
    assert width_em(short) <= 3.55
