import gc
import os
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from almanak.cli.main import main
from almanak.engine.runners.garbage import collecting_seldom
from almanak.errors import AlmanakError
from almanak.render.pdf.engines import choose_engine
from almanak.sky.ephemeris import open_sky
from almanak.today import FIXED_BY
from tests.sharing import share_work

os.environ["ALMANAK_LANGUAGE"] = "en"  # The tests read English, whatever the language of the machine.
os.environ[FIXED_BY] = "2026-12-01T12:00"  # They name their years, and must not warn when those are past.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ENGINES = ("weasyprint", "browser")
LONGEST = ("tests/browser/", "tests/engine/", "tests/publish/books/", "tests/release/", "tests/test_wheel")
# A test in one of these places, or with one of these fixtures, makes an almanac's files or needs a browser.
BUILDING_PATHS = (*LONGEST, "tests/publish/")
BUILDING_FIXTURES = {"engine", "chromium"}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """Mark the slow tests before `-m` chooses, and skip with its reason each test that cannot run here."""
    for item in items:
        if (
            item.nodeid.startswith(BUILDING_PATHS)
            or BUILDING_FIXTURES.intersection(item.fixturenames)
            or item.get_closest_marker("pdf")
        ):
            item.add_marker(pytest.mark.slow)
        if item.get_closest_marker("published") and not os.environ.get("ALMANAK_PUBLISHED_DIR"):
            reason = "needs copies of official timetables; set ALMANAK_PUBLISHED_DIR to their folder"
            item.add_marker(pytest.mark.skip(reason=reason))
    yield
    # The longest start first. Otherwise one core is left alone with them at the end.
    items.sort(key=lambda item: not item.nodeid.startswith(LONGEST))


@pytest.fixture(scope="session", autouse=True)
def no_repeated_work():
    gc.freeze()  # The modules and the tests themselves need not be searched for garbage again and again.
    with pytest.MonkeyPatch.context() as patch, collecting_seldom():
        share_work(patch)
        yield


def pytest_runtest_setup(item):
    if item.get_closest_marker("pdf"):
        need_engine("auto")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    """Skip a test that had no second engine to compare with, once its other checks have passed."""
    yield
    if "same_in_both" in item.fixturenames:
        twins = [each for each in item.session.items if each.function is item.function]
        chosen = {each.callspec.params["engine"] for each in twins}
        if not all(each in chosen and engine_works(each) for each in ENGINES):
            pytest.skip("compares the two PDF engines, and this run has only one")


def need_engine(wanted):
    if not engine_works(wanted):
        needs = {"weasyprint": "Pango", "browser": "Edge, Chrome or Chromium"}.get(wanted, "a PDF engine")
        pytest.skip(f"needs {needs}; see docs/installing.md")


@cache
def engine_works(wanted):
    try:
        choose_engine(wanted)
    except AlmanakError:
        return False
    return True


@pytest.fixture(scope="session", params=ENGINES)
def engine(request):
    """Runs a test once with each PDF engine. Give it to `project`."""
    need_engine(request.param)
    return request.param


@pytest.fixture
def today_is(monkeypatch):
    """Moves the tests' clock, here and in child processes: `today_is("2027-01-01")`."""
    return lambda day: monkeypatch.setenv(FIXED_BY, f"{day}T12:00")


_first_printed = {}


@pytest.fixture
def same_in_both(request, engine):
    """Compares a PDF with the one that the same test made with the other engine, page by page."""
    from tests.publish.books.reading import assert_same_pages

    def compare(data):
        other = _first_printed.setdefault((request.path, request.node.originalname), data)
        if other is not data:
            assert_same_pages(other, data)

    return compare


@pytest.fixture(scope="session")
def published_dir():
    return Path(os.environ["ALMANAK_PUBLISHED_DIR"])


@pytest.fixture(scope="session")
def sky():
    return open_sky()


@pytest.fixture
def almanak(capsys):
    """Runs the command in this process: `almanak("qibla", "--place", "Bantul")` has status, out and err."""

    def run(*arguments):
        status = 0
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        printed = capsys.readouterr()
        return SimpleNamespace(status=status, out=printed.out, err=printed.err)

    return run


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr("almanak.disk.PAUSES_S", (0,) * 6)
