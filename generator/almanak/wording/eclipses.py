"""Eclipses as plain text, for pages, books and the command alike."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache

from almanak.falak.clock import Clock
from almanak.falak.eclipse.local import LocalEclipse, Seen
from almanak.falak.eclipse.model import Event, GlobalEclipse
from almanak.falak.eclipse.search import eclipses_of_year, local_eclipses_of_year
from almanak.places.place import Place
from almanak.sky.ephemeris import Sky
from almanak.wording.clock_time import Shown, clock_text
from almanak.wording.language import Language


@dataclass(frozen=True)
class ContactRow:
    label: str
    time: str
    """The time has seconds, and the weekday or the zone too if that changes during the eclipse."""
    altitude: str
    azimuth: str
    above_horizon: bool
    peak: bool


@dataclass(frozen=True)
class ViewRow:
    name: str
    """The name follows the stage that the place sees: a total eclipse is partial at most places."""
    kind: str
    begins: str
    peak: str
    ends: str
    """`begins`, `peak` and `ends` are cut to the minute, as a clock shows them."""
    zone: str
    magnitude: str
    obscuration: str
    summary: str
    """The summary says in a few sentences what the other fields say."""
    contacts: tuple[ContactRow, ...]
    seen: Seen


@dataclass(frozen=True)
class EclipseRow:
    eclipse: GlobalEclipse
    anchor: str
    """The anchor is the eclipse's `id` on the year's page and on each place's."""
    name: str
    day: date
    """This is the day of the peak that is seen, or else of greatest eclipse."""
    date: str
    greatest: str
    """The time of greatest eclipse is written with its zone."""
    magnitude: str
    view: ViewRow | None = None
    """The view is None where the eclipse is not seen, or no place was named."""


def eclipse_rows(lang: Language, sky: Sky, year: int, clock: Clock) -> list[EclipseRow]:
    """Return a row for each eclipse of a year of UTC, with dates and times by `clock`."""
    return [_row(lang, eclipse, clock) for eclipse in eclipses_of_year(sky, year)]


@lru_cache(maxsize=16)
def place_eclipse_rows(lang: Language, sky: Sky, place: Place, year: int) -> tuple[EclipseRow, ...]:
    """Return a row for every eclipse of the place's year, whether or not it is seen there."""
    found = local_eclipses_of_year(sky, year, place.observer, place.clock)
    return tuple(local_row(lang, local, place.clock) for local in found)


def local_row(lang: Language, local: LocalEclipse, clock: Clock) -> EclipseRow:
    return _row(lang, local.eclipse, clock, _view(lang, local, local.seen, clock) if local.seen else None)


def event_label(lang: Language, eclipse: GlobalEclipse, event: Event, annular: bool = False) -> str:
    return lang.t(f"eclipses.{eclipse.body}.{event.replace('central', 'annular' if annular else 'total')}")


def to_the_second(clock: Clock, time_s: float) -> datetime:
    return clock.datetime(round(time_s))


def _row(lang: Language, eclipse: GlobalEclipse, clock: Clock, view: ViewRow | None = None) -> EclipseRow:
    greatest = to_the_second(clock, eclipse.greatest_s)
    day = (to_the_second(clock, view.seen.peak_s) if view else greatest).date()
    return EclipseRow(
        eclipse,
        anchor=f"{eclipse.body}-{Clock('UTC').datetime(eclipse.greatest_s).date()}",
        name=lang.t(f"eclipses.{eclipse.body}.{eclipse.kind}"),
        day=day,
        date=lang.date(day, weekday=True),
        greatest=f"{clock_text(greatest, Shown.NEAREST_SECOND)} {clock.abbreviation(eclipse.greatest_s)}",
        magnitude=_short_of_whole(lang, eclipse.magnitude, 1, 3),
        view=view,
    )


def _view(lang: Language, local: LocalEclipse, seen: Seen, clock: Clock) -> ViewRow:
    body = local.eclipse.body
    peak = to_the_second(clock, seen.peak_s)
    begins, ends = (to_the_second(clock, time_s) for time_s in seen.span_s)
    obscuration = (
        "100" if seen.obscuration == 1 else _short_of_whole(lang, 100 * seen.obscuration, 100, 1)
    ) + "%"
    zone = clock.abbreviation(seen.peak_s)

    def beside_peak(moment: datetime) -> str:
        notes = [lang.weekday(moment.date())] if moment.date() != peak.date() else []
        notes += [clock.abbreviation(moment.timestamp())] if moment.tzname() != peak.tzname() else []
        return clock_text(moment, Shown.CUT_TO_MINUTE) + (f" ({', '.join(notes)})" if notes else "")

    span = {
        "begins": beside_peak(begins),
        "peak": clock_text(peak, Shown.CUT_TO_MINUTE),
        "ends": beside_peak(ends),
        "zone": zone,
    }
    sentences = [
        lang.t(
            f"eclipses.{body}.{'faint' if seen.kind == 'penumbral' else 'seen'}",
            obscuration=obscuration,
            **span,
        )
    ]
    for event in ("rise", "set"):
        if (contact := local.contacts.get(event)) and seen.span_s[0] <= contact.time_s <= seen.span_s[1]:
            time = beside_peak(to_the_second(clock, contact.time_s))
            sentences.append(lang.t(f"eclipses.{body}.{event}s_eclipsed", time=time))
    return ViewRow(
        name=lang.t(f"eclipses.{body}.{seen.kind}"),
        kind=lang.t(f"eclipses.kinds.{seen.kind}"),
        magnitude=_short_of_whole(lang, seen.magnitude, 1, 3),
        obscuration=obscuration,
        summary=" ".join(sentences),
        contacts=_contacts(lang, local, seen, clock),
        seen=seen,
        **span,
    )


def _contacts(lang: Language, local: LocalEclipse, seen: Seen, clock: Clock) -> tuple[ContactRow, ...]:
    moments = [to_the_second(clock, contact.time_s) for contact in local.contacts.values()]
    two_days, two_zones = moments[0].date() != moments[-1].date(), moments[0].tzname() != moments[-1].tzname()
    annular = local.eclipse.body == "sun" and seen.discs.cover_radius_deg < seen.discs.radius_deg
    return tuple(
        ContactRow(
            event_label(lang, local.eclipse, event, annular),
            (f"{lang.weekday(moment.date(), short=True)} " if two_days else "")
            + clock_text(moment, Shown.NEAREST_SECOND)
            + (f" {clock.abbreviation(contact.time_s)}" if two_zones else ""),
            lang.degrees(contact.altitude_deg, 1),
            lang.degrees(round(contact.azimuth_deg, 1) % 360, 1),
            contact.above_horizon,
            peak=contact.time_s == seen.peak_s,
        )
        for (event, contact), moment in zip(local.contacts.items(), moments, strict=True)
    )


def _short_of_whole(lang: Language, value: float, whole: float, decimals: int) -> str:
    """Round a value, but never up to `whole`, since 100% is said only of a total eclipse."""
    return lang.number(min(value, whole - 10**-decimals) if value < whole else value, decimals)
