def test_customise_copies_a_built_in_file_and_never_overwrites(almanak, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert almanak("customise", "content/id/words/").status == 0
    words = tmp_path / "content/id/words/nav.yaml"
    assert "prayer: Salat" in words.read_text(encoding="utf-8")
    words.write_text("prayer: Shalat")
    assert "left as it is" in almanak("customise", "content/id/words/nav.yaml").err
    assert words.read_text() == "prayer: Shalat"


def test_an_unknown_file_or_command_is_wrong_input(almanak):
    assert almanak("customise", "../pyproject.toml").status == 2
    misspelt = almanak("qiblat")
    assert (misspelt.status, 'Did you mean "qibla"?' in misspelt.err) == (2, True)
