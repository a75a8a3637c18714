"""The index that the place search reads."""

from almanak.config.model import Location
from almanak.places.place import Place
from almanak.places.regency import district_of
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press

_DECIMALS = 4  # This is about 10 m, as near as a phone knows where it is.


def index_file(press: Press, locations: tuple[Location, ...]) -> Files:
    """Make the index of places. Equal matches keep its order: regencies first, then by name."""
    regions: dict[str, int] = {}
    districts: dict[str, int] = {}
    places = [
        (
            each.place.name,
            each.slug,
            regions.setdefault(_region(each.place), len(regions)),
            districts.setdefault(district_of(each.place), len(districts)),
            round(each.place.latitude_deg, _DECIMALS),
            round(each.place.longitude_deg, _DECIMALS),
            *filter(None, [each.address]),
        )
        for each in sorted(locations, key=_order)
    ]
    index = {"regions": list(regions), "districts": list(districts), "places": places}
    return press.file(urls.PLACES_DATA, given(index))


def _order(location: Location) -> tuple[bool, str, str]:
    place = location.place
    return place.name != place.regency, place.name.casefold(), location.slug


def _region(place: Place) -> str:
    return ", ".join(name for name in (place.regency, place.province) if name and name != place.name)
