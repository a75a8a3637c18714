"""Brief places beside full ones, and in great numbers."""

import random
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from almanak.places.villages import village_table
from benchmarks.measure import Row, Usage, seconds, size_mb
from benchmarks.suite import DISTRICTS, Bench

_KABUPATEN_SUKABUMI = 3202
_NAMES = ("Al-Falah", "Al-Hidayah", "Al-Ikhlas", "At-Taqwa", "Baiturrahman", "Nurul Huda", "Nurul Iman")


@dataclass(frozen=True)
class Built:
    usage: Usage
    files: int
    size_mb: float

    def __str__(self) -> str:
        return f"{seconds(self.usage.wall_s)}, {self.files:,} files, {self.size_mb:,.0f} MB"


def brief(bench: Bench, mosques: int, districts: int) -> Iterator[Row]:
    """Compare a regency's mosques as brief and as full places, then build kecamatan as brief ones."""
    one, ours, full = (
        _built(bench, _mosques(bench, pages, count, _KABUPATEN_SUKABUMI))
        for pages, count in (("brief", 1), ("brief", mosques), ("full", mosques))
    )
    work, ratio = f"{mosques:,} brief mosques, `--no-pdf`", full.usage.wall_s / ours.usage.wall_s
    yield Row(f"{work}: the whole site; two cores", str(ours), f"full: {full}", f"{ratio:.1f} × faster")
    ours_ms, full_ms = (_place_ms(each, one, mosques) for each in (ours, full))
    ratio = full_ms / ours_ms
    yield Row(
        f"{work}: processor time for a place",
        f"{ours_ms:.1f} ms",
        f"full: {full_ms:.0f} ms",
        f"{ratio:.1f} × faster",
        "6 ×",
        ratio >= 6,
    )
    every = _built(bench, bench.configure("brief-districts", "districts", districts, "pages: brief\n"))
    work = "All 7,285 kecamatan" if districts == DISTRICTS else f"A sample of {districts:,} kecamatan"
    yield Row(f"{work}, brief; two cores", str(every), "", f"largest process {every.usage.peak_mb:.0f} MB")


def crowd(bench: Bench, count: int) -> Iterator[Row]:
    """Build very many brief mosques, all over the country."""
    one, ours = (_built(bench, _mosques(bench, "brief", each)) for each in (1, count))
    memory_kb = 1000 * (ours.usage.peak_mb - one.usage.peak_mb) / (count - 1)
    yield Row(
        f"{count:,} brief mosques, `--no-pdf`; two cores",
        f"{ours}; largest process {ours.usage.peak_mb:,.0f} MB",
        "",
        f"a place: {_place_ms(ours, one, count):.1f} ms of processor, {memory_kb:.1f} kB of memory",
    )


def _place_ms(many: Built, one: Built, count: int) -> float:
    """Return what each further place costs, without the pages that every site has."""
    return 1000 * (many.usage.cpu_s - one.usage.cpu_s) / (count - 1)


def _mosques(bench: Bench, pages: str, count: int, regency: int | None = None) -> Path:
    """Configure made-up mosques, each within 600 m of a village of one regency or of the whole country."""
    chance, villages = random.Random(1), village_table()
    points = (villages if regency is None else villages[:, villages[0] // 100 == regency])[1:].T.tolist()
    chance.shuffle(points)
    lines = ["name,latitude,longitude"]
    for number in range(count):
        north, east = (each + chance.uniform(-0.004, 0.004) for each in points[number % len(points)])
        lines.append(f"Masjid {chance.choice(_NAMES)} {number},{north:.6f},{east:.6f}")
    path = bench.folder / f"{pages}-{count}" / "site_config.yaml"
    path.parent.mkdir()
    path.with_name("masjid.csv").write_text("\n".join(lines), "utf-8")
    path.write_text(f"years: 2027\npages: {pages}\nlocations: [{{file: masjid.csv}}]\n", "utf-8")
    return path


def _built(bench: Bench, config: Path) -> Built:
    usage = bench.build(config, "--no-pdf", "--jobs", 2)
    files = [path for path in (config.parent / "build/site").rglob("*") if path.is_file()]
    built = Built(usage, len(files), size_mb(files))
    shutil.rmtree(config.parent)
    return built
