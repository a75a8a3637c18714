"""Build the stored project, and describe what the build published."""

import csv
import html
import json
import re
import shutil
import tarfile
from collections import defaultdict
from importlib.resources import files
from pathlib import Path
from unittest.mock import patch

from jinja2 import Template

import almanak
from tests.release.interface import keys_of

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/promises.json"))


def unpack(archive: Path, folder: Path):
    with tarfile.open(archive) as opened:
        opened.extractall(folder, filter="data")
    return folder


def open_project(release: Path, folder: Path):
    """Copy a release's stored project to `folder`, with the kernel that is too large to store."""
    shutil.copytree(release / "project", folder)
    shutil.copyfile(str(files("skyfield_data") / "data" / "de421.bsp"), folder / "de421.bsp")
    return folder


def build(config: Path, *, pdf: bool):
    """Return the build's report, and each template that it read with the variables that it was given."""
    given = defaultdict(set)
    render, new_context = Template.render, Template.new_context

    def noting_variables(template, *arguments, **keywords):
        given[template.name].update(dict(*arguments, **keywords))
        given["every template"].update(template.globals)
        return render(template, *arguments, **keywords)

    def noting_use(template, *arguments, **keywords):
        given[template.name].add("is read")
        return new_context(template, *arguments, **keywords)

    with patch.multiple(Template, render=noting_variables, new_context=noting_use):
        report = almanak.build(config, pdf=pdf, jobs=1)
    return report, {name: sorted(given[name]) for name in sorted(filter(None, given))}


def addresses(output: Path):
    """Return, by folder, the published files that a reader may have bookmarked or a program may fetch."""
    kept = (".html", ".pdf", ".csv", ".json", ".xlsx", ".ics", ".txt", ".xml")
    folders = defaultdict(list)
    for path in sorted(output.rglob("*")):
        folder = path.parent.relative_to(output)
        is_ours_alone = {".almanak", "assets"} & set(folder.parts) and "static" not in folder.parts
        if path.suffix in kept and not is_ours_alone:
            folders[folder.as_posix()].append(path.name)
    return dict(folders)


def exports(site: Path):
    """Return the keys of one place's exports, and what identifies the events in its calendar."""
    folder = site / "tempat/contoh"

    def lines(name):
        return (folder / name).read_text(encoding="utf-8").splitlines()

    return {
        "json": keys_of(json.loads((folder / "2027/salat.json").read_bytes())),
        "csv": next(csv.reader(lines("2027/salat.csv"))),
        "ephemeris csv": next(csv.reader(lines("../../efemeris/efemeris-2027.csv"))),
        "mawaqit": lines("2027/mawaqit/01.csv")[:1],
        "mawaqit-standard": lines("2027/mawaqit-standar/01.csv")[:1],
        "ics": [line for line in lines("salat.ics") if line.startswith("UID:")],
    }


def settings(site: Path):
    """Return the place and the method, as exported, of each place that the owner gave by coordinates."""
    stated = {}
    for slug in ("contoh", "masjid-al-maruf", "musala-contoh", "utara"):
        export = json.loads((site / f"tempat/{slug}/2027/salat.json").read_bytes())
        stated[slug] = list(_values({key: export[key] for key in ("place", "method")}, ""))
    return stated


def _values(value, path):
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _values(item, f"{path}.{key}" if path else key)
    else:
        yield f"{path} = {round(float(value), 9) if type(value) in (int, float) else value}"


def published_record(project: Path):
    """Return what the published record says, but for the digests and counts that an upgrade changes."""
    kept = json.loads((project / "site_config.published.json").read_bytes())
    facts = {"years": kept["years"]}
    for part in ("places", "certificates"):
        for slug, each in kept[part].items():
            lasting = {key: value for key, value in each.items() if key not in ("basis", "revision")}
            facts[f"{part}/{slug}"] = list(_values(lasting, ""))
    return facts


def calendar(site: Path):
    """Return the first day of each Hijri month, as one place's export gives it."""
    days = csv.DictReader(
        (site / "tempat/contoh/2027/salat.csv").read_text(encoding="utf-8-sig").splitlines()
    )
    return {day["hijri_date"]: [day["date"]] for day in days if day["hijri_date"].endswith("-01")}


def contents(folder: Path, pattern="*"):
    """Return the bytes of each file under `folder` whose name matches, by its path."""
    paths = filter(Path.is_file, folder.rglob(pattern))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def owners_page(site: Path):
    """Return what the owner's own template printed, in each language."""
    return {
        name: re.findall(r"<li>(\S+ = .*)</li>", (site / name).read_text(encoding="utf-8"))
        for name in ("efemeris/2027/02-08.html", "en/efemeris/2027/02-08.html")
    }


def page_text(path: Path):
    main = re.search(r"<main.*</main>", path.read_text(encoding="utf-8"), re.S)[0]
    return html.unescape(re.sub(r"<[^>]*>", " ", re.sub(r"<svg.*?</svg>", "", main, flags=re.S)))


def stated_figures(text: str):
    """Return a certificate's number, dates, angles and distance, however it is laid out."""
    figure = (
        r"\d+/AK/\d+|\d+°\d\d′[\d.,]+″|\d+[.,]\d+°|\d{1,2} [A-Z][\w' -]+ \d{4}|\d\d:\d\d WI\w+|[\d.,]+ km"
    )
    return sorted(set(re.findall(figure, " ".join(text.split()))))


def verification_pages(site: Path):
    pages = sorted(site.glob("**/sertifikat/*.html"))
    return {path.relative_to(site).as_posix(): stated_figures(page_text(path)) for path in pages}


def certificate_sheets(folder: Path):
    from pypdf import PdfReader

    sheets = sorted(folder.glob("*.pdf"))
    return {path.name: stated_figures(PdfReader(path).pages[0].extract_text()) for path in sheets}
