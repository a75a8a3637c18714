import json

import pytest

from tests.release.building import RELEASES, unpack


@pytest.fixture(scope="session", params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture(scope="session")
def promised(release):
    return json.loads((release / "promises.json").read_bytes())


@pytest.fixture(scope="session")
def copies(release, tmp_path_factory):
    """A folder with the release's `templates/` and `content/`, as `almanak customise` copied them."""
    return unpack(release / "copies.tar.xz", tmp_path_factory.mktemp("copies"))
