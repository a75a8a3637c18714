"""The list of downloads on a place's prayer page."""

import re
from dataclasses import dataclass

from almanak.config.model import Location
from almanak.publish.exports.mawaqit import MAWAQIT_EXPORTS
from almanak.render import urls
from almanak.render.press import Press


@dataclass(frozen=True)
class Link:
    label: str
    path: str = ""
    """The path starts from the site's root."""
    file_name: str = ""
    """A browser saves the file under this name."""
    address: str = ""
    """If this full address is given, it is used in place of `path`."""


@dataclass(frozen=True)
class Download:
    name: str
    note: str
    links: list[Link]


def downloads(press: Press, location: Location) -> list[Download]:
    t, slug, years = press.lang.t, location.slug, press.site.years
    found = []
    for export in press.site.exports:
        name, note = t(f"exports.{export}.name"), t(f"exports.{export}.note")
        if export in MAWAQIT_EXPORTS:
            found += [
                Download(f"{name} · {year}", note, _mawaqit(press, slug, year, export)) for year in years
            ]
        elif export == "ics":
            found.append(Download(name, note, _icalendar(press, slug)))
        else:
            prefix = press.prefix if export == "xlsx" else ""
            links = [
                Link(
                    str(year),
                    prefix + urls.prayer_export(slug, year, export),
                    f"salat-{slug}-{year}.{export}",
                )
                for year in years
            ]
            found.append(Download(name, note, links))
    return found


def _icalendar(press: Press, slug: str) -> list[Link]:
    links = [Link(press.lang.t("exports.download"), press.prefix + urls.icalendar(slug), f"salat-{slug}.ics")]
    if address := press.public_url(urls.icalendar(slug)):
        links.append(Link(press.lang.t("exports.subscribe"), address=re.sub("^https?", "webcal", address)))
    return links


def _mawaqit(press: Press, slug: str, year: int, export: str) -> list[Link]:
    months = (
        Link(
            press.lang.month(month, short=True),
            urls.mawaqit_month(slug, year, export, month),
            f"{month:02}.csv",
        )
        for month in range(1, 13)
    )
    return [
        *months,
        Link(press.lang.t("exports.notes"), press.prefix + urls.mawaqit_notes(slug, year, export)),
    ]
