"""`python -m tests.accuracy` measures every topic and rewrites the table in docs/accuracy.md.

A topic is a module here with `rows(published_dir)`.
"""

import os
import re
import sys
from importlib import import_module
from pathlib import Path

from tests.accuracy.row import Row

FOLDER = Path(__file__).parent
PAGE = FOLDER.parents[1] / "docs" / "accuracy.md"
ORDER = ["sky", "qibla", "rashd", "prayer", "hilal", "calendar", "eclipses", "ephemeris"]


def topics():
    found = {path.stem for path in FOLDER.glob("[a-z]*.py")} - {"row"}
    return [name for name in ORDER if name in found] + sorted(found - set(ORDER))


def line(row):
    cases = f"{row.cases:,}" if isinstance(row.cases, int) else row.cases
    return f"| {row.what} | {row.against} | {cases} | {row.result} |\n"


def main():
    if not (folder := os.environ.get("ALMANAK_PUBLISHED_DIR")):
        sys.exit("Set ALMANAK_PUBLISHED_DIR to the folder of official timetables; see docs/accuracy.md.")
    rows = [row for name in topics() for row in import_module(f"tests.accuracy.{name}").rows(Path(folder))]
    table = line(Row("What", "Against", "Cases", "Result")) + "|---|---|--:|---|\n" + "".join(map(line, rows))
    page = re.sub(r"(?m)(^\|.*\n)+", lambda _: table, PAGE.read_text(encoding="utf-8"), count=1)
    PAGE.write_text(page, encoding="utf-8", newline="\n")
    print(table, end="")


if __name__ == "__main__":
    main()
