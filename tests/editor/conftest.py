from functools import partial

import pytest

from tests.editor.owner import Owner


@pytest.fixture
def owner_of(tmp_path):
    """Gives the owner of a project with this configuration, or of an empty folder if that is None."""
    return partial(Owner, tmp_path / "almanak")


@pytest.fixture
def owner(owner_of):
    return owner_of()
