import pytest

from tests.browser.sites import build


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    yaml = "years: 2027\nlocations: [Kota Semarang]"
    return build(tmp_path_factory.mktemp("lost"), yaml, lambda job: job.name in ("assets", "404"))


@pytest.mark.parametrize("lost", ["hilang.html", "tempat/hilang/2020/salat-01.html?a=b#c"])
def test_without_base_url_the_404_page_finds_a_site_in_a_folder_from_any_depth(phone, serve, files, lost):
    host = serve(files | {lost.partition("?")[0]: files["404.html"], "index.html": b"Home"})
    page = phone()
    page.goto(host.url + lost)
    page.wait_for_function("getComputedStyle(document.body).fontFamily.includes('Almanak')")
    page.locator("main a.button").click()
    page.wait_for_url(host.url + "index.html")
    assert page.inner_text("body") == "Home"
