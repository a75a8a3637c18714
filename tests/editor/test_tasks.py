"""A build runs in a process of its own, which can be stopped and cannot take the editor down."""

import os
import signal
import time

import psutil
import pytest

from almanak.editor.tasks import Task
from tests.editor.owner import SMALL


def stubborn(progress):
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    progress.advance(os.getpid(), 1)
    time.sleep(600)


def crash(progress):
    os._exit(9)


def until(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.1)
    raise AssertionError("it never happened")


def test_work_that_will_not_stop_is_killed(monkeypatch):
    monkeypatch.setattr("almanak.editor.tasks._GRACE_S", 0.1)
    task = Task(stubborn)
    until(lambda: task.total)
    task.cancel()
    assert (task.running, task.failure, psutil.pid_exists(task.done)) == (False, "", False)


def test_a_crash_is_only_a_failure():
    task = Task(crash).wait(120)
    assert (task.result, task.cancelled) == (None, False)
    assert "unexpectedly" in task.failure


@pytest.mark.pdf
def test_a_cancelled_build_leaves_no_process_and_publishes_nothing(owner_of):
    owner = owner_of(SMALL + "  - province: all\n")
    before = set(psutil.Process().children(recursive=True))
    page = owner.open("/publish").press("Build the almanac")
    until(lambda: owner.request("/publish/progress").json.get("total") != 0)
    started = set(psutil.Process().children(recursive=True)) - before
    assert owner.open("/places").status == 200
    assert "cancelled" in page.press("Cancel").text
    assert started
    until(lambda: not any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in started))
    assert not (owner.folder / "build/site/index.html").exists()


@pytest.mark.pdf
def test_a_failed_build_says_why(owner):
    (owner.folder / "build").write_text("a file in the folder's way")
    owner.open("/publish").press("Build the almanac")
    owner.desk.build.wait(120)
    page = owner.open("/publish")
    assert "The build did not finish." in page.text
    assert "is not a folder" in page.text
