from xml.etree import ElementTree

import pytest

from almanak.engine.output.sitemap import sitemap_files
from tests.engine.projects import SEMARANG, configure

NAMESPACE = "{http://www.sitemaps.org/schemas/sitemap/0.9}"


def addresses(data, item="url"):
    return [
        element.text for element in ElementTree.fromstring(data).findall(f"{NAMESPACE}{item}/{NAMESPACE}loc")
    ]


@pytest.mark.usefixtures("toy_plan")
def test_it_lists_skipped_jobs_pages_too_but_no_hidden_one_and_needs_a_base_url(tmp_path, build):
    more = "base_url: https://example.org/falak/\nlanguages: [id, en]"
    build(configure(tmp_path, more=more))
    sitemap = build(configure(tmp_path, [SEMARANG], more=more)).output / "site/sitemap.xml"
    pages = ["index.html", "tempat/kota-semarang/2027/page.html", "tempat/kota-semarang/index.html"]
    expected = [f"https://example.org/falak/{language}{page}" for language in ("en/", "") for page in pages]
    assert sorted(addresses(sitemap.read_bytes())) == sorted(expected)
    build(configure(tmp_path))
    assert not sitemap.exists()


def test_over_50000_addresses_are_split_under_an_index():
    files = sitemap_files("https://example.org/a&b/", (f"site/{number}.html" for number in range(50_001)))
    parts = ["https://example.org/a&b/sitemap-1.xml", "https://example.org/a&b/sitemap-2.xml"]
    assert addresses(files["site/sitemap.xml"], "sitemap") == parts
    assert [len(addresses(files[f"site/sitemap-{number}.xml"])) for number in (1, 2)] == [50_000, 1]
