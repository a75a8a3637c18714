from contextlib import ExitStack

import pytest

from tests.browser.sites import QUIET, TWO_YEARS, Host, build, find_chromium, scripted_or_place

PATIENCE_MS = 60_000


@pytest.fixture(scope="package")
def chromium():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (path := find_chromium()):
        pytest.skip("no Chromium on PATH; install it, or set ALMANAK_CHROMIUM to its path")
    playwright.expect.set_options(timeout=PATIENCE_MS)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def phone(chromium):
    """Gives a page on a new phone, set to Los Angeles. No script may fail, nor any other host be asked."""
    contexts, problems = [], []

    def check(request):
        if not request.url.startswith(("http://127.0.0.1:", "file://", "data:", "blob:")):
            problems.append(request.url)

    def new(at=None, **options):
        usual = {
            "viewport": {"width": 360, "height": 740},
            "timezone_id": "America/Los_Angeles",
            "service_workers": "block",
        }
        contexts.append(context := chromium.new_context(**usual | options))
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda error: problems.append(error.error))
        context.on("request", check)
        page = context.new_page()
        if at:
            page.clock.set_fixed_time(at)
        return page

    yield new
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def serve():
    with ExitStack() as hosts:
        yield lambda files: hosts.enter_context(Host(files))


@pytest.fixture(scope="session")
def two_years(tmp_path_factory):
    return build(tmp_path_factory.mktemp("two-years"), TWO_YEARS, scripted_or_place)


@pytest.fixture
def host(chromium, serve, two_years):
    return serve(two_years)
