"""`almanak build` and `almanak serve`, as a maintainer sees them."""

import re
import socket

import pytest

from almanak.cli.commands.build import group_paths
from tests.engine import plans
from tests.engine.projects import SEMARANG, TEGAL, configure, published, write


@pytest.mark.usefixtures("toy_plan")
def test_the_summary_says_where_things_are_and_what_a_dropped_year_removes(tmp_path, almanak, monkeypatch):
    monkeypatch.chdir(tmp_path)
    configure(tmp_path, [SEMARANG, TEGAL], "[2026, 2027]")
    first = almanak("build", "--no-pdf", "--jobs", 1)
    assert first.status == 0
    assert re.search(
        r"Built 2 places.*Website +build.site.index.html +9 pages.*build.certificates", first.out, re.S
    )
    assert "100%" in first.err
    assert "warning: Tegal is doubtful" in first.err
    assert "Nothing has changed" in almanak("build", "--no-pdf").out
    assert almanak("build", "--no-pdf", "--strict").status == 2

    configure(tmp_path, [SEMARANG, TEGAL])
    out = almanak("build", "--no-pdf", "--jobs", 1).out
    assert "Removed 2 files" in out
    assert "site/tempat/kota-tegal/2026/page.html" in out


def test_thousands_of_removed_files_are_told_in_a_few_lines():
    months = [
        f"site/tempat/p{place}/2026/salat-{month:02}.html" for place in range(500) for month in range(1, 13)
    ]
    lunations = [f"site/hilal/1447-{month:02}.html" for month in range(1, 13)]
    assert group_paths([*months, *lunations, "site/kalender/2026.html"]) == [
        ("site/hilal/1447-*.html", 12),
        ("site/kalender/2026.html", 1),
        ("site/tempat/*/2026/salat-*.html", 6000),
    ]


@pytest.mark.parametrize("template", ["\n{% if %}", "\n{{ no_such_name }}", '\n{% include "nothing.html" %}'])
def test_a_broken_template_is_named_with_its_line(tmp_path, almanak, monkeypatch, template):
    monkeypatch.setattr("almanak.publish.plan.plan", plans.short)
    write(tmp_path / "templates/site/base.html", template)
    result = almanak("build", "-c", configure(tmp_path), "--no-pdf", "--jobs", 1)
    assert result.status == 2
    assert "templates/site/base.html:2: " in result.err
    assert published(tmp_path / "build") == {}


def test_serve_says_when_its_port_is_taken(tmp_path, almanak):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = almanak("serve", "-c", configure(tmp_path), "--port", taken.getsockname()[1])
    assert result.status == 1
    assert "Choose another with --port" in result.err
