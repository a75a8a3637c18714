"""Typed text: tidied for use, folded for comparison, and quoted for messages."""

import re
import unicodedata

# Controls, which XML and terminals cannot take, and marks that hide text or reverse what follows it.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069"
    "\ud800-\udfff\ufeff\ufffe\uffff]"
)
_QUOTED_LENGTH = 60


def clean(text: str) -> str:
    """Return the text on one line, with single spaces and no invisible characters."""
    return unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", text).split()))


def words(text: str) -> list[str]:
    """Split text into its words, in lower case and without accents, apostrophes or punctuation."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", clean(text).replace("´", ""))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", re.sub("['`‘’ʼʻʾʿ]", "", text).casefold())


def quoted(text: str) -> str:
    """Return the user's text in quotation marks for a message, cleaned and cut short if it is long."""
    text = clean(text[: 10 * _QUOTED_LENGTH])
    return f'"{text[:_QUOTED_LENGTH]}…"' if len(text) > _QUOTED_LENGTH else f'"{text}"'
