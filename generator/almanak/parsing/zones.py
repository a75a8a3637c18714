"""Time zones as people name them."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache

from almanak.errors import InputError
from almanak.falak.clock import zone_names
from almanak.messages import _
from almanak.parsing.numbers import plain_signs
from almanak.parsing.text import quoted

INDONESIAN_ZONES = {"WIB": "Asia/Jakarta", "WITA": "Asia/Makassar", "WIT": "Asia/Jayapura"}
_OFFSET = re.compile(r"(?:utc|gmt)? ?([+-]?) ?(\d\d?)(?::?([0-5]\d))?")


@lru_cache(maxsize=1024)
def parse_zone(text: str) -> str:
    """Return the name that `Clock` takes, from `WITA`, `Asia/Makassar`, `UTC+8` or `+08:00`, in any case."""
    plain = plain_signs(text).casefold()
    if offset := _OFFSET.fullmatch(plain):
        if int(offset[2]) <= 14:
            return f"UTC{offset[1] or '+'}{int(offset[2]):02}:{offset[3] or '00'}"
    elif zone := _names().get(plain.replace(" ", "_")):
        return zone
    cities = {key.rpartition("/")[2]: zone for key, zone in _names().items()}
    cities |= {key.casefold(): key for key in INDONESIAN_ZONES}
    nearest = get_close_matches(plain.rpartition("/")[2][:100], cities, n=1, cutoff=0.7)
    remedy = _("Use WIB, WITA, WIT, a name such as Europe/Amsterdam, or UTC+05:30.")
    if nearest:
        remedy = _('Did you mean "{name}"?', name=cities[nearest[0]])
    raise InputError(_("unknown time zone {text}. {remedy}", text=quoted(text), remedy=remedy))


@cache
def _names() -> dict[str, str]:
    # Without a slash, only UTC: "EST" has no summer time and "GMT+0" is an offset, so neither is a region.
    names = {zone.casefold(): zone for zone in zone_names() if "/" in zone} | {"utc": "UTC", "gmt": "UTC"}
    return names | {key.casefold(): zone for key, zone in INDONESIAN_ZONES.items()}
