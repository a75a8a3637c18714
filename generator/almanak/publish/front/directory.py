"""The places, by province."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from almanak.config.model import Location
from almanak.lookup.qibla import direction_of
from almanak.parsing.slugs import slugify
from almanak.places.place import Place
from almanak.places.regency import as_stated
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT

# The province with the most districts has under 700, so only lists of mosques are split.
_PAGE_PLACES = 800
_ELSEWHERE = "lainnya"


@dataclass(frozen=True)
class Province:
    """This is one page of a province's list. Its name is empty for places that have no province."""

    name: str
    places: int
    pages: int
    page: int = 1

    def path(self, page: int) -> str:
        slug = slugify(self.name) if self.name else _ELSEWHERE
        return urls.province(slug if page == 1 else f"{slug}-{page}")

    def title(self, lang: Language) -> str:
        return self.name or lang.t("front.elsewhere")


class DirectoryListedPlace(NamedTuple):
    name: str
    path: str
    region: str
    qibla: str


def former_pages(locations: Iterable[Location]) -> dict[Province, tuple[Location, ...]]:
    """Return the pages of "other places" as release 1.0 had them, with each place of no stated regency."""
    unstated = (each for each in locations if not as_stated(each.place).province)
    return _paged({"": _in_order(unstated)})


def by_province(locations: Iterable[Location]) -> dict[Province, tuple[Location, ...]]:
    provinces: defaultdict[str, list[Location]] = defaultdict(list)
    for location in _in_order(locations):
        provinces[location.place.province or ""].append(location)
    return _paged(provinces)


def _in_order(locations: Iterable[Location]) -> list[Location]:
    return sorted(locations, key=lambda each: (_regency(each.place), each.place.name.casefold(), each.slug))


def _paged(provinces: dict[str, list[Location]]) -> dict[Province, tuple[Location, ...]]:
    pages = {}
    for name in sorted(provinces, key=lambda name: (not name, name)):
        starts = range(0, len(provinces[name]), _PAGE_PLACES)
        for page, start in enumerate(starts, start=1):
            province = Province(name, len(provinces[name]), len(starts), page)
            pages[province] = tuple(provinces[name][start : start + _PAGE_PLACES])
    return pages


def listed_place(lang: Language, location: Location) -> DirectoryListedPlace:
    place, direction = location.place, direction_of(location.place, location.qibla)
    return DirectoryListedPlace(
        place.name,
        urls.place(location.slug),
        ", ".join(filter(None, (_regency(place), place.province))),
        lang.dm(round(direction.azimuth_deg * 60) / 60 % 360) if direction.defined else NO_EVENT,
    )


def province_page(press: Press, province: Province, locations: tuple[Location, ...]) -> Files:
    lang = press.lang
    groups = groupby(locations, key=lambda location: _regency(location.place))
    return press.page(
        province.path(province.page),
        "site/front/province.html",
        title=province.title(lang),
        description=lang.t("front.province_description", province=province.title(lang)),
        province=province,
        groups=[(regency, [listed_place(lang, each) for each in group]) for regency, group in groups],
    )


def _regency(place: Place) -> str:
    """Return the regency that a smaller place lies in, or an empty text for a regency itself."""
    return "" if place.code == place.regency_code else place.regency or ""
