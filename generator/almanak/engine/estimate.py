"""What a whole build will make, and how long it will take, without making any of it.

The rates were measured job by job on places in Java. The tests hold the files and the size to real builds.
"""

from collections import Counter
from collections.abc import Iterable
from ctypes.util import find_library
from dataclasses import dataclass
from typing import NamedTuple

from almanak.config.model import Config, Site
from almanak.engine.runners.workers import worker_count
from almanak.messages import _, ngettext
from almanak.overrides.sources import read_overrides
from almanak.publish.exports.icalendar import MOST_BYTES

MANY_FILES, MANY_BYTES = 50_000, 10**9
"""A site beyond either of these is a burden to a small shared host."""


class _Rate(NamedTuple):
    files: float
    kb: float
    processor_s: float = 0


_Items = Iterable[tuple[float, _Rate]]

_SITE = _Rate(212, 1280, 4)
_SITE_YEAR = _Rate(2, 1580)
_LANGUAGE = _Rate(27, 250, 0.5)
_LANGUAGE_YEAR = _Rate(454, 7200, 3)
_DROPPED_YEAR = _Rate(380, 110)
_DAYS = _Rate(1, 7.5, 0.005)
_BRIEF_PAGES = _Rate(2, 14, 0.01)
_FULL_PAGES = _Rate(18, 138, 0.04)
_FULL_YEAR = _Rate(41.4, 460, 0.1)
_FORWARDED_YEAR = _Rate(41, 12, 0.01)
_FORWARDED_PAGES = _Rate(7, 2)
_ISTIWA_YEAR, _NIGHT_YEAR, _NIGHT_DAYS = _Rate(0, 58), _Rate(0, 90), _Rate(0, 2)
_ICALENDAR_YEAR_KB = 260
_WORKBOOKS = _Rate(2, 19)
# These have no words, so all languages share them.
_TABLES = {
    "csv": _Rate(1, 31),
    "json": _Rate(1, 118),
    "mawaqit": _Rate(13, 15),
    "mawaqit-standard": _Rate(13, 15),
}
_PDFS = {
    "weasyprint": {
        "poster": _Rate(1, 26, 0.5),
        "pocket": _Rate(1, 190, 4),
        "booklet": _Rate(1, 185, 0.3),
        "wall": _Rate(1, 91, 4),
        "regional": _Rate(1, 520, 10),
        "ephemeris": _Rate(1, 1590, 20),
    },
    "browser": {
        "poster": _Rate(1, 29, 0.2),
        "pocket": _Rate(1, 310, 1),
        "booklet": _Rate(1, 300, 0.3),
        "wall": _Rate(1, 194, 1),
        "regional": _Rate(1, 520, 4),
        "ephemeris": _Rate(1, 2770, 6),
    },
}
_REDUCED_LOGO_KB = 25


@dataclass(frozen=True)
class Estimate:
    """The files and the size are those of the public site. The time is that of a first build."""

    files: int
    size_bytes: int
    seconds: float
    wants_brief: bool
    """This is true if the site is too large, and a good part of it is full places."""

    @property
    def files_text(self) -> str:
        return _("about {count:,}", count=_rounded(self.files))

    @property
    def size_text(self) -> str:
        if self.size_bytes < MANY_BYTES:
            return _("about {size:,} MB", size=_rounded(self.size_bytes / 1e6))
        return _("about {size:,.1f} GB", size=self.size_bytes / 1e9)

    @property
    def time_text(self) -> str:
        minutes = self.seconds / 60
        if minutes < 0.75:
            return _("under a minute")
        if minutes < 100:
            count = round(minutes) if minutes < 10 else 5 * round(minutes / 5)
            return ngettext("about {count:,} minute", "about {count:,} minutes", count)
        return _("about {count:,} hours", count=round(minutes / 60))


def estimate(config: Config, pdf: bool = True) -> Estimate:
    site = config.site
    engine = _likely_engine(site.print.engine) if pdf else None
    full = _total(_full_places(config, engine))
    whole = _total([(1, full), *_site(config, engine), *_brief_places(config)])
    too_many = whole.files > MANY_FILES and full.files > whole.files / 5
    too_large = 1000 * whole.kb > MANY_BYTES and full.kb > whole.kb / 5
    seconds = whole.processor_s / worker_count(None)
    return Estimate(round(whole.files), round(1000 * whole.kb), seconds, too_many or too_large)


def _site(config: Config, engine: str | None) -> _Items:
    site = config.site
    languages, years = len(site.languages), len(site.years)
    own = [data for _name, data in read_overrides(config.path.parent)]
    own += [site.publisher.logo.data] if site.publisher.logo else []
    yield 1, _SITE
    yield 1, _Rate(len(own), sum(map(len, own)) / 1000)
    yield years, _SITE_YEAR
    yield languages, _LANGUAGE
    yield languages * years, _LANGUAGE_YEAR
    yield languages * len(site.dropped_years), _DROPPED_YEAR
    yield from _books(site, engine, ("regional", "ephemeris"), languages * years)


def _full_places(config: Config, engine: str | None) -> _Items:
    site, places = config.site, [each for each in config.locations if not each.brief]
    languages, years = len(site.languages), len(site.years)
    place_years = len(places) * years
    yield languages * len(places), _FULL_PAGES
    yield languages * len(places), _icalendar(site)
    yield languages * place_years, _FULL_YEAR
    yield languages * sum(len(each.dropped_years) for each in places), _FORWARDED_YEAR
    yield languages * years * sum(each.prayer.istiwa for each in places), _ISTIWA_YEAR
    yield years * sum(each.prayer.night for each in places), _NIGHT_YEAR
    yield place_years, _DAYS
    yield from ((place_years, rate) for name, rate in _TABLES.items() if name in site.exports)
    if "xlsx" in site.exports:
        yield languages * place_years, _WORKBOOKS
    yield from _books(site, engine, ("poster", "pocket", "booklet", "wall"), languages * place_years)


def _brief_places(config: Config) -> _Items:
    site, places = config.site, [each for each in config.locations if each.brief]
    languages, years = len(site.languages), len(site.prayer_years)
    yield languages * len(places), _BRIEF_PAGES
    yield years * len(places), _DAYS
    yield years * sum(each.prayer.night for each in places), _NIGHT_DAYS
    for full_years, count in Counter(len(each.full_years) for each in places if each.full_years).items():
        yield languages * count, _FORWARDED_PAGES
        yield languages * count, _icalendar(site)
        yield languages * count * full_years, _FORWARDED_YEAR


def _icalendar(site: Site) -> _Rate:
    years = min(len(site.years), MOST_BYTES // 1000 // _ICALENDAR_YEAR_KB)
    return _Rate(1, years * _ICALENDAR_YEAR_KB) if "ics" in site.exports else _Rate(0, 0)


def _books(site: Site, engine: str | None, kinds: tuple[str, ...], count: int) -> _Items:
    logo = site.publisher.logo
    whole_logo_kb = len(logo.data) / 1000 if logo else 0
    for kind in kinds:
        if engine and kind in ("poster", *site.print.editions):
            # Only a book with a cover has a copy for the print shop.
            rate, has_cover = _PDFS[engine][kind], kind not in ("poster", "ephemeris")
            copies = 2 if has_cover and site.print.for_print_shop else 1
            logo_kb = whole_logo_kb if kind == "ephemeris" else min(whole_logo_kb, _REDUCED_LOGO_KB)
            yield count, _Rate(copies, copies * (rate.kb + logo_kb), rate.processor_s)


def _likely_engine(wanted: str) -> str:
    """Tell which engine a build will take, without starting either."""
    return wanted if wanted in _PDFS else "weasyprint" if find_library("pango-1.0") else "browser"


def _total(items: _Items) -> _Rate:
    scaled = [[count * each for each in rate] for count, rate in items]
    return _Rate(*map(sum, zip(*scaled, strict=True)))


def _rounded(number: float) -> int:
    """Keep two figures, since an estimate has no more."""
    return round(float(f"{number:.2g}"))
