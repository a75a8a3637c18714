"""Record a release's promises in a new folder here: `python -m tests.release.record CHECKOUT`.

The checkout's own code makes every fixture, from `project/`, `history.txt` and `command_lines.txt`.
It needs a PDF engine.
"""

import json
import os
import re
import shutil
import sys
import tarfile
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

HERE = Path(__file__).resolve().parent
# Of last year's output, the manifest and these files are enough to show what is cleared and what is kept.
KEPT_OUTPUT = (".almanak/*", "site/*.*", "site/tempat/kota-*/*.html", "site/tempat/kota-*/2026/salat*")
PLACES = ["Nama", "Koordinat", "Zona Waktu", "Kabupaten/Kota"]
REGISTER = [
    "Nomor",
    "Nama Masjid",
    "Tanggal",
    "Pukul",
    "Koordinat",
    "Metode",
    "Tim Pengukur",
    "Penanda Tangan",
]
NAMES = ["Pengukur 1; Pengukur 2", "Nama Ketua"]
WORKBOOKS = {
    "masjid.xlsx": {
        "Lain": [PLACES, ["Musala Lain", "-5.14, 119.42", "WITA", "Kota Makassar"]],
        "Musala": [PLACES, ["Musala Contoh", "-5.14, 119.42", "WITA", "Kota Makassar"]],
    },
    "register.xlsx": {
        "Register": [
            REGISTER,
            ["003/AK/2025", "Masjid Register", "2025-05-01", "09:00", "-8.58, 116.11", "kompas", *NAMES],
            ["004/AK/2025", "Masjid Register", "2025-06-02", "10:00", "-8.59, 116.12", "teodolit", *NAMES],
        ]
    },
}


def command_lines():
    for line in (HERE / "command_lines.txt").read_text(encoding="utf-8").splitlines():
        if choices := re.fullmatch(r"([^#]*)\{(.*)\}(.*)", line):
            yield from (choices[1] + choice + choices[3] for choice in choices[2].split(","))
        elif not line.startswith("#"):
            yield line


def pack(archive: Path, root: Path, paths):
    with tarfile.open(archive, "w:xz") as opened:
        for path in sorted(paths):
            entry = tarfile.TarInfo(path.relative_to(root).as_posix())
            entry.size = path.stat().st_size
            with path.open("rb") as file:
                opened.addfile(entry, file)


def write(path: Path, sections):
    """Write JSON with a line for each entry of each section, which is short and can be searched."""
    blocks = []
    for name, entries in sections.items():
        lines = (
            f"  {json.dumps(key)}: {json.dumps(each, ensure_ascii=False)}" for key, each in entries.items()
        )
        blocks.append(f'"{name}": {{\n' + ",\n".join(lines) + "\n}")
    path.write_text("{\n" + ",\n".join(blocks) + "\n}\n", encoding="utf-8", newline="\n")


def write_project(project: Path, run):
    shutil.copytree(HERE / "project", project)
    for name, sheets in WORKBOOKS.items():
        workbook = Workbook()
        for title, rows in sheets.items():
            sheet = workbook.create_sheet(title)
            for row in rows:
                sheet.append(row)
        workbook.save(project / name)
    with chdir(project):
        pinned = [run(f"certificate -c drafts.yaml --number 00{number}/AK/2026") for number in (1, 2)]
    assert not any(each.status for each in pinned), pinned
    (project / "pinned.yaml").write_text("".join(each.out for each in pinned), encoding="utf-8", newline="\n")


def replay_history(run):
    """Do in the current folder what `history.txt` says."""
    for line in (HERE / "history.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("use "):
            shutil.copyfile(HERE / "project" / line.removeprefix("use "), "site_config.yaml")
        elif not line.startswith("#"):
            done = run(line)
            assert done.status == 0, (line, done.err)


def store_project(release: Path, project: Path, run):
    """Store the project as the owner's history leaves it, and a part of its output folder."""
    with chdir(project):
        replay_history(run)
    output = project / "build"
    kept = [path for pattern in KEPT_OUTPUT for path in output.glob(pattern) if path.is_file()]
    spent = shutil.ignore_patterns("build", "*.bak", "*.bsp", "drafts.yaml", "*last*.yaml")
    shutil.copytree(project, release / "project", ignore=spent)
    pack(release / "output.tar.xz", output, kept)


def record(checkout: Path, scratch: Path):
    sys.path.insert(0, str(checkout / "generator"))
    import almanak
    from almanak.today import FIXED_BY
    from tests.release import building, interface

    assert Path(almanak.__file__).is_relative_to(checkout), f"{checkout} is not a checkout."
    os.environ[FIXED_BY] = "2026-12-01T12:00"  # As in the tests.
    release = scratch / almanak.__version__
    if (HERE / release.name).exists():
        sys.exit(f"{release.name} is recorded already, and a release's fixtures never change.")
    write_project(scratch / "project", interface.run)
    store_project(release, building.open_project(scratch, scratch / "owner"), interface.run)
    names = interface.built_in_files()
    pack(release / "copies.tar.xz", checkout, [checkout / name for name in names if "/fonts/" not in name])
    (scratch / "commands").mkdir()
    with chdir(scratch / "commands"):
        answers = {line: interface.answer(line) for line in command_lines()}

    project = building.open_project(release, scratch / "site")
    report, given = building.build(project / "site_config.yaml", pdf=False)
    books_config = building.open_project(release, scratch / "books") / "books.yaml"
    books, given_in_books = building.build(books_config, pdf=True)
    site, pdfs = report.output / "site", building.addresses(books.output)
    exports = building.exports(site)
    pdfs = {
        folder: [name for name in each if re.search(r"\.pdf|^index", name)] for folder, each in pdfs.items()
    }
    write(
        release / "promises.json",
        {
            "names": interface.public_names(),
            "signatures": interface.signatures(),
            "results": interface.result_fields(),
            "commands": interface.commands(),
            "answers": answers,
            "files": {"built in": names},
            "given": given,
            "addresses": building.addresses(report.output),
            "exports": exports | {"ics": exports["ics"][:10]},
            "settings": building.settings(site),
            "record": building.published_record(project),
            "calendar": building.calendar(site),
            "owner's page": building.owners_page(site),
            "verification pages": building.verification_pages(site),
            "given with PDFs": {
                name: each for name, each in given_in_books.items() if each != given.get(name)
            },
            "addresses with PDFs": {folder: each for folder, each in pdfs.items() if each},
            "certificates": building.certificate_sheets(books.output / "certificates"),
        },
    )
    print(f"Recorded {shutil.move(release, HERE)}", *report.warnings, *books.warnings, sep="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with TemporaryDirectory() as folder:
        record(Path(sys.argv[1]).resolve(), Path(folder))
