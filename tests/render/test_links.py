import io
import re
from urllib.parse import urljoin

import pytest
from pypdf import PdfReader

from almanak.publish.front.pages import not_found, place_front
from almanak.render.links import link, resolve_for_site
from tests.support import pdf_texts, project

YAML = "years: 2027\nlanguages: [id, en]\nlocations: [Kota Semarang]\n"
SITE = "https://example.org/almanak/"
STAMP = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><text y="20">stamp</text></svg>'
FIGURE = """<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40">
<image class="own" href="{{ asset('assets/static/our stamp.svg') }}" width="200" height="40"/></svg>
<a class="own" href="{{ link(urls.GUIDE) }}">guide</a>
<a class="own" href="{{ asset('assets/static/decree.pdf') }}">decree</a>"""
TARGETS = [
    f"{SITE}assets/static/our%20stamp.svg",
    f"{SITE}en/panduan/index.html",
    f"{SITE}assets/static/decree.pdf",
]


def english_press(folder, yaml=YAML):
    own = {"figures/qibla.svg": FIGURE, "static/our stamp.svg": STAMP, "frame.html": "{{ figure }}"}
    for name, text in own.items():
        (folder / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "templates" / name).write_text(text, encoding="utf-8")
    config, press = project(folder, yaml)
    return press.in_language("en"), config.locations[0]


def targets(files):
    """Where a browser goes from the figure's links in one published file."""
    ((path, data),) = files.items()
    links = re.findall(r'class="own" href="([^"]*)"', data.decode())
    return [urljoin(SITE + path.removeprefix("site/"), link) for link in links]


def test_a_figures_links_do_not_depend_on_the_page_made_before(tmp_path):
    press, location = english_press(tmp_path)
    not_found(press)
    assert targets(place_front(press, location)) == TARGETS


@pytest.mark.parametrize("path", ["a.html", "a/b.html", "a/b/c/d.html"])
def test_one_drawing_serves_a_page_or_a_file_at_any_depth(tmp_path, path):
    press, location = english_press(tmp_path)
    place_front(press, location)
    figure = press.render("figures/qibla.svg")
    assert targets(press.page(path, "frame.html", title="", description="", figure=figure)) == TARGETS
    assert targets(press.file(path, figure)) == TARGETS


@pytest.mark.pdf
def test_a_figure_in_a_pdf_shows_its_picture_and_links_to_the_public_site(tmp_path):
    press, _ = english_press(tmp_path, f"{YAML}base_url: {SITE}")
    data = press.pdf("frame.html", figure=press.render("figures/qibla.svg"))
    assert "stamp" in pdf_texts(data)[0]
    assert [each["/A"]["/URI"] for each in PdfReader(io.BytesIO(data)).pages[0]["/Annots"]] == TARGETS[1:]
    assert press.warnings == []


@pytest.mark.pdf
def test_a_pdfs_link_to_a_site_without_an_address_is_reported(tmp_path):
    press, _ = english_press(tmp_path)
    press.pdf("frame.html", figure=press.render("figures/qibla.svg"))
    assert "Set base_url" in press.warnings[0]


@pytest.mark.parametrize(
    "path", ["tempat/a/index.html", "tempat/a/2027/salat-01.html", "tempat/ab/index.html"]
)
@pytest.mark.parametrize("target", ["tempat/a/", "tempat/a/kiblat.html", "tempat/a/2027/hilal.html"])
def test_a_link_within_a_place_does_not_climb_out_of_it(path, target):
    href = resolve_for_site(link(target).encode(), path, "en/").decode()
    assert urljoin(f"{SITE}en/{path}", href) == f"{SITE}en/{target}"
    assert ("tempat" in href) == path.startswith("tempat/ab/")
