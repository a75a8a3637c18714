import io
import os

import pytest
from pypdf import PdfReader

from almanak.errors import InputError
from almanak.publish.front import plan
from almanak.render import palette
from almanak.render.inputs import Inputs
from tests.support import pdf_texts, project

YAML = "years: 2027\nlocations: [Kota Semarang]\n"


def write(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize("mistake", ["{{ nothing.here }}", "{% if %}", "{{ t('nav.nothing') }}"])
def test_a_mistake_in_an_override_names_its_file_and_line(tmp_path, mistake):
    write(tmp_path, "templates/site/base.html", f"<p>\n{mistake}")
    config, press = project(tmp_path, YAML)
    with pytest.raises(InputError, match=r"^templates/site/base\.html:2: .*delete the file"):
        plan.place_files(press, config.locations[0])


def test_a_third_language_is_a_folder_and_its_gaps_are_reported(tmp_path):
    write(tmp_path, "content/ms/words/nav.yaml", "prayer: Solat\n")
    config, press = project(tmp_path, YAML + "languages: [id, ms]\n")
    page = plan.place_files(press.in_language("ms"), config.locations[0])
    assert b">Solat<" in page["site/ms/tempat/kota-semarang/index.html"]
    [check] = (job for job in plan.jobs(config, Inputs(config.site)) if job.name == "translations")
    [warning] = check.run(press).warnings
    assert warning.startswith("content/ms/words: ")


@pytest.mark.pdf
def test_a_pdf_reads_the_projects_files_and_no_others(tmp_path, engine):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><text y="20">{}</text></svg>'
    write(tmp_path, "outside.svg", svg.format("outside"))
    write(tmp_path, "almanac/templates/static/stamp.svg", svg.format("inside"))
    sources = ["templates/static/stamp.svg", (tmp_path / "outside.svg").as_uri(), "../outside.svg"]
    write(tmp_path, "almanac/templates/print/own.html", "".join(f'<img src="{each}">' for each in sources))
    _, press = project(tmp_path / "almanac", YAML, engine=engine)
    assert [text.strip() for text in pdf_texts(press.pdf("print/own.html"))] == ["inside"]
    assert len(press.warnings) == 2


@pytest.mark.pdf
def test_a_pdf_has_no_date_in_it(tmp_path, engine):
    _, press = project(tmp_path, YAML, engine=engine)
    metadata = PdfReader(io.BytesIO(press.pdf("print/base.html", title="Buku"))).metadata
    assert (metadata.title, metadata.creation_date) == ("Buku", None)


@pytest.mark.skipif(os.name == "nt", reason="Windows lets only administrators make symbolic links")
def test_an_override_that_links_out_of_the_project_is_refused(tmp_path):
    write(tmp_path, "secret.txt", "secret")
    (tmp_path / "almanac/templates/static").mkdir(parents=True)
    (tmp_path / "almanac/templates/static/a.txt").symlink_to(tmp_path / "secret.txt")
    with pytest.raises(InputError, match="outside the project"):
        project(tmp_path / "almanac", YAML)


@pytest.mark.parametrize("colour", ["#0f5c4d", "#ffff00", "#ffffff", "#000000", "#0000ff", "#e91e63"])
def test_any_publishers_colour_gives_text_that_meets_wcag(colour):
    assert palette.contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.005)  # WCAG's own example.
    for colours in (palette.light(colour), palette.dark(colour)):
        assert palette.contrast(colours["band"], "#ffffff") >= 4.5
        for text in ("ink", "muted", "accent", "warn"):
            for ground in ("page", "paper", "soft"):
                assert palette.contrast(colours[text], colours[ground]) >= 4.5


@pytest.mark.pdf
def test_a_pdfs_spaces_can_be_searched_beside_no_break_spaces(tmp_path):
    write(tmp_path, "templates/print/own.html", "Kota Semarang 7\xa0LS")
    _, press = project(tmp_path, YAML)
    assert pdf_texts(press.pdf("print/own.html")) == ["Kota Semarang 7\xa0LS"]
