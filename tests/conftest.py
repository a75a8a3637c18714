import os
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from almanak.cli.main import main
from almanak.errors import AlmanakError
from almanak.render.pdf import require_pango
from almanak.sky.ephemeris import open_sky

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Skip each marked test that cannot run on this machine, and give the reason."""
    for item in items:
        if item.get_closest_marker("published") and not os.environ.get("ALMANAK_PUBLISHED_DIR"):
            reason = "needs copies of official timetables; set ALMANAK_PUBLISHED_DIR to their folder"
            item.add_marker(pytest.mark.skip(reason=reason))
        if item.get_closest_marker("pdf") and not pdf_engine_loads():
            item.add_marker(pytest.mark.skip(reason="needs the Pango library; see docs/installing.md"))


@cache
def pdf_engine_loads():
    try:
        require_pango()
    except AlmanakError:
        return False
    return True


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
