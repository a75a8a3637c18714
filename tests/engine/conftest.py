from functools import partial
from itertools import count

import pytest

from almanak.engine.build import build as build_almanac
from tests.engine import plans
from tests.engine.projects import published


@pytest.fixture
def toy_plan(monkeypatch):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.toy)
    monkeypatch.setattr("almanak.engine.fingerprint.installation", dict)


@pytest.fixture
def build():
    return partial(build_almanac, pdf=False, jobs=1)


@pytest.fixture
def clean(build, tmp_path_factory):
    """What a first build of a configuration publishes."""
    folder, numbers = tmp_path_factory.mktemp("clean"), count()
    return lambda config: published(build(config, folder / str(next(numbers))).output)
