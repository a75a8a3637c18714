"""A year's eclipses across the site's places."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from almanak.config.model import Location
from almanak.falak.clock import Clock
from almanak.falak.eclipse.local import local_eclipse
from almanak.falak.eclipse.model import Event
from almanak.places.place import Place
from almanak.render import urls
from almanak.render.press import Press
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.eclipses import EclipseRow, ViewRow, eclipse_rows, event_label, local_row, to_the_second
from almanak.wording.language import Language

_MOST_PLACES = 40
_MOST_ZONES = 3


@dataclass(frozen=True)
class Selection:
    """A page about the whole site has room for these places and clocks."""

    places: tuple[tuple[str, Place], ...]
    """This holds each place's slug and the place, from west to east."""
    every_place: bool
    clocks: tuple[Clock, ...]
    """This holds the places' clocks, with the most common one first."""
    abridged: bool = False
    """This is true if the site has brief places, which were not among those to select from."""
    brief: tuple[str, ...] = ()
    """These slugs are of selected places that are brief all the same, and so have no eclipse pages."""


@dataclass(frozen=True)
class Overview:
    row: EclipseRow
    zones: list[str]
    stages: list[tuple[str, list[str]]]
    """Each stage begins everywhere at once, and is given by the clocks of each of `zones`."""
    point: str
    views: list[tuple[str, str, ViewRow]]
    """Each place that sees the eclipse has its name, its page and what it sees."""


def select_places(locations: Sequence[Location]) -> Selection:
    """Select every place or, from a long list, an even spread of them from west to east."""
    ordered = sorted(locations, key=lambda location: (location.place.longitude_deg, location.slug))
    if len(ordered) > _MOST_PLACES:
        ordered = [ordered[step * (len(ordered) - 1) // (_MOST_PLACES - 1)] for step in range(_MOST_PLACES)]
    zones = Counter(location.place.timezone for location in ordered)
    return Selection(
        tuple((location.slug, location.place) for location in ordered),
        every_place=len(ordered) == len(locations),
        clocks=tuple(Clock(zone) for zone, _ in zones.most_common()) or (Clock("UTC"),),
    )


def overviews(press: Press, year: int, selection: Selection) -> list[Overview]:
    return [
        _overview(press, row, selection)
        for row in eclipse_rows(press.lang, press.sky, year, selection.clocks[0])
    ]


def _overview(press: Press, row: EclipseRow, selection: Selection) -> Overview:
    lang, eclipse = press.lang, row.eclipse
    # Asia/Jakarta and Asia/Pontianak are one column, WIB.
    named: dict[str, Clock] = {}
    for clock in selection.clocks:
        named.setdefault(clock.abbreviation(eclipse.greatest_s), clock)
    clocks = dict(list(named.items())[:_MOST_ZONES])
    zones = sorted(clocks, key=lambda zone: float(clocks[zone].offset_s(eclipse.greatest_s)))
    if "UTC" not in clocks:
        zones.insert(0, "UTC")
        clocks["UTC"] = Clock("UTC")
    stages = _stages(lang, row, [clocks[zone] for zone in zones])
    views = []
    for slug, place in selection.places:
        local = local_row(lang, local_eclipse(press.sky, eclipse, place.observer), place.clock)
        if local.view:
            # Near New Year, the place's year may be one that the site does not have.
            year = local.day.year
            page = (
                f"{urls.place_eclipses(slug, year)}#{row.anchor}"
                if year in press.site.years and slug not in selection.brief
                else urls.place(slug)
            )
            views.append((place.name, page, local.view))
    latitude = _coordinate(lang, eclipse.latitude_deg, "common.north", "common.south")
    longitude = _coordinate(lang, eclipse.longitude_deg, "common.east", "common.west")
    return Overview(row, zones, stages, f"{latitude}, {longitude}", views)


def _coordinate(lang: Language, angle_deg: float, plus: str, minus: str) -> str:
    """Write a coordinate to a tenth of a degree, since the point of greatest eclipse is no sharper."""
    return f"{lang.degrees(abs(angle_deg), 1)}\N{NO-BREAK SPACE}{lang.t(minus if angle_deg < 0 else plus)}"


def _stages(lang: Language, row: EclipseRow, clocks: list[Clock]) -> list[tuple[str, list[str]]]:
    eclipse = row.eclipse

    def cell(clock: Clock, time_s: float) -> str:
        moment = to_the_second(clock, time_s)
        text = clock_text(moment, Shown.NEAREST_SECOND)
        if moment.date() != row.day:
            text = f"{lang.weekday(moment.date(), short=True)} {text}"
        zone = clock.abbreviation(time_s)
        return text if zone == clock.abbreviation(eclipse.greatest_s) else f"{text} {zone}"

    times_s: dict[Event, float] = eclipse.contacts_s or {"greatest": eclipse.greatest_s}
    return [
        (event_label(lang, eclipse, event), [cell(clock, time_s) for clock in clocks])
        for event, time_s in times_s.items()
    ]
