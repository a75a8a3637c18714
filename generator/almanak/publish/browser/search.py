"""The index that the place search reads."""

from almanak.config.model import Location
from almanak.places.place import Place
from almanak.publish.browser.scripts import given
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press


def index_file(press: Press, locations: tuple[Location, ...]) -> Files:
    """Make the index of places. Equal matches keep its order: regencies first, then by name."""
    regions: dict[str, int] = {}
    places = [
        (each.place.name, each.slug, regions.setdefault(_region(each.place), len(regions)))
        for each in sorted(locations, key=_order)
    ]
    return press.file(urls.PLACES_DATA, given({"regions": list(regions), "places": places}))


def _order(location: Location) -> tuple[bool, str, str]:
    place = location.place
    return place.name != place.regency, place.name.casefold(), location.slug


def _region(place: Place) -> str:
    return ", ".join(name for name in (place.regency, place.province) if name and name != place.name)
