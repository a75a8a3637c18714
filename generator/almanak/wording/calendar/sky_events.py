"""What a calendar says of the sky: the Moon's phases, eclipses, the yearly rashd and days without shadow."""

from collections.abc import Iterator, Sequence
from datetime import date
from statistics import mode
from typing import NamedTuple

from almanak.config.model import Location
from almanak.falak.clock import Clock
from almanak.falak.eclipse.local import local_eclipse
from almanak.falak.quarters import Phase, quarters
from almanak.falak.rashd.yearly import yearly_transits
from almanak.falak.shadowless import shadowless_noons_s
from almanak.lookup.rashd import list_transits
from almanak.places.place import Place
from almanak.wording.calendar.occasions import Listed
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.context import Context
from almanak.wording.eclipses import EclipseRow, eclipse_rows, place_eclipse_rows


class Moment(NamedTuple):
    day: date
    time: str
    zone: str


class PhaseRow(NamedTuple):
    phase: Phase
    name: str
    """A new Moon is named as the conjunction of its Hijri month."""
    at: Moment


def phase_rows(context: Context, year: int, clock: Clock) -> list[PhaseRow]:
    lang = context.lang
    rows = (
        PhaseRow(
            each.phase,
            lang.t(f"agenda.phases.{each.phase}", month=lang.hijri_month(each.month.month)),
            _moment(clock, each.time_s),
        )
        for each in quarters(context.sky, year)
    )
    return [row for row in rows if row.at.day.year == year]


def shadowless_days(context: Context, place: Place, year: int) -> list[Moment]:
    noons_s = shadowless_noons_s(context.sky, year, place.latitude_deg, place.longitude_deg)
    # The seconds are cut off, as in BMKG's announcements.
    return [_moment(place.clock, noon_s // 60 * 60) for noon_s in noons_s]


def place_events(context: Context, location: Location, year: int) -> Iterator[Listed]:
    """Yield a year's eclipses, the yearly rashd that the place can use, and its days without shadow."""
    lang, place = context.lang, location.place
    for row in place_eclipse_rows(lang, context.sky, place, year):
        if view := row.view:
            times = {"begins": view.begins, "ends": view.ends, "zone": view.zone}
            yield _listed(row.day, lang.t("agenda.eclipse_seen", name=view.name, **times))
        else:
            yield _listed(row.day, lang.t("agenda.eclipse_unseen", name=row.name))
    for transit in list_transits(context.sky, year, place, location.qibla):
        if transit.error_arcmin is not None:
            yield _timed(context, "agenda.rashd", _moment(place.clock, transit.time.timestamp()))
    for moment in shadowless_days(context, place, year):
        yield _timed(context, "agenda.shadowless.event", moment)


def world_events(context: Context, year: int, clock: Clock, places: Sequence[Place]) -> Iterator[Listed]:
    """Yield a year's eclipses, saying whether `places` see them, and its yearly rashd, timed by `clock`."""
    for row in eclipse_rows(context.lang, context.sky, year, clock):
        if row.day.year == year:
            yield _listed(row.day, _eclipse_text(context, row, places))
    qibla = context.site.qibla
    for transit in yearly_transits(context.sky, year, qibla.kaaba, qibla.ellipsoid):
        yield _timed(context, f"agenda.transit.{transit.kind}", _moment(clock, transit.time_s))


def _eclipse_text(context: Context, row: EclipseRow, places: Sequence[Place]) -> str:
    """Name an eclipse as most of the places that see it do, since a total one may be partial here."""
    lang = context.lang
    local = (local_eclipse(context.sky, row.eclipse, place.observer) for place in places)
    kinds = [each.seen.kind for each in local if each.seen]
    if not kinds:
        return lang.t("agenda.eclipse_in_area.none", name=row.name)
    name = lang.t(f"eclipses.{row.eclipse.body}.{mode(kinds)}")
    return lang.t(f"agenda.eclipse_in_area.{'all' if len(kinds) == len(places) else 'some'}", name=name)


def _moment(clock: Clock, time_s: float) -> Moment:
    # Rounding the instant, and not its text, keeps 23:59:45 from reading as 00:00 of the day that is ending.
    rounded = clock.datetime(time_s + 30)
    return Moment(rounded.date(), clock_text(rounded, Shown.CUT_TO_MINUTE), clock.abbreviation(time_s))


def _timed(context: Context, key: str, moment: Moment) -> Listed:
    return _listed(moment.day, context.lang.t(key, time=moment.time, zone=moment.zone))


def _listed(day: date, text: str) -> Listed:
    return Listed(day, str(day.day), text, "celestial")
