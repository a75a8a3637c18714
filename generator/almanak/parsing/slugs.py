"""Names for files and addresses that are safe on every system, whatever text they come from."""

import re
from hashlib import sha256

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.text import quoted, words

LONGEST_SLUG = 64
_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")  # Windows has no file of these names.


def slugify(text: str, fallback: str = "tempat") -> str:
    """Return a safe name for a file or address: `Masjid Al-Ma’ruf` becomes `masjid-al-maruf`.

    Where letters would be lost, a fingerprint of the whole text is added, to keep different names apart.
    """
    spoken = words(text)
    slug = "-".join(re.findall("[a-z0-9]+", " ".join(spoken)))
    whole = all(word.isascii() for word in spoken) and 0 < len(slug) <= LONGEST_SLUG
    return slug if whole and not _DEVICE.fullmatch(slug) else with_fingerprint(slug or fallback, text)


def with_fingerprint(slug: str, text: str) -> str:
    return f"{slug[: LONGEST_SLUG - 9].rstrip('-')}-{sha256(text.encode()).hexdigest()[:8]}"


def parse_slug(text: str) -> str:
    if text != slugify(text):
        raise InputError(
            _(
                "{text} cannot be a folder's name. Use up to {longest_slug} small letters, digits and "
                'hyphens, such as "{example}".',
                text=quoted(text),
                longest_slug=LONGEST_SLUG,
                example=slugify(text),
            )
        )
    return text
