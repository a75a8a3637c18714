import subprocess
import threading
from http.client import HTTPConnection
from types import SimpleNamespace

import pytest

from almanak.engine import preview
from tests.engine.projects import configure, write


def get(port, path):
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("GET", path)
    with connection.getresponse() as response:
        return response.status, response.read().decode(), response.headers["Content-Type"]


def test_only_the_sites_own_files_are_served_and_only_on_loopback(tmp_path):
    files = {"index.html": "Home", "404.html": "100% lost", "a/b.js": "b()", ".git/HEAD": "", "../secret": ""}
    for path, text in files.items():
        write(tmp_path / "site" / path, text)
    with preview.open_server(tmp_path / "site", 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        host, port = server.server_address
        assert host == "127.0.0.1"
        assert get(port, "/") == (200, "Home", "text/html; charset=utf-8")
        assert get(port, "/a/b.js?v=1") == (200, "b()", "text/javascript; charset=utf-8")
        for path in ("/a/", "/missing", "/.git/HEAD", "/../secret", "/%2e%2e/secret", "/%00"):
            assert get(port, path)[:2] == (404, "100% lost")
        server.shutdown()


@pytest.mark.usefixtures("toy_plan")
def test_serve_rebuilds_on_each_change_and_outlives_a_mistake(tmp_path, almanak, monkeypatch):
    header = "name,latitude,longitude,timezone\n"
    places = write(tmp_path / "lists/masjid.csv", header + "Satu,-7,110,WIB\n")
    config = configure(tmp_path, ["file: lists/masjid.csv"])
    edits = [
        lambda: write(places, header + "Satu,-97,110,WIB\n"),
        lambda: write(places, header + "Dua,-7.6,110.8,WIB\n"),
        lambda: write(tmp_path / "content/id/words/front.yaml", "not_found: Tiada\n"),
        lambda: configure(tmp_path, ["file: lists/masjid.csv"], title="Newer"),
    ]
    servers, seen = [], []
    open_server, wait = preview.open_server, preview.Watcher.wait

    def look_then_edit(watcher):
        port = servers[0].server_address[1]
        home = get(port, "/")[1]
        seen.append((home.rpartition(">")[2], len(list(tmp_path.glob("build/site/tempat/dua*")))))
        if not edits:
            raise KeyboardInterrupt
        edits.pop(0)()
        return wait(watcher)

    monkeypatch.setattr(preview, "_POLL_S", 0.01)
    monkeypatch.setattr(
        preview, "open_server", lambda *given: servers.append(open_server(*given)) or servers[0]
    )
    monkeypatch.setattr(preview.Watcher, "wait", look_then_edit)
    monkeypatch.setattr(subprocess, "call", lambda command: almanak(*command[4:], "--jobs=1").status)
    assert almanak("serve", "-c", config, "--no-pdf", "--port", 0).status == 0
    assert seen == [("Old", 0), ("Old", 0), ("Old", 1), ("Old", 1), ("Newer", 1)]


KML = "<kml><Placemark><name>Satu</name><Point><coordinates>110.4,{}</coordinates></Point></Placemark></kml>"
GEOJSON = (
    '{{"type": "Feature", "properties": {{"name": "Satu"}}, '
    '"geometry": {{"type": "Point", "coordinates": [110.4, {}]}}}}'
)


@pytest.mark.parametrize("latitude", [-7.25, -97.125], ids=["sound", "mistaken"])
@pytest.mark.parametrize(
    ("name", "text"), [("a.kml", KML), ("deep/in/a.geojson", GEOJSON), ("a.ods", "Nama;Lat;Lon\nA;{};110.4")]
)
def test_a_list_is_watched_whatever_its_name_and_no_other_file_is(
    name, text, latitude, tmp_path, monkeypatch
):
    places = write(tmp_path / name, text.format(latitude))
    watcher = preview.Watcher(configure(tmp_path, [f"file: {name}"]))
    write(tmp_path / "0-unused.csv", "")
    write(places, text.format(-7.1))
    naps = iter(range(5))  # A watcher that misses the change fails, and does not hang.
    monkeypatch.setattr(preview, "time", SimpleNamespace(sleep=lambda _seconds: next(naps)))
    assert watcher.wait() == places
