"""The report on one lunation, its maps, and its further tables of places."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from markupsafe import Markup

from almanak.config.model import Location
from almanak.falak.clock import Clock
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import MABIMS_ALTITUDE, MABIMS_ELONGATION, Measure
from almanak.falak.hilal.extremes import RANGED
from almanak.falak.hilal.visibility import ODEH, YALLOP, Scale
from almanak.publish.hilal import maps
from almanak.publish.hilal.groups import Group
from almanak.publish.hilal.horizon import horizon_diagram
from almanak.publish.hilal.lettering import with_fonts
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.calendar.comparison import camps, criterion_rows, nu_row
from almanak.wording.calendar.rows import start_row
from almanak.wording.calendar.text import criterion_name
from almanak.wording.hilal.plain import when_text, why_text
from almanak.wording.hilal.rows import (
    WIB,
    EveningRow,
    mapped_evening,
    place_tables,
    range_cells,
    report_evenings,
)
from almanak.wording.hilal.text import instant_text

_MOST_DIAGRAMS = 12
_OTHER_CLOCKS = (Clock("Asia/Makassar"), Clock("Asia/Jayapura"), Clock("UTC"))


@dataclass(frozen=True)
class _PlaceRow:
    name: str
    path: str
    evenings: tuple[EveningRow, ...]
    raised: bool
    """This is true if a height delays the place's sunset, so the figures for sea level are shown too."""


def report_page(
    press: Press, month: HijriMonth, locations: tuple[Location, ...], groups: tuple[Group, ...]
) -> Files:
    """Make a lunation's report, with a table of `locations` or else with links to the pages of `groups`."""
    lang, start, born_s = press.lang, start_row(press, month), conjunction_s(press.sky, month)
    evenings, criteria = report_evenings(press.sky, month), criterion_rows(press, month)
    places = next(_place_rows(press, locations, [month])) if locations else []
    return press.page(
        urls.lunation(month.year, month.month),
        "site/hilal/report.html",
        title=lang.t("hilal.report.title", month=start.name),
        description=lang.t("hilal.report.description", month=start.name),
        start=start,
        criterion=criterion_name(lang, press.calendar.rule_at(month)),
        when=when_text(press, start),
        why=why_text(press, start),
        knife_edge=not start.announced and (verdict := press.calendar.verdict(month)) and verdict.knife_edge,
        conjunctions=[
            instant_text(lang, WIB, born_s),
            *(instant_text(lang, c, born_s, short=True) for c in _OTHER_CLOCKS),
        ],
        camps=camps(press, month),
        criteria=[*criteria, nu_row(press, month)],
        comparison=urls.CRITERIA,
        evenings=evenings,
        ranged=RANGED,
        ranges=[range_cells(press, month, evening) for evening in evenings],
        indonesia_maps=[
            (path, maps.indonesia_title(lang, evening, measure))
            for path, evening, measure in _indonesia_maps(press, month)
        ],
        world_maps=[
            (path, maps.world_title(lang, evening, scale))
            for path, evening, scale in _world_maps(press, month)
        ],
        places=places,
        diagrams=_diagrams(press, places),
        groups=[(urls.hilal_places(month, group.slug), group) for group in groups],
        previous=_neighbour(press, month - 1),
        next=_neighbour(press, month + 1),
    )


def places_pages(press: Press, year: int, group: Group, locations: tuple[Location, ...]) -> Files:
    lang = press.lang
    files: Files = {}
    months = press.calendar.months_starting_in(year)
    for month, places in zip(months, _place_rows(press, locations, months), strict=True):
        name = lang.hijri(month.year, month.month)
        where = group.title(lang)
        files |= press.page(
            urls.hilal_places(month, group.slug),
            "site/hilal/places.html",
            title=f"{lang.t('hilal.report.title', month=name)}: {where}",
            description=lang.t("hilal.report.places_description", month=name, where=where),
            month=month,
            month_name=name,
            where=where,
            evenings=report_evenings(press.sky, month),
            places=places,
        )
    return files


def map_files(press: Press, month: HijriMonth) -> Files:
    files: Files = {}
    for path, evening, measure in _indonesia_maps(press, month):
        files |= press.file(path, with_fonts(press, maps.indonesia_map(press, month, evening, measure)))
    for path, evening, scale in _world_maps(press, month):
        files |= press.file(path, with_fonts(press, maps.world_map(press, month, evening, scale)))
    return files


def _indonesia_maps(press: Press, month: HijriMonth) -> Iterator[tuple[str, date, Measure]]:
    for limit in (MABIMS_ALTITUDE, MABIMS_ELONGATION):
        yield urls.indonesia_map(month, limit.measure), mapped_evening(press, month), limit.measure


def _world_maps(press: Press, month: HijriMonth) -> Iterator[tuple[str, date, Scale]]:
    for number, evening in enumerate(report_evenings(press.sky, month), start=1):
        for scale in (YALLOP, ODEH):
            yield urls.world_map(month, scale.name, number), evening, scale


def _place_rows(
    press: Press, locations: Sequence[Location], months: Sequence[HijriMonth]
) -> Iterator[list[_PlaceRow]]:
    """Yield the rows of `locations` for each month in turn."""
    evenings = [(month, evening) for month in months for evening in report_evenings(press.sky, month)]
    tables = place_tables(press, locations, evenings)
    for month, first, second in zip(months, tables[::2], tables[1::2], strict=True):
        year = press.calendar.start(month).year
        yield [
            _PlaceRow(
                location.place.name,
                urls.place(location.slug)
                if location.brief
                else f"{urls.place_hilal(location.slug, year)}#h{month}",
                tuple(rows),
                bool(location.place.hilal_observer.elevation_m),
            )
            for location, *rows in zip(locations, first, second, strict=True)
        ]


def _diagrams(press: Press, places: list[_PlaceRow]) -> list[tuple[_PlaceRow, Markup]]:
    """Draw each place's horizon, unless there are so many that they are left to the places' own pages."""
    if len(places) > _MOST_DIAGRAMS:
        return []
    return [(place, figure) for place in places if (figure := horizon_diagram(press, place.evenings))]


def _neighbour(press: Press, month: HijriMonth) -> tuple[str, str] | None:
    if press.calendar.start(month).year not in press.site.years:
        return None
    return urls.lunation(month.year, month.month), press.lang.hijri(month.year, month.month)
