"""The places, by province, regency and district."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from almanak.config.model import Location
from almanak.lookup.qibla import direction_of
from almanak.parsing.slugs import slugify
from almanak.places.place import Place
from almanak.places.regency import as_stated, district_of
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT
from almanak.wording.where import district_text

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
    address: str


class DirectoryArea(NamedTuple):
    """This is a regency or one of its districts, with the page on which its places begin."""

    regency: str
    district: str
    page: int

    @property
    def anchor(self) -> str:
        return slugify(f"{self.regency} {self.district}")


class DirectoryPage(NamedTuple):
    province: Province
    locations: tuple[Location, ...]
    sections: tuple[DirectoryArea, ...]
    """These are all the province's regencies, and the districts of those that are on this page."""


def former_pages(locations: Iterable[Location]) -> list[DirectoryPage]:
    """Return the pages of "other places" as release 1.0 had them, with each place of no stated regency.

    A place that was always brief was never on them.
    """
    once_full = (each for each in locations if each.full_years or not each.brief)
    return _paged("", [each for each in once_full if not as_stated(each.place).province])


def by_province(locations: Iterable[Location]) -> list[DirectoryPage]:
    provinces: defaultdict[str, list[Location]] = defaultdict(list)
    for location in locations:
        provinces[location.place.province or ""].append(location)
    names = sorted(provinces, key=lambda name: (not name, name))
    return [page for name in names for page in _paged(name, provinces[name])]


def _paged(name: str, locations: list[Location]) -> list[DirectoryPage]:
    areas = {each.slug: (_regency(each.place), district_of(each.place)) for each in locations}
    ordered = sorted(locations, key=lambda each: (areas[each.slug], each.place.name.casefold(), each.slug))
    parts = [tuple(ordered[start : start + _PAGE_PLACES]) for start in range(0, len(ordered), _PAGE_PLACES)]
    sections: dict[tuple[str, str], DirectoryArea] = {}
    for number, part in enumerate(parts, start=1):
        for regency, district in dict.fromkeys(areas[each.slug] for each in part):
            for area in ((regency, ""), (regency, district)) if regency else ():
                sections.setdefault(area, DirectoryArea(*area, number))
    pages = []
    for number, part in enumerate(parts, start=1):
        here = {_regency(each.place) for each in part}
        offered = tuple(each for each in sections.values() if not each.district or each.regency in here)
        pages.append(DirectoryPage(Province(name, len(ordered), len(parts), number), part, offered))
    return pages


def listed_place(lang: Language, location: Location) -> DirectoryListedPlace:
    place, direction = location.place, direction_of(location.place, location.qibla)
    return DirectoryListedPlace(
        place.name,
        urls.place(location.slug),
        ", ".join(filter(None, (district_text(lang, district_of(place)), _regency(place), place.province))),
        lang.dm(round(direction.azimuth_deg * 60) / 60 % 360) if direction.defined else NO_EVENT,
        location.address,
    )


def province_page(press: Press, page: DirectoryPage) -> Files:
    lang, province = press.lang, page.province
    regencies: dict[str, dict[str, list[DirectoryListedPlace]]] = {}
    for location in page.locations:
        districts = regencies.setdefault(_regency(location.place), {})
        districts.setdefault(district_of(location.place), []).append(listed_place(lang, location))
    return press.page(
        province.path(province.page),
        "site/front/province.html",
        title=province.title(lang),
        description=lang.t("front.province_description", province=province.title(lang)),
        province=province,
        regencies=regencies,
        sections={(each.regency, each.district): each for each in page.sections},
        # An owner's copy of the template may know only regencies.
        groups=[(regency, list(chain(*districts.values()))) for regency, districts in regencies.items()],
    )


def _regency(place: Place) -> str:
    """Return the regency that a smaller place lies in, or an empty text for a regency itself."""
    return "" if place.code == place.regency_code else place.regency or ""
