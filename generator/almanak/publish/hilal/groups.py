"""A long list of places, cut into tables that each fit a page."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from almanak.config.model import Location
from almanak.parsing.slugs import slugify
from almanak.places.regency import as_stated
from almanak.wording.language import Language

MOST_ON_A_PAGE = 50


@dataclass(frozen=True)
class Group:
    slug: str
    province: str
    """The province's name is empty for the places that have none."""
    span: str
    """Where a province takes several pages, these are the first and the last name on this one."""

    def title(self, lang: Language) -> str:
        province = self.province or lang.t("hilal.report.elsewhere")
        return f"{province}, {self.span}" if self.span else province


def group_places(locations: Sequence[Location]) -> dict[Group, tuple[Location, ...]]:
    """Group by the province that was stated. One that is found from a pin must not move a published table."""
    provinces: dict[str, list[Location]] = defaultdict(list)
    for location in locations:
        provinces[slugify(as_stated(location.place).province or "", "tempat")].append(location)
    groups = {}
    for slug, members in provinces.items():
        for start in range(0, len(members), MOST_ON_A_PAGE):
            part = tuple(members[start : start + MOST_ON_A_PAGE])
            first, last = as_stated(part[0].place), as_stated(part[-1].place)
            several = len(members) > MOST_ON_A_PAGE
            ends = (first.name, last.name) if first.regency == last.regency else (first.regency, last.regency)
            # A slug has no underscore, so a numbered page cannot take another province's address.
            numbered = f"{slug}_{start // MOST_ON_A_PAGE + 1}" if start else slug
            span = f"{ends[0] or first.name} – {ends[1] or last.name}" if several else ""
            groups[Group(numbered, first.province or "", span)] = part
    return groups
