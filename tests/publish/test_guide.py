import io
import re

import pytest
from PIL import Image

from almanak.errors import InputError
from almanak.overrides.sources import Sources
from almanak.publish.guide import plan
from almanak.publish.guide.book import foreword, short_guide
from almanak.publish.guide.figures import figure, figure_names
from tests.support import project, run_jobs

CONFIG = "years: [2026]\nlanguages: [{languages}]\nlocations: [Bantul]\n"


def with_content(folder, files, languages="id, en"):
    for name, data in files.items():
        path = folder / "content" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data.encode() if isinstance(data, str) else data)
    return project(folder, CONFIG.format(languages=languages))


def guide(folder, files, languages="id, en"):
    config, press = with_content(folder, files, languages)
    made = run_jobs(plan.jobs(config, press.inputs), press)
    return {path.removeprefix("site/"): data.decode("utf-8", "replace") for path, data in made.items()}


def article(page):
    return re.search(r"(?s)<article.*</article>", page)[0]


def test_both_languages_have_the_same_pages_links_and_diagrams():
    sources = Sources()

    def outline(code):
        texts = {
            name.rpartition("/")[2]: sources.text(name) for name in sources.names(f"content/{code}", ".md")
        }
        pattern = r"\]\([^)]*\)|^order:.*|^book:.*|^## |<!-- more -->"
        return {name: sorted(re.findall(pattern, text, re.MULTILINE)) for name, text in texts.items()}

    assert len(outline("id")) == 9
    assert outline("id") == outline("en")


def test_the_built_in_guide_draws_every_diagram_and_has_no_foreword(tmp_path):
    pages = guide(tmp_path, {})
    _, press = with_content(tmp_path, {})
    drawn = sum(page.count('<div class="diagram"><svg') for page in pages.values())
    assert drawn == 2 * len(figure_names(press))
    assert not any("figure:" in page or "more --" in page for page in pages.values())
    assert foreword(press) is None


def test_a_page_in_one_language_is_borrowed_by_the_other(tmp_path):
    pages = guide(
        tmp_path, {"id/Sejarah Masjid.md": "# Sejarah *kami*\n\nLihat [saf](saf.md#sebelum-mengubah).\n"}
    )
    assert '<a href="saf.html#sebelum-mengubah">' in pages["panduan/sejarah-masjid.html"]
    assert 'id="sebelum-mengubah"' in pages["panduan/saf.html"]
    borrowed = pages["en/panduan/sejarah-masjid.html"]
    assert "has not been translated" in borrowed
    assert '<article class="prose" lang="id">' in borrowed
    assert re.findall("<h2>(.*)</h2>", pages["en/panduan/index.html"])[-2:] == ["Glossary", "Sejarah kami"]


def test_a_third_language_starts_with_the_english_pages(tmp_path):
    pages = guide(tmp_path, {"ms/words/guide.yaml": "title: Panduan", "ms/kiblat.md": "# Arah qiblat"}, "ms")
    assert "<h1>Arah qiblat</h1>" in pages["panduan/kiblat.html"]
    assert "<h1>Correcting the rows</h1>" in pages["panduan/saf.html"]


def test_what_is_typed_stays_text(tmp_path):
    text = '# <i>{{ 7*7 }}\n\n<script>alert(1)</script>\n\n{% raw %} <img src=x onerror=y> [a](https://a.id/"onclick="b)'
    page = guide(tmp_path, {"id/a.md": text}, "id")["panduan/a.html"]
    assert "<h1>&lt;i&gt;{{ 7*7 }}</h1>" in page
    assert "{% raw %}" in page
    assert not re.search('<script|<img|<i>|"onclick', article(page))


@pytest.mark.pdf
def test_a_foreword_from_notepad_leads_the_site_and_the_book(tmp_path):
    picture = io.BytesIO()
    Image.new("RGB", (4, 4)).save(picture, "PNG")
    text = "بسم الله\r\n\r\nSelamat membaca [panduan](kiblat.md)."
    text += "\r\n\r\n# Harapan\r\n\r\n![Kantor](foto kantor.png)\r\n"
    files = {"id/Kata Pengantar.md": text.encode("utf-16"), "id/foto kantor.png": picture.getvalue()}
    pages = guide(tmp_path, files, "id")
    assert re.findall("<h2>(.*)</h2>", pages["panduan/index.html"])[0] == "Kata pengantar"
    assert 'src="gambar/id/foto%20kantor.png"' in pages["panduan/pengantar.html"]
    assert "panduan/gambar/id/foto kantor.png" in pages

    _, press = with_content(tmp_path, {}, "id")
    html = foreword(press).html
    assert '<p dir="rtl" lang="ar">' in html
    assert "<h3>Harapan</h3>" in html
    assert "<a " not in html
    figures = [figure(press, name, "") for name in figure_names(press)]
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "proof.html").write_text("{{ html }}{{ figures | join }}")
    _, press = with_content(tmp_path, {}, "id")
    assert b"/Image" in press.pdf("proof.html", html=html, figures=figures)
    assert press.warnings == []


def test_the_short_guide_has_the_marked_pages_as_far_as_more(tmp_path):
    own = "---\norder: 15\nbook: ya\n---\n# Tata tertib\n\nSingkat.\n\n<!-- more -->\n\nPanjang."
    _, press = with_content(tmp_path, {"id/tertib.md": own, "id/guide/saf.md": "# Saf, bukan untuk buku"})
    chapters = short_guide(press)
    assert [each.name for each in chapters] == ["kiblat", "tertib", "waktu-salat", "hilal"]
    assert chapters[1].html == "<p>Singkat.</p>"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("---\nordr: 1\n---\n", 'a.md:2: unknown key "ordr". Did you mean "order"?'),
        ("---\n\norder: satu\n---\n", 'a.md:3: order: "satu" is not a whole number'),
        ("---\nbook: maybe\n---\n", "a.md:2: book:"),
        ("---\nbook: yes\nbook: no\n---\n", "a.md:3: book: is given twice"),
        (
            "---\norder: 1\n---\n\n[x](kiblet.md)",
            'a.md:5: unknown page "kiblet.md". Did you mean "kiblat.md"?',
        ),
        ("# A\n\n[x](javascript:alert(1))", "a.md:3: the link"),
        ("[x](java&#115;cript:alert(1))", "must start with https://"),
        ("[x](www.example.org)", "must start with https://"),
        ("\n![x](foto.jpg)", 'a.md:2: there is no picture "foto.jpg". Copy it into content/id/'),
        ("![x](../../site_config.yaml)", "there is no picture"),
        ("![x](https://example.org/a.png)", "there is no picture"),
        ("![x](words/guide.yaml)", "is not a picture"),
        ("![x](figure:row)", 'Did you mean "rows"?'),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        guide(tmp_path, {"id/a.md": text}, "id")


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["foreword.md", "pengantar.md"], "Rename one of them"),
        (["index.md"], "Rename the file"),
        (["a.md.txt"], "Rename it to content/id/a.md"),
    ],
)
def test_a_file_that_would_be_lost_is_refused(tmp_path, names, message):
    with pytest.raises(InputError, match=message):
        guide(tmp_path, {f"id/{name}": "Teks" for name in names}, "id")


def test_a_maintainer_s_line_breaks_and_lists_are_kept(tmp_path):
    text = "untuk:\r\n1. Takmir\r\n2. Jemaah\r\nSemarang, 1 Januari 2027\r\nKetua,\r\nNama Ketua"
    html = foreword(with_content(tmp_path, {"id/pengantar.md": text}, "id")[1]).html
    assert str(html).replace("\n", "") == (
        "<p>untuk:</p><ol><li>Takmir</li><li>Jemaah</li></ol>"
        "<p>Semarang, 1 Januari 2027<br>Ketua,<br>Nama Ketua</p>"
    )


def test_a_copy_of_a_built_in_page_reads_as_the_original(tmp_path):
    sources = Sources()
    copies = {name.removeprefix("content/"): sources.read(name) for name in sources.names("content", ".md")}
    assert guide(tmp_path, {}) == guide(tmp_path, copies)
