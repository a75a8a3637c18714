"""Machines that lack Pango, its optional companion HarfBuzz-Subset, or a font for some letter."""

import os
import platform
import sys
import time
from ctypes.macholib.dyld import dyld_default_search
from pathlib import Path
from types import ModuleType

import pytest

from almanak.errors import AlmanakError
from almanak.render.pdf.pango import install_hint, require_pango
from scripts import install_pdf_engine
from tests.support import pdf_texts, project


@pytest.mark.pdf
@pytest.mark.parametrize("engine", ["weasyprint"], indirect=True)
def test_fonts_embedded_without_harfbuzz_subset_give_no_warning_and_the_same_bytes_a_day_later(
    tmp_path, monkeypatch, engine
):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    (tmp_path / "templates/print").mkdir(parents=True)
    (tmp_path / "templates/print/own.html").write_text("Kota Semarang")
    _, press = project(tmp_path, "years: 2027\nlocations: [Kota Semarang]\n")
    first = press.pdf("print/own.html")
    tomorrow_s = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow_s)
    assert press.pdf("print/own.html") == first
    assert pdf_texts(first) == ["Kota Semarang"]
    assert not press.warnings
    assert "SOURCE_DATE_EPOCH" not in os.environ


@pytest.mark.parametrize(
    ("system", "release", "command"),
    [
        ("Darwin", {"ID": ""}, "brew install pango"),
        ("Windows", {"ID": ""}, "pacman -S mingw"),
        ("Linux", {"ID": "linuxmint", "ID_LIKE": "ubuntu debian"}, "apt-get install -y libpango"),
        ("Linux", {"ID": "rocky", "ID_LIKE": "rhel centos fedora"}, "dnf install -y pango"),
    ],
)
def test_the_hint_for_pango_fits_the_system(monkeypatch, system, release, command):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: release)
    assert command in install_hint()


@pytest.mark.pdf
def test_a_letter_that_no_font_has_is_named_with_its_place_and_the_remedy(tmp_path, engine):
    (tmp_path / "templates/print").mkdir(parents=True)
    name = "Masjid \U0001fffd & Surau"  # Unicode has not yet given this number to any letter.
    (tmp_path / "templates/print/own.html").write_text("<h1>{{ name }}</h1><p>Jadwal {{ name }} ≥ 3° مسجد")
    _, press = project(tmp_path, "years: 2027\nlocations: [Bantul]\n", engine=engine)
    press.pdf("print/own.html", name=name)
    (warning,) = set(press.warnings)
    assert f'(U+1FFFD) of "{name}"' in warning
    assert "templates/fonts/" in warning


@pytest.mark.skipif(os.name == "nt", reason="the paths are POSIX paths")
def test_on_a_mac_pango_is_also_sought_where_homebrew_puts_it(monkeypatch):
    monkeypatch.setattr(platform, "system", lambda: "Darwin")
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/own/lib")
    monkeypatch.setitem(sys.modules, "weasyprint", ModuleType("weasyprint"))
    require_pango()
    # This is the search that `ctypes.util.find_library` makes on macOS.
    searched = list(dyld_default_search("libpango-1.0.dylib"))
    assert {"/own/lib", "/opt/homebrew/lib", "/usr/local/lib"} <= {
        str(Path(each).parent) for each in searched
    }


@pytest.fixture
def debian(tmp_path, monkeypatch):
    """A Debian without Pango, whose only programs are stand-ins that print how they were called."""
    if os.name == "nt":
        pytest.skip("needs a POSIX shell")

    def missing(wanted):
        raise AlmanakError("no Pango")

    for name, script in {"sudo": 'printf "sudo "; "$@"', "apt-get": 'echo apt-get "$@"'}.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(platform, "system", lambda: "Linux")
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: {"ID": "debian"})
    monkeypatch.setattr(install_pdf_engine, "choose_engine", missing)
    return tmp_path


@pytest.mark.parametrize(("user_id", "prefix"), [(0, ""), (1000, "sudo ")])
def test_make_installs_a_missing_pango_and_says_so(debian, monkeypatch, capfd, user_id, prefix):
    monkeypatch.setattr(os, "geteuid", lambda: user_id)
    install_pdf_engine.main()
    notice, update, install, result = capfd.readouterr().out.splitlines()
    assert "Installing it" in notice
    assert update == f"{prefix}apt-get update"
    assert install.startswith(f"{prefix}apt-get install -y libpango-1.0-0 ")
    assert result == "Pango is installed."


def test_make_goes_on_when_pango_cannot_be_installed(debian, capfd):
    (debian / "apt-get").write_text("#!/bin/sh\nexit 100\n")
    install_pdf_engine.main()
    assert "could not be installed" in capfd.readouterr().out


def test_pango_can_be_asked_for_where_a_browser_works(debian, monkeypatch, capfd):
    def only_a_browser(wanted):
        if wanted == "weasyprint":
            raise AlmanakError("no Pango")

    monkeypatch.setattr(install_pdf_engine, "choose_engine", only_a_browser)
    install_pdf_engine.main("weasyprint")
    assert "Pango is installed." in capfd.readouterr().out


def test_make_installs_nothing_where_an_engine_works(debian, monkeypatch, capfd):
    monkeypatch.setattr(install_pdf_engine, "choose_engine", lambda wanted: None)
    install_pdf_engine.main()
    assert capfd.readouterr().out == ""
