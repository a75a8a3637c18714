import errno
from pathlib import Path

from almanak.editor.tasks import Task
from almanak.messages import translate
from tests.editor.owner import Owner


def fill_the_disk(*_arguments):
    raise OSError(errno.ENOSPC, "No space left on device", "a.csv")


def test_an_upload_to_a_full_disk_says_so_and_leaves_no_half_file(tmp_path, monkeypatch):
    page = Owner(tmp_path).open("/places/upload")
    monkeypatch.setattr(Path, "write_bytes", lambda path, _data: fill_the_disk(path.touch()))
    page = page.press("Read", {"file": ("a.csv", b"Nama")})
    assert "the disk is full. Free some space" in page.text
    assert ("Errno" in page.text, list(tmp_path.glob(".uploads/*"))) == (False, [])


def test_a_task_on_a_full_disk_says_so():
    assert translate(Task(fill_the_disk).wait(60).failure).startswith("a.csv: the disk is full.")
