"""The manual tells the truth: its links lead somewhere, and its examples print what they say."""

import re
from pathlib import Path

import pytest

import almanak
from almanak.config.certificates.records import CertificateRecord
from almanak.config.locations.read import _EntrySection
from almanak.config.schema import Root
from scripts.command_reference import PAGE, reference

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(code, id=page.name)
    for page in PAGES
    for code in re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_heading(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.S)
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


@pytest.mark.parametrize("code", EXAMPLES)
def test_an_example_prints_what_its_comments_say(code, capsys):
    exec(code, {})
    printed = capsys.readouterr().out.splitlines()
    assert printed
    assert set(re.findall(r"^print\(.*  # (.*)", code, re.M)) <= set(printed)


def test_the_command_reference_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == reference(), "Run: python scripts/command_reference.py"


def names_on(page):
    return set(re.findall(r"`(\w+)[`(]", (ROOT / "docs" / page).read_text(encoding="utf-8")))


def test_one_page_lists_every_exported_name():
    assert set(almanak.__all__) - {"__version__"} - names_on("api.md") == set()


def test_one_page_lists_the_keys_of_every_section():
    inner = (key for keys in Root.inner_keys().values() for key in keys)
    keys = {*Root.model_fields, *inner, *_EntrySection.model_fields, *CertificateRecord.model_fields}
    assert keys - names_on("configuration.md") == set()
