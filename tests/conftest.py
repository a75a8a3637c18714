import os
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from almanak.cli.main import main
from almanak.errors import AlmanakError
from almanak.render.pdf.engines import choose_engine
from almanak.sky.ephemeris import open_sky
from almanak.today import FIXED_BY

os.environ["ALMANAK_LANGUAGE"] = "en"  # The tests read English, whatever the language of the machine.
os.environ[FIXED_BY] = "2026-12-01T12:00"  # They name their years, and must not warn when those are past.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SLOW = ("tests/browser/", "tests/engine/", "tests/publish/books/", "tests/release/", "tests/test_wheel")


def pytest_collection_modifyitems(items):
    """Start the slow tests first, and skip with its reason each marked test that cannot run here."""
    # Otherwise one core is left alone with them at the end.
    items.sort(key=lambda item: not item.nodeid.startswith(SLOW))
    for item in items:
        if item.get_closest_marker("published") and not os.environ.get("ALMANAK_PUBLISHED_DIR"):
            reason = "needs copies of official timetables; set ALMANAK_PUBLISHED_DIR to their folder"
            item.add_marker(pytest.mark.skip(reason=reason))


def pytest_runtest_setup(item):
    if item.get_closest_marker("pdf"):
        need_engine("auto")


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


@pytest.fixture(scope="session", params=["weasyprint", "browser"])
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
