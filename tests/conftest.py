import os
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from almanak.cli.main import main
from almanak.sky.ephemeris import open_sky

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(config, items):
    if not os.environ.get("ALMANAK_PUBLISHED_DIR"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("published")])
        items[:] = [item for item in items if not item.get_closest_marker("published")]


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
