"""The computations that are timed inside a process: `python -m benchmarks.one_core NAME COUNT`.

Each function does its imports and returns the work. The work's processor time is printed.
"""

import sys
import time
from collections.abc import Callable, Sequence
from datetime import UTC, date, datetime, timedelta
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from almanak.places.place import Place

YEAR = 2027
EDITOR_VIEWS = 100
Work = Callable[[], object]
T = TypeVar("T")


def spread(items: Sequence[T], count: int) -> list[T]:
    """`count` of them, evenly from first to last."""
    count = min(count, len(items))
    return [items[index * len(items) // count] for index in range(count)]


def _regencies(count: int) -> list["Place"]:
    from almanak.places.gazetteer import regencies

    return spread(list(regencies().values()), count)


def prayer(count: int) -> Work:
    """Eight times a day, exact and rounded, from opening the kernel and tabulating the Sun."""
    from almanak.falak.prayer.schedule import schedule
    from almanak.falak.prayer.settings import PrayerSettings
    from almanak.lookup.prayer import rules_of, station_of
    from almanak.sky.ephemeris import open_sky

    places, settings, year = _regencies(count), PrayerSettings(), (date(YEAR, 1, 1), date(YEAR, 12, 31))

    def work() -> None:
        sky = open_sky()
        for place in places:
            rules = rules_of(place, settings)
            schedule(sky, station_of(place, rules), rules, *year)

    return work


def adhanpy(count: int) -> Work:
    """Six times a day, left in UTC, which is its quickest way."""
    from adhanpy.calculation.CalculationParameters import CalculationParameters
    from adhanpy.PrayerTimes import PrayerTimes

    points = [(place.latitude_deg, place.longitude_deg) for place in _regencies(count)]
    days = [datetime(YEAR, 1, 1) + timedelta(days=number) for number in range(365)]
    angles = CalculationParameters(fajr_angle=20, isha_angle=18)

    def work() -> None:
        for point in points:
            for day in days:
                PrayerTimes(point, day, calculation_parameters=angles)

    return work


# The evening of the conjunction that opens Ramadan 1448, from 60° S to 60° N.
_CONJUNCTION = datetime(2027, 2, 6, 15, 56, tzinfo=UTC)


def grid(count: int) -> Work:
    """Yallop's and Odeh's scores, from opening the kernel and tabulating the Sun and Moon."""
    import numpy as np

    from almanak.falak.clock import day_number
    from almanak.falak.hilal.visibility import ODEH, YALLOP, world_visibility
    from almanak.sky.ephemeris import open_sky

    def work() -> object:
        axes = np.linspace(-60, 60, count), np.linspace(-179.5, 179.5, count)
        world = world_visibility(open_sky(), _CONJUNCTION.timestamp(), day_number(_CONJUNCTION.date()), *axes)
        return world.score(YALLOP), world.score(ODEH)

    return work


def islamic_times(count: int) -> Work:
    """Yallop's score alone for one evening, by the C routine that its own maps use."""
    import numpy as np
    from islamic_times.astro_core import compute_visibilities_batch

    longitudes, latitudes = np.meshgrid(np.linspace(-179.5, 179.5, count), np.linspace(-60, 60, count))
    days, yallop, offset_h, elevation_m, temperature_c, pressure_kpa, raw = 1, 1, 0.0, 0.0, 20.0, 101.325, "r"
    settings = (days, yallop, offset_h, elevation_m, temperature_c, pressure_kpa, raw)
    return lambda: compute_visibilities_batch(latitudes.ravel(), longitudes.ravel(), _CONJUNCTION, *settings)


def book(count: int) -> Work:
    """`count` places' pocket books, figures and all, by a worker that has made another place's before."""
    from dataclasses import replace
    from pathlib import Path

    from almanak.config.load import load_config
    from almanak.publish.books.plan import jobs
    from almanak.render.inputs import Inputs
    from almanak.render.pdf.engines import choose_engine
    from almanak.render.press import Press

    config = load_config(Path("examples/indonesia.yaml"))
    config = replace(config, locations=tuple(spread(config.locations, count + 1)))
    inputs = Inputs(config.site, engine=choose_engine("weasyprint"))
    press = Press(inputs)
    first, *rest = (job for job in jobs(config, inputs) if job.name.startswith("pocket"))
    assert len(rest) == count
    first.run(press)
    return lambda: [job.run(press) for job in rest]


def weasyprint(count: int) -> Work:
    """`count` documents of 24 plain tables of 31 × 11 cells, an A6 page each, also after a first document."""
    from weasyprint import HTML

    style = "<style>@page { size: A6; margin: 6mm } table { font: 6pt sans-serif; break-after: page }</style>"
    rows = (f"<tr>{''.join(f'<td>{hour:02}:{day:02}' for hour in range(11))}" for day in range(31))
    table = f"<table>{''.join(rows)}</table>"
    HTML(string=style + table).write_pdf()
    return lambda: [HTML(string=style + table * 24).write_pdf() for _ in range(count)]


def _editor(count: int) -> Callable[[str], None]:
    """Return a way to open the editor's pages, for an almanac with a list of `count` mosques."""
    from pathlib import Path
    from tempfile import TemporaryDirectory

    from almanak.editor.app import create_app
    from almanak.editor.desk import Desk
    from almanak.editor.project import Project
    from almanak.places.gazetteer import districts

    folder = TemporaryDirectory()
    rows = (
        f"Masjid Contoh {number},{each.latitude_deg:+},{each.longitude_deg}"
        for number, each in enumerate(spread(list(districts().values()), count))
    )
    Path(folder.name, "masjid.csv").write_text("\n".join(["Nama,Lintang,Bujur", *rows]), "utf-8")
    config = Path(folder.name, "site_config.yaml")
    config.write_text(f"years: {YEAR}\nlocations: [{{file: masjid.csv}}]\n", "utf-8")
    client = create_app(Desk(Project(config), "", folder.cleanup), "localhost", "key").test_client()

    def visit(query: str) -> None:
        assert "Masjid Contoh" in client.get(f"/key/places?{query}").text

    return visit


def editor_opening(count: int) -> Work:
    """The first view of the Places screen, which reads and checks the whole list."""
    visit = _editor(count)
    return lambda: visit("")


def editor_paging(count: int) -> Work:
    """`EDITOR_VIEWS` later views of it, map and all. Half turn a page, and half search."""
    visit = _editor(count)
    visit("q=masjid")
    queries = (f"q=masjid+{each % 9 + 1}" if each % 2 else f"page={each}" for each in range(EDITOR_VIEWS))
    return lambda: list(map(visit, queries))


if __name__ == "__main__":
    timed: Work = globals()[sys.argv[1]](int(sys.argv[2]))
    started_s = time.process_time()
    timed()
    print(time.process_time() - started_s)
