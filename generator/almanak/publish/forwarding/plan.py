"""What stays at an address that the almanac has left: a place's former folder, a dropped year's pages, and
the pages of a place that was made brief.

Static hosts share no way to declare a redirect, so each is a page of a few hundred bytes.
"""

import posixpath
from collections.abc import Iterator
from datetime import date
from html import escape

from almanak.config.model import Config, Location
from almanak.falak.clock import days_from
from almanak.falak.hijri_month import HijriMonth
from almanak.publish.featured import featured
from almanak.publish.hilal.groups import MOST_ON_A_PAGE, group_places
from almanak.publish.jobs import FORWARDING, Job, job
from almanak.render import links, urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.prayer.timetable import ramadans

_UNDATED_PAGES = (urls.qibla, urls.qibla_steps, urls.survey, urls.qibla_dial, urls.rashd, urls.perpetual)
_YEARLY_PAGES = (urls.place_hilal, urls.hilal_steps, urls.place_eclipses, urls.istiwa)


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    listed = featured(config)
    many = config.site.dropped_years and len(listed) > MOST_ON_A_PAGE
    groups = tuple(group.slug for group in group_places(listed)) if many else ()
    if config.site.dropped_years:
        yield job(f"{FORWARDING} site", _site_years, groups)
    for location in config.locations:
        if location.full_years:
            yield job(f"{FORWARDING} place {location.slug}", _made_brief, location)
        elif location.dropped_years and not location.brief:
            yield job(f"{FORWARDING} place {location.slug}", _place_years, location)


def at_former_slugs(press: Press, location: Location, files: Files) -> Files:
    """Return, for each former folder of a place, a redirect for each of its pages and a copy of its data.

    Calendars, the mosque's screen and other programs cannot follow a page's redirect.
    """
    former: Files = {}
    root = f"site/{press.prefix}"
    for slug in location.former_slugs:
        for full_path, data in files.items():
            path = full_path.removeprefix(root)
            old = urls.place(slug, path.removeprefix(urls.place(location.slug, "")))
            if path.endswith(".html"):
                former |= _redirects(press, {old: path})
            elif not path.endswith(".svg"):
                former |= press.file(old, data)
    return former


def _made_brief(press: Press, location: Location) -> Files:
    """Lead each page that a brief place had in full to the same timetable, or else to its front page."""
    own, targets = location.slug, {}
    kept = {month for year in press.site.prayer_years for month in ramadans(press, year)}
    for slug in (own, *location.former_slugs):
        others = [url(slug) for url in _UNDATED_PAGES]
        targets[urls.prayer(slug)] = urls.timetable(own)
        for year in location.full_years:
            others += [url(slug, year) for url in _YEARLY_PAGES]
            others += [urls.rukyat(slug, year, month) for month in press.calendar.months_starting_in(year)]
            for month in range(1, 13):
                others.append(urls.rashd_month(slug, year, month))
                period = urls.month_period(year, month) if year in press.site.prayer_years else ""
                targets[urls.prayer_month(slug, year, month)] = urls.timetable(own, period)
            for ramadan in ramadans(press, year):
                period = urls.ramadan_period(ramadan.year if ramadan in kept else None)
                targets[urls.imsakiyah(slug, ramadan.year)] = urls.timetable(own, period)
        targets |= dict.fromkeys(others, urls.place(own))
    return _redirects(press, targets)


def _place_years(press: Press, location: Location) -> Files:
    present, held, targets = press.site.present_year, press.site.held_years, {}
    kept = {month for year in press.site.prayer_years for month in ramadans(press, year)}
    for slug in (location.slug, *location.former_slugs):
        for year in location.dropped_years:
            for url in (urls.place_hilal, urls.place_eclipses):
                targets[url(slug, year)] = url(location.slug, present)
            sheets = (urls.rukyat(slug, year, month) for month in press.calendar.months_starting_in(year))
            for path in (urls.hilal_steps(slug, year), *sheets):
                targets[path] = urls.place_hilal(location.slug, present)
            if year not in held:
                targets[urls.istiwa(slug, year)] = urls.istiwa(location.slug, present)
            for monthly in (urls.rashd_month,) if year in held else (urls.rashd_month, urls.prayer_month):
                for month in range(1, 13):
                    targets[monthly(slug, year, month)] = monthly(location.slug, present, month)
            coming = urls.imsakiyah(location.slug, ramadans(press, present)[-1].year)
            for ramadan in set(ramadans(press, year)) - kept:
                targets[urls.imsakiyah(slug, ramadan.year)] = coming
    return _redirects(press, targets)


def _site_years(press: Press, groups: tuple[str, ...]) -> Files:
    present, targets = press.site.present_year, {}
    kept = {month for year in press.site.years for month in press.calendar.months_starting_in(year)}
    for year in press.site.dropped_years:
        for url in (urls.calendar_year, urls.eclipse_year):
            targets[url(year)] = url(present)
        for day in days_from(date(year, 1, 1), date(year, 12, 31)):
            targets[urls.ephemeris_day(day)] = urls.EPHEMERIS
        for month in set(press.calendar.months_starting_in(year)) - kept:
            targets |= dict.fromkeys(_lunation_pages(month, groups), urls.HILAL)
    return _redirects(press, targets)


def _lunation_pages(month: HijriMonth, groups: tuple[str, ...]) -> list[str]:
    return [urls.lunation(month.year, month.month), *(urls.hilal_places(month, group) for group in groups)]


def _redirects(press: Press, targets: dict[str, str]) -> Files:
    """Return a page at each path that sends the reader on to its target, with or without scripts."""
    text = escape(press.lang.t("front.moved"))
    files: Files = {}
    for path, target in targets.items():
        link = links.url_quoted(posixpath.relpath(f"/{target}", posixpath.dirname(f"/{path}")))
        page = (
            f'<!doctype html><html lang="{press.lang.code}"><meta charset="utf-8">'
            f'<meta name="robots" content="noindex"><meta http-equiv="refresh" content="0;url={link}">'
            f'<title>{text}</title><a href="{link}">{text}</a>\n'
        )
        files |= press.file(path, page.encode())
    return files
