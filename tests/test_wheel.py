"""The package as a user gets it: unpacked from a wheel, away from the checkout, with no network."""

import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

NO_NETWORK = """
import sys

def refuse(event, arguments):
    # On Windows an event loop connects to itself.
    if event in ("socket.connect", "socket.getaddrinfo") and "127.0.0.1" not in repr(arguments):
        raise RuntimeError("the build reached for the network")

sys.addaudithook(refuse)
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(command, cwd=Path(__file__).parent.parent, check=True, capture_output=True)
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(folder / "packages")
    (folder / "packages" / "sitecustomize.py").write_text(NO_NETWORK)
    return folder / "packages"


def run(folder, path, *arguments, **variables):
    environment = os.environ | variables | {"PYTHONPATH": os.pathsep.join(map(str, path))}
    command = [sys.executable, "-m", "almanak", *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.pdf
def test_init_and_build_work_offline_with_no_warning(installed, tmp_path):
    assert run(tmp_path, [installed], "init").returncode == 0
    built = run(tmp_path, [installed], "build", "--strict")
    assert built.returncode == 0, built.stderr
    assert "warning" not in built.stderr.lower()
    assert (tmp_path / "build/site/index.html").is_file()
    assert len(list(tmp_path.glob("build/site/tempat/*/*/buku-saku*.pdf"))) == 2


@pytest.mark.parametrize("engine", ["browser"], indirect=True)
def test_without_pango_a_browser_makes_the_books_and_without_either_the_message_has_the_remedies(
    installed, tmp_path, engine
):
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken/weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    (tmp_path / "site_config.yaml").write_text("years: 2027\nlocations: [Bantul]\n")
    path = [installed, tmp_path / "broken"]
    refused = run(tmp_path, path, "build", ALMANAK_CHROMIUM=str(tmp_path / "nothing"))
    assert refused.returncode == 1
    for words in ("cannot load library libpango", "To install it", "did not start", "--no-pdf"):
        assert words in refused.stderr
    assert "Traceback" not in refused.stderr
    built = run(tmp_path, path, "build", "--strict")
    assert built.returncode == 0, built.stderr
    assert "warning" not in built.stderr.lower()
    assert re.search(r"PDF engine +(Microsoft Edge|Google Chrome|Chromium) \d+\.", built.stdout)
    assert (tmp_path / "build/site/tempat/kabupaten-bantul/2027/buku-saku.pdf").is_file()


def test_the_wheel_speaks_indonesian(installed, tmp_path):
    refused = run(tmp_path, [installed], "qibla", "--language", "id")
    assert refused.stderr.startswith("Sebutkan tempatnya")
