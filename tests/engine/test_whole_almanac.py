"""A whole almanac with hostile text wherever a maintainer can put text, built twice on unlike machines."""

import csv
import io
import json
import re
from dataclasses import replace
from html.parser import HTMLParser
from xml.etree import ElementTree

import icalendar
import openpyxl
import pytest
from pypdf import PdfReader

from almanak.config.load import load_config
from almanak.engine.estimate import estimate
from tests.engine.projects import configure, environment, finish, published, start, tree

TYPED = "=1+1 </script><evil a=\"1\" b='2'> {{ 7*7 }} {0} ../../x; &amp; \\n,\nEND:VEVENT"
NAME = TYPED.replace("\n", " ")


def configuration(folder):
    text = json.dumps(TYPED)
    place = f"{{name: {text}, latitude: -7, longitude: 110.4, timezone: WIB}}"
    more = f"""
publisher: {{name: {text}, address: {text}}}
base_url: https://example.org/almanak/
print: {{editions: [pocket, wall, regional]}}
exports: [csv, json, xlsx, ics, mawaqit]
certificates:
  - number: {text}
    place: {text}
    address: {text}
    measured: 2027-01-15 10:00
    method: theodolite
    instruments: [{text}]
    team: [{text}]
    witnesses: [{text}]
    signatory: {{name: {text}, title: {text}}}
"""
    return configure(folder, [place], title=text, more=more)


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    config = configuration(tmp_path_factory.mktemp("first") / "project")
    machine = environment(TZ="Asia/Jakarta", LC_ALL="C.UTF-8", PYTHONHASHSEED="1")
    finish(start("whole", "build", "-c", config, "--jobs", 1, "--strict", env=machine))
    return config.parent / "build"


@pytest.fixture(scope="module")
def files(output):
    def ending_in(*suffixes):
        found = {path: data for path, data in everything.items() if path.endswith(suffixes)}
        assert found
        return found.items()

    everything = {path: data for path, data in published(output).items() if data is not None}
    return ending_in


@pytest.mark.pdf
def test_the_estimate_is_within_a_fifth_for_the_site_and_for_its_one_place(output):
    config = load_config(output.parent / "site_config.yaml")
    whole, without = estimate(config), estimate(replace(config, locations=()))
    of_place = whole.files - without.files, whole.size_bytes - without.size_bytes
    for folder, expected in (("site", (whole.files, whole.size_bytes)), ("site/tempat", of_place)):
        sizes = [each.stat().st_size for each in (output / folder).rglob("*") if each.is_file()]
        assert expected == pytest.approx((len(sizes), sum(sizes)), rel=0.2)


@pytest.mark.usefixtures("toy_plan")
@pytest.mark.pdf
def test_a_build_in_another_zone_and_locale_with_two_workers_killed_midway_gives_the_same_bytes(
    output, tmp_path, build
):
    again = build(configure(tmp_path)).output
    previous = published(again)
    configuration(tmp_path)
    machine = environment(
        TZ="America/St_Johns",
        LC_ALL="C",
        LANG="tr_TR",
        PYTHONHASHSEED="2",
        PYTHONUTF8="0",
        PYTHONCOERCECLOCALE="0",
    )
    with start("whole", "build", "--jobs", 2, env=machine, cwd=tmp_path) as killed:
        assert any(re.match("Building +[4-9]", line) for line in killed.stderr)
        killed.kill()
    assert published(again) == previous

    out, _ = finish(start("whole", "build", "--jobs", 2, env=machine, cwd=tmp_path))
    assert "parts were up to date" in out
    first, second = tree(output), tree(again)
    differing = [path for path in first | second if first.get(path, 0) != second.get(path, 0)]
    # The spare record rightly differs, since the second project had an earlier build.
    assert differing == [".almanak/site_config.published.json"]


@pytest.mark.pdf
def test_no_name_moves_a_file(output):
    assert sorted(path.name for path in output.parent.parent.iterdir()) == ["project"]
    beside = sorted(path.name for path in output.parent.iterdir())
    assert beside == ["build", "site_config.published.json", "site_config.yaml"]
    assert [path for path in published(output) if not re.fullmatch(r"[\w./-]+", path, re.ASCII)] == []


@pytest.mark.usefixtures("toy_plan")
def test_each_awkward_name_gets_a_safe_folder_of_its_own(tmp_path, build):
    names = [
        "CON",
        "nul.txt",
        "../../x",
        "..",
        "/",
        "C:\\x",
        "<script>",
        "=1+1",
        "{{ x }}",
        "a\nb",
        "a;'b\"",
        "x" * 120,
    ]
    places = [f"{{name: {json.dumps(name)}, latitude: -7, longitude: 110, timezone: WIB}}" for name in names]
    folders = list((build(configure(tmp_path, places)).output / "site/tempat").iterdir())
    assert {(folder / "index.html").read_text() for folder in folders} == {
        name.replace("\n", " ") for name in names
    }
    assert all(re.fullmatch("[a-z0-9-]{1,100}", folder.name) for folder in folders)


class Page(HTMLParser):
    def __init__(self, data):
        super().__init__()
        self.tags, self.texts, self.scripts, self.script = set(), [], [], None
        self.feed(data.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.texts += [value or "" for _, value in attrs]
        self.script = dict(attrs).get("type", "") if tag == "script" else None

    def handle_endtag(self, tag):
        self.script = None

    def handle_data(self, data):
        if self.script is None:
            self.texts.append(data)
        else:
            self.scripts.append((self.script, data))


def assert_as_typed(texts, path):
    """Wherever the name is, it is whole: not run as a template, and neither escaped twice nor too little."""
    for text in texts:
        if text.lstrip().startswith(("{", "[")) and "evil" in text:
            assert_as_typed(strings(json.loads(text)), path)
        elif not NAME.startswith(text.removesuffix("…")):  # A label on a map may be shortened.
            assert text.count("evil") == text.count(NAME), (path, text)


def strings(value):
    if isinstance(value, dict):
        value = [*value, *value.values()]
    if isinstance(value, list):
        return [text for item in value for text in strings(item)]
    return [value] if isinstance(value, str) else []


def unslugged(texts):
    return [text.replace("-evil-", "") for text in texts]


@pytest.mark.pdf
def test_it_stays_text_in_every_page(files):
    for path, data in files(".html"):
        # The ephemeris has a page for every day, all from one template.
        if not re.search(r"efemeris/.*\d\d-(?!01)\d\d", path):
            page = Page(data)
            assert "evil" not in page.tags, path
            assert any(NAME in text for text in page.texts), path
            assert_as_typed(unslugged(page.texts), path)
            for kind, script in page.scripts:
                assert "json" in kind or "evil" not in script, path
                assert_as_typed(unslugged([script]), path)


@pytest.mark.pdf
def test_it_stays_text_in_svg_xml_and_json_and_is_in_no_style_or_program(files):
    for path, data in files(".svg", ".xml"):
        elements = list(ElementTree.fromstring(data).iter())
        assert not any("evil" in element.tag for element in elements), path
        assert_as_typed(
            unslugged(text for e in elements for text in (e.text or "", *e.attrib.values())), path
        )
    for path, data in files(".json", ".webmanifest"):
        assert_as_typed(unslugged(strings(json.loads(data))), path)
    for path, data in files(".css", ".js"):
        # A script may hold it only as a JSON string.
        literals = re.findall(r'"(?:[^"\\\n]|\\.)*"', data.decode()) if b"evil" in data else []
        holding = [json.loads(literal) for literal in literals if "evil" in literal]
        assert sum(text.count("evil") for text in holding) == data.count(b"evil"), path
        assert_as_typed(unslugged(holding), path)


@pytest.mark.pdf
def test_it_is_never_a_formula_in_a_spreadsheet(files):
    for path, data in files(".csv"):
        cells = [cell for row in csv.reader(io.StringIO(data.decode("utf-8-sig"))) for cell in row]
        assert not any(cell.startswith("=") for cell in cells), path
        assert_as_typed(unslugged(cells), path)
    for path, data in files(".xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet for cell in row]
        assert not any(cell.data_type == "f" for cell in cells), path
        assert any(NAME in str(cell.value) for cell in cells), path


@pytest.mark.pdf
def test_it_adds_no_line_to_a_calendar(files):
    for _, data in files(".ics"):
        calendar = icalendar.Calendar.from_ical(data)
        assert data.count(b"\r\nEND:VEVENT") == data.count(b"\r\nBEGIN:VEVENT") == len(calendar.events)
        assert NAME in icalendar.parser.unescape_backslash(calendar["NAME"].to_ical().decode())


@pytest.mark.pdf
def test_it_is_printed_as_typed_in_every_pdf(files):
    for path, data in files(".pdf"):
        reader = PdfReader(io.BytesIO(data))
        assert "".join(NAME.split()) in "".join(reader.pages[0].extract_text().split()), path
        assert "/Names" not in reader.root_object or "/EmbeddedFiles" not in reader.root_object["/Names"]
