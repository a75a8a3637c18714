import re

import pytest
import yaml

from almanak.config.load import load_config


def test_check_counts_what_it_found_and_strict_makes_a_warning_fatal(almanak, tmp_path):
    path = tmp_path / "a.yaml"
    path.write_text("years: 2027\nlocations: [Bantul, Bantul, Sleman]")
    run = almanak("check", "-c", path)
    assert run.status == 0
    assert "no mistakes. Places 2 Years 2027 Languages id Warnings 1 Files about" in " ".join(run.out.split())
    assert "brief" not in run.out
    assert "already listed" in run.err
    assert almanak("check", "-c", path, "--strict").status == 2
    assert list(tmp_path.iterdir()) == [path]


def test_a_mistake_exits_2_from_check_and_before_any_build(almanak, tmp_path):
    path = tmp_path / "a.yaml"
    path.write_text("years: 2027\nlocations: [Bantull]")
    for command in ("check", "build"):
        run = almanak(command, "-c", path)
        assert (run.status, run.out) == (2, "")
        assert run.err.startswith(f"{path}:2: locations[1]: unknown place")
    assert list(tmp_path.iterdir()) == [path]


def test_notepad_s_hidden_extension_is_pointed_out(almanak, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site_config.yaml.txt").touch()
    assert 'Did you mean "site_config.yaml.txt"?' in almanak("check").err


@pytest.mark.slow
def test_a_new_almanac_builds_with_no_warning(almanak, tmp_path, monkeypatch):
    assert almanak("init", tmp_path / "new").status == 0
    monkeypatch.chdir(tmp_path / "new")
    assert almanak("build", "--strict", "--no-pdf", "--jobs", 1, "--only", "Kota Semarang").status == 0


def test_every_commented_example_is_valid(almanak, tmp_path):
    almanak("init", tmp_path)
    path = tmp_path / "site_config.yaml"
    text = re.sub(r"(?m)^( *)# (?= *(- )?[a-z_0-9-]+:)", r"\1", path.read_text(encoding="utf-8"))
    path.write_text(
        text.replace("logo.png", "logo.svg").replace("masjid.xlsx", "masjid.csv"), encoding="utf-8"
    )
    (tmp_path / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    (tmp_path / "masjid.csv").write_text("Nama,Lintang,Bujur\nA,-7,110")
    config = load_config(path, strict=True)
    assert (len(config.locations), len(config.certificates)) == (1 + 23 + 16 + 1 + 1, 1)


def test_init_never_overwrites(almanak, tmp_path):
    (tmp_path / ".gitignore").write_text("mine")
    assert "Kept your own" in almanak("init", tmp_path).out
    (tmp_path / "site_config.yaml").write_text("mine")
    assert almanak("init", tmp_path).status == 2
    assert (tmp_path / ".gitignore").read_text() == (tmp_path / "site_config.yaml").read_text() == "mine"


def test_the_workflow_is_scheduled_publishes_only_the_site_and_installs_no_name_from_pypi(almanak, tmp_path):
    almanak("init", tmp_path)
    text = (tmp_path / ".github/workflows/almanak.yml").read_text()
    workflow = yaml.load(text, yaml.BaseLoader)
    assert workflow["on"]["schedule"][0]["cron"].endswith(" 1 * *")
    jobs = workflow["jobs"]
    uses = {step.get("uses"): step.get("with") for job in jobs.values() for step in job["steps"]}
    assert uses["actions/upload-pages-artifact@v5"] == {"path": "build/site"}
    assert "actions/deploy-pages@v5" in uses
    assert not any("actions" in job["permissions"] for job in jobs.values())
    assert jobs["remember"]["needs"] == "publish"
    assert "git add site_config.published.json" in text
    assert re.findall("pip install (.*)", text) == ['"$source"']


def test_a_look_up_takes_a_pasted_pair_and_doubts_a_wrong_zone(almanak):
    run = almanak("qibla", "--place", "-5.14, 119.42", "--tz", "WIB", "--format", "json")
    assert yaml.safe_load(run.out)["longitude_deg"] == 119.42
    assert "does not fit" in run.err
    assert (
        almanak("qibla", "--lat", "-7").status
        == almanak("qibla", "--place", "Bantul", "--lon", "1").status
        == 2
    )
