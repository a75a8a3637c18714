"""Where a place is, in the words that tell it from its namesakes."""

from almanak.places.place import Place
from almanak.places.regency import district_of
from almanak.wording.language import Language


def district_text(lang: Language, district: str) -> str:
    """Name a pin's district as one that it is near, since it is found from villages and not from borders."""
    return lang.t("front.near", district=district) if district else ""


def region_text(lang: Language, place: Place) -> str:
    """Return the district, the regency and the province, as far as they are known."""
    regency = place.regency if place.regency != place.name else ""
    return ", ".join(filter(None, (district_text(lang, district_of(place)), regency, place.province)))
