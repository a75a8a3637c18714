"""The benchmarks. Measurements that several need, such as the country's build, are made once."""

import csv
import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from statistics import median
from tempfile import mkdtemp

from benchmarks.measure import ROOT, Row, Usage, python, seconds, size_mb
from benchmarks.one_core import EDITOR_VIEWS, spread

REGENCIES, DISTRICTS = 514, 7285
_REPEATS = 5


@dataclass(frozen=True)
class Samples:
    places: int
    books: int
    districts: int


class Bench:
    def __init__(self, folder: Path, samples: Samples) -> None:
        self.folder = folder
        self.samples = samples
        self.places = (
            "514 regencies" if samples.places == REGENCIES else f"a sample of {samples.places} regencies"
        )

    def configure(self, name: str, table: str, count: int, more: str = "") -> Path:
        """examples/indonesia.yaml, with `count` of the places of one of the gazetteer's tables."""
        with (ROOT / "generator/almanak/places/data" / f"{table}.csv").open(encoding="utf-8") as file:
            codes = [row["code"] for row in csv.DictReader(file)]
        entries = ["province: all" if table == "regencies" else "districts: all"]
        if count < len(codes):
            # A place that `more` lists again would be refused as a duplicate.
            entries = [code for code in spread(codes, count) if f"'{code}'" not in more]
        head = (ROOT / "examples/indonesia.yaml").read_text(encoding="utf-8").partition("\nlocations:")[0]
        path = self.folder / name / "site_config.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(
            f"{head}\nlocations:\n" + "".join(f"  - {each}\n" for each in entries) + more, "utf-8"
        )
        return path

    def build(self, config: Path, *options: object) -> Usage:
        usage = python("-m", "almanak", "build", "-c", config, *options)
        figures = f"{seconds(usage.wall_s)}, {seconds(usage.cpu_s)} of processor, {usage.peak_mb:.0f} MB"
        print(f"  build {config.parent.name}: {figures}", file=sys.stderr)
        return usage

    @cached_property
    def country_config(self) -> Path:
        return self.configure("country", "regencies", self.samples.places)

    @cached_property
    def country(self) -> Usage:
        return self.build(self.country_config, "--no-pdf", "--jobs", 2)

    @cached_property
    def adhanpy_s(self) -> float:
        return one_core_s("adhanpy", self.samples.places)


def one_core_s(name: str, count: int, repeats: int = 1) -> float:
    runs = (python("-m", "benchmarks.one_core", name, count) for _ in range(repeats))
    return median(float(run.printed.split()[-1]) for run in runs)


def prayer(bench: Bench) -> Iterator[Row]:
    ours_s, peer_s = one_core_s("prayer", bench.samples.places, _REPEATS), bench.adhanpy_s
    work = f"Prayer times of {bench.places} for a year, with the Sun's table; one core"
    peer = f"adhanpy {version('adhanpy')}: {seconds(peer_s)}"
    yield Row(work, seconds(ours_s), peer, f"{peer_s / ours_s:.0f} × faster", "100 ×", peer_s / ours_s >= 100)


def grid(bench: Bench) -> Iterator[Row]:
    ours_s, peer_s = one_core_s("grid", 300, _REPEATS), one_core_s("islamic_times", 300)
    work = "The crescent's visibility on a 300 × 300 world grid; one core"
    peer = f"islamic-times {version('islamic-times')}: {seconds(peer_s)}"
    yield Row(work, seconds(ours_s), peer, f"{peer_s / ours_s:.0f} × faster", "10 ×", peer_s / ours_s >= 10)


def site(bench: Bench) -> Iterator[Row]:
    def timed() -> tuple[float, float]:
        peer_s = one_core_s("adhanpy", bench.samples.places)
        return _fresh_build_s(bench, bench.country_config, "--no-pdf"), peer_s

    ours_s, peer_s, ratios = _middle_round(timed)
    work = f"The site of {bench.places}, with exports, `--no-pdf`; two cores"
    peer = f"adhanpy's bare prayer times: {seconds(peer_s)}"
    result = f"{ratios[1]:.2f} × its time ({ratios[0]:.2f} to {ratios[2]:.2f})"
    yield Row(work, seconds(ours_s), peer, result, "at most 1.25 ×", ratios[1] <= 1.25)


def _middle_round(timed: Callable[[], tuple[float, float]]) -> tuple[float, float, list[float]]:
    """Time a pair three times, as a machine's speed drifts. Return the middle pair, and all the ratios."""
    pairs = sorted((timed() for _round in range(3)), key=lambda pair: pair[0] / pair[1])
    return *pairs[1], [first_s / second_s for first_s, second_s in pairs]


def _fresh_build_s(bench: Bench, config: Path, *options: str) -> float:
    output = Path(mkdtemp(dir=bench.folder))  # It stays, since removing it would slow what is timed next.
    return bench.build(config, *options, "--jobs", 2, "-o", output).wall_s


def workers(bench: Bench) -> Iterator[Row]:
    config = bench.configure("one-worker", "regencies", bench.samples.places)
    two_s, one_s = bench.country.wall_s, bench.build(config, "--no-pdf", "--jobs", 1).wall_s
    shutil.rmtree(config.parent)
    work, ratio = f"Two workers, on {bench.places}", one_s / two_s
    yield Row(work, seconds(two_s), f"one worker: {seconds(one_s)}", f"{ratio:.2f} × faster")


def rebuild(bench: Bench) -> Iterator[Row]:
    full_s = bench.country.wall_s
    for changed, ours_s in _rebuilds_s(bench, "country", bench.samples.places, "--no-pdf").items():
        work = f"A rebuild of {bench.places}, `--no-pdf`, with {changed} changed"
        yield Row(work, seconds(ours_s), f"the full build: {seconds(full_s)}", f"{ours_s / full_s:.1%}")


def _rebuilds_s(bench: Bench, name: str, count: int, *options: str) -> dict[str, float]:
    """Time rebuilds of an almanac that is already built, and return the medians by what was changed."""

    def again_s(more: str) -> float:
        return bench.build(bench.configure(name, "regencies", count, more), *options, "--jobs", 2).wall_s

    changes = (f"  - {{name: '11.01', elevation: {metres}}}\n" for metres in (100, 200, 300))
    return {"nothing": median(again_s("") for _ in range(3)), "one place": median(map(again_s, changes))}


def book(bench: Bench) -> Iterator[Row]:
    ours_s, peer_s = one_core_s("book", 3) / 3, one_core_s("weasyprint", 1)
    peer = f"WeasyPrint {version('weasyprint')}, 24 plain tables: {seconds(peer_s)}"
    ratio = ours_s / peer_s
    yield Row(
        "One pocket book; one core",
        seconds(ours_s),
        peer,
        f"{ratio:.2f} × its time",
        "at most 0.33 ×",
        ratio <= 1 / 3,
    )


def books(bench: Bench) -> Iterator[Row]:
    count = bench.samples.books
    config = bench.configure("books", "regencies", count)
    usage = bench.build(config, "--jobs", 2)
    folder = config.parent / "build/site"
    of_places_mb = size_mb((folder / "tempat").rglob("*"))
    total_mb = size_mb(folder.rglob("*")) + of_places_mb * (REGENCIES / count - 1)
    whole = count == REGENCIES
    work = "514 regencies with all their PDFs"
    scaled, sampled = ("", "") if whole else (f" (scaled from {count})", f" (a sample of {count})")
    time = f"built in {usage.wall_s * REGENCIES / count / 60:.0f} min on two cores"
    yield Row(
        f"{work}{scaled}: the site's size", f"{total_mb:.0f} MB", "", time, "under 700 MB", total_mb < 700
    )
    peak = f"{usage.peak_mb:.0f} MB"
    yield Row(f"{work}{sampled}: the largest process", peak, "", "", "under 1 GB", usage.peak_mb < 1000)
    limits = {"nothing": 0.02, "one place": 0.05}
    for changed, ours_s in _rebuilds_s(bench, "books", count).items():
        work = f"A rebuild of {count} regencies, PDFs and all, with {changed} changed"
        against = f"the full build: {seconds(usage.wall_s)}"
        share, limit = ours_s / usage.wall_s, limits[changed]
        yield Row(work, seconds(ours_s), against, f"{share:.1%}", f"at most {limit:.0%}", share <= limit)
    shutil.rmtree(config.parent)


def engines(bench: Bench) -> Iterator[Row]:
    config = _jawa_tengah(bench)
    (_, slow_s, slow_mb), (count, ours_s, ours_mb) = (
        map(float, python("-m", "benchmarks.province", config, engine).printed.split()[-3:])
        for engine in ("weasyprint", "browser")
    )
    work, ratio = f"The {count:.0f} PDFs of Jawa Tengah, with the browser", slow_s / ours_s
    peer = f"with WeasyPrint: {seconds(slow_s)}"
    yield Row(f"{work}; one core", seconds(ours_s), peer, f"{ratio:.1f} × faster", "3 ×", ratio >= 3)
    peer = f"with WeasyPrint: {slow_mb:.0f} MB"
    yield Row("A worker with its browser", f"{ours_mb:.0f} MB", peer, "", "under 1.5 GB", ours_mb < 1500)


def pdfs(bench: Bench) -> Iterator[Row]:
    config = _jawa_tengah(bench)

    def timed() -> tuple[float, float]:
        builds = (["--engine", "weasyprint"], ["--no-pdf"], ["--engine", "browser"])
        slow_s, site_s, ours_s = (_fresh_build_s(bench, config, *options) for options in builds)
        return slow_s - site_s, ours_s - site_s

    slow_s, ours_s, ratios = _middle_round(timed)
    work = "The PDFs of Jawa Tengah, with the browser; two cores, by the clock, less the site's own time"
    result = f"{ratios[1]:.1f} × faster ({ratios[0]:.1f} to {ratios[2]:.1f})"
    yield Row(work, seconds(ours_s), f"with WeasyPrint: {seconds(slow_s)}", result, "3 ×", ratios[1] >= 3)


def _jawa_tengah(bench: Bench) -> Path:
    config = bench.folder / "engines/site_config.yaml"
    config.parent.mkdir(exist_ok=True)
    config.write_text("years: 2027\nlocations: [{province: Jawa Tengah}]\n", "utf-8")
    return config


def districts(bench: Bench) -> Iterator[Row]:
    count = bench.samples.districts
    config = bench.configure("districts", "districts", count)
    country, usage = bench.country, bench.build(config, "--no-pdf", "--jobs", 2)
    shutil.rmtree(config.parent)
    work = "7,285 kecamatan" if count == DISTRICTS else f"A sample of {count:,} of the 7,285 kecamatan"
    for what, ours, theirs, unit, limit in (
        (
            "time for a place",
            1000 * usage.wall_s / count,
            1000 * country.wall_s / bench.samples.places,
            "ms",
            1.25,
        ),
        ("the largest process", usage.peak_mb, country.peak_mb, "MB", 2),
    ):
        against, ratio = f"{bench.places}: {theirs:.0f} {unit}", ours / theirs
        yield Row(
            f"{work}: {what}",
            f"{ours:.0f} {unit}",
            against,
            f"{ratio:.2f} ×",
            f"at most {limit} ×",
            ratio <= limit,
        )


def editor(bench: Bench) -> Iterator[Row]:
    long_s, short_s = (one_core_s("editor_paging", count, 3) / EDITOR_VIEWS for count in (5000, 50))
    work, ratio = "The editing page: turning a page of 5,000 places, or searching them", long_s / short_s
    yield Row(
        work, seconds(long_s), f"50 places: {seconds(short_s)}", f"{ratio:.1f} ×", "at most 5 ×", ratio <= 5
    )
    long_s, short_s = (one_core_s("editor_opening", count, 3) for count in (5000, 50))
    work = "The editing page: first reading a list of 5,000 places"
    yield Row(work, seconds(long_s), f"50 places: {seconds(short_s)}", f"{long_s / short_s:.1f} ×")


def lookup(bench: Bench) -> Iterator[Row]:
    place = ("--place", "Kota Semarang")
    commands = {
        "qibla": place,
        "prayer": (*place, "--from", "2027-02-08"),
        "rashd": (*place, "--from", "2027-02-08"),
        "hilal": (*place, "--month", "1448-09"),
    }
    for name, arguments in commands.items():
        pairs = [
            (python("-m", "almanak", name, *arguments).wall_s, python("-c", "import skyfield.api").wall_s)
            for _ in range(_REPEATS)
        ]
        ours_s, peer_s = (median(times_s) for times_s in zip(*pairs, strict=True))
        peer, ratio = f"`import skyfield.api`: {seconds(peer_s)}", ours_s / peer_s
        work = f"`almanak {name} --place ...`"
        yield Row(work, seconds(ours_s), peer, f"{ratio:.1f} × its time", "at most 3 ×", ratio <= 3)


BENCHMARKS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    each.__name__: each
    for each in (prayer, grid, site, workers, rebuild, book, books, engines, pdfs, districts, editor, lookup)
}
