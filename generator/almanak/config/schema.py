"""The top-level keys of the configuration."""

import re
from collections.abc import Collection
from typing import Annotated, Any
from urllib.parse import urlsplit

from almanak.config.checking.section import FileName, Many, Section, Text, one_of, parsed
from almanak.config.model import Publisher, Site
from almanak.config.sections.calendar import CalendarSection
from almanak.config.sections.exports import DEFAULT_EXPORTS, Exports
from almanak.config.sections.prayer import PrayerSection
from almanak.config.sections.printing import PrintSection
from almanak.config.sections.qibla import QiblaSection
from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.numbers import plain_signs
from almanak.parsing.text import quoted
from almanak.places.gazetteer import GAZETTEER_EDITIONS
from almanak.today import today

FORMAT_VERSION = "1"
PagesKind = Annotated[str, one_of(_("kind of pages"), ("full", "brief"))]


def parse_years(text: str) -> tuple[int, ...]:
    """Read `2027`, `2027-2030`, `this`, `next`, or several of these with commas between."""
    relative = {"this": today().year, "next": today().year + 1}
    years: set[int] = set()
    for part in plain_signs(text).lower().split(",", 200):
        span = re.fullmatch(r" ?(\d{4}|this|next)(?: ?- ?(\d{4}|this|next))? ?", part)
        if not span:
            raise InputError(
                _("{part} is not a year. Write 2027, 2027-2030, this or next.", part=quoted(part))
            )
        first, last = (relative.get(end) or int(end) for end in (span[1], span[2] or span[1]))
        if last < first:
            raise InputError(
                _("{part} runs backwards. Write {last}-{first}.", part=quoted(part), last=last, first=first)
            )
        if 1300 <= first < 1600:
            raise InputError(
                _(
                    "{first} looks like a Hijri year. Give Gregorian years; their Hijri months follow.",
                    first=first,
                )
            )
        years.update(range(first, last + 1))
    return tuple(years)


def _parse_base_url(text: str) -> str:
    remedy = _("Write the site's whole address, such as https://example.org/almanak/.")
    if not re.fullmatch(r"https?://[a-z\d][a-z\d.-]*(:\d+)?(/[\w.~%+@/-]*)?", text, re.ASCII | re.IGNORECASE):
        raise InputError(
            _("{text} is not the address of a folder on the web. {remedy}", text=quoted(text), remedy=remedy)
        )
    if urlsplit(text).path.endswith((".html", ".php")) or len(text) > 200:
        raise InputError(_("{text} names a page, or is too long. {remedy}", text=quoted(text), remedy=remedy))
    return text.rstrip("/") + "/"


def _parse_colour(text: str) -> str:
    digits = text.lower().removeprefix("#")
    if not re.fullmatch("([0-9a-f]{3}){1,2}", digits):
        raise InputError(
            _('{text} is not a colour. Write red, green and blue in hex, as "#0f5c4d".', text=quoted(text))
        )
    return "#" + (digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))


class PublisherSection(Section):
    name: Text = ""
    address: Text = ""
    logo: FileName | None = None
    colour: Annotated[str, parsed(_parse_colour)] = Publisher.colour


class Root(Section):
    """This is the file's top level. A key of type `Any` is read by itself, so its mistakes hide no others."""

    version: Any = None
    title: Text = Site.title
    publisher: Any = None
    base_url: Annotated[str, parsed(_parse_base_url)] = ""
    former_base_url: Many[Annotated[str, parsed(_parse_base_url)]] = ()
    languages: Many[Text] = Site.languages
    years: Many[Text] = ()
    ephemeris: FileName | None = None
    gazetteer: Annotated[str, one_of(_("gazetteer"), GAZETTEER_EDITIONS)] = Site.gazetteer
    qibla: QiblaSection | None = None
    prayer: PrayerSection | None = None
    calendar: CalendarSection | None = None
    pages: PagesKind = Site.pages
    exports: Exports = DEFAULT_EXPORTS
    print: PrintSection | None = None
    locations: Any = None
    certificates: Any = None
    withdrawn: Any = None

    @classmethod
    def inner_keys(cls) -> dict[str, Collection[str]]:
        return {
            "publisher": PublisherSection.model_fields,
            "qibla": QiblaSection.model_fields,
            "prayer": PrayerSection.model_fields,
            "calendar": CalendarSection.model_fields,
            "print": PrintSection.model_fields,
            "locations": ("province", "districts", "file", "latitude", "longitude", "coordinates"),
        }
