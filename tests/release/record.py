"""Record a release's promises in a new folder here: `python -m tests.release.record CHECKOUT`.

The checkout's own code makes every fixture, from `project/` and `command_lines.txt`. It needs a PDF engine.
"""

import json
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
KEPT_OUTPUT = (".almanak/manifest.jsonl", "site/*.*", "site/tempat/*/*.html", "site/tempat/*/2026/salat*")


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


def store_project(project: Path, run):
    shutil.copytree(HERE / "project", project)
    workbook = Workbook()
    for title, name in (("Lain", "Musala Lain"), ("Musala", "Musala Contoh")):
        sheet = workbook.create_sheet(title)
        sheet.append(["Nama", "Koordinat", "Zona Waktu", "Kabupaten/Kota"])
        sheet.append([name, "-5.14, 119.42", "WITA", "Kota Makassar"])
    workbook.save(project / "masjid.xlsx")
    with chdir(project):
        pinned = [run(f"certificate -c drafts.yaml --number 00{number}/AK/2026") for number in (1, 2)]
    assert not any(each.status for each in pinned), pinned
    (project / "pinned.yaml").write_text("".join(each.out for each in pinned), encoding="utf-8", newline="\n")
    for name in ("drafts.yaml", "last_year.yaml"):
        (project / name).unlink()


def record(checkout: Path, scratch: Path):
    sys.path.insert(0, str(checkout / "generator"))
    import almanak
    from tests.release import building, interface

    assert Path(almanak.__file__).is_relative_to(checkout), f"{checkout} is not a checkout."
    release = scratch / almanak.__version__
    if (HERE / release.name).exists():
        sys.exit(f"{release.name} is recorded already, and a release's fixtures never change.")
    store_project(release / "project", interface.run)
    names = interface.built_in_files()
    pack(release / "copies.tar.xz", checkout, [checkout / name for name in names if "/fonts/" not in name])
    (scratch / "commands").mkdir()
    with chdir(scratch / "commands"):
        answers = {line: interface.answer(line) for line in command_lines()}

    old = almanak.build(shutil.copy(HERE / "project/last_year.yaml", scratch), pdf=False, jobs=1).output
    pack(release / "output.tar.xz", old, [path for pattern in KEPT_OUTPUT for path in old.glob(pattern)])
    project = building.open_project(release, scratch / "site")
    report, given = building.build(project / "site_config.yaml", pdf=False)
    books, given_in_books = building.build_books(building.open_project(release, scratch / "books"))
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
            "owner's page": building.owners_page(site),
            "verification pages": building.verification_pages(site),
            "given with PDFs": {
                name: each for name, each in given_in_books.items() if each != given.get(name)
            },
            "addresses with PDFs": {folder: each for folder, each in pdfs.items() if each},
            "certificates": building.certificate_sheets(books.output),
        },
    )
    print(f"Recorded {shutil.move(release, HERE)}", *report.warnings, *books.warnings, sep="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with TemporaryDirectory() as folder:
        record(Path(sys.argv[1]).resolve(), Path(folder))
