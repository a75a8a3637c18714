"""The gettext catalogues, read as they are written.

There is no compiled copy to be forgotten or to go stale. Babel writes the files, but takes longer to import
than a look-up takes to run, so they are read here; a test holds this reader to Babel's.
"""

import json
import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
_TEXT = r'((?:".*"\n)+)'
_ENTRY = re.compile(rf"^msgid {_TEXT}(?:msgid_plural {_TEXT})?msgstr(?:\[0\])? {_TEXT}", re.MULTILINE)


@cache
def catalogue(code: str) -> dict[str, str]:
    """Return a language's translations by their English text. English itself has none."""
    translations: dict[str, str] = {}
    for path in sorted((FOLDER / code).glob("*.po"), reverse=True):
        translations |= read_catalogue(path)
    return translations


def read_catalogue(path: Path) -> dict[str, str]:
    """Return the translations in one file. Indonesian has one form for both the singular and the plural."""
    translations: dict[str, str] = {}
    for singular, plural, translation in _ENTRY.findall(path.read_text("utf-8") + "\n"):
        if text := _unquoted(translation):
            translations |= {english: text for english in map(_unquoted, (singular, plural)) if english}
    return translations


def _unquoted(lines: str) -> str:
    text = lines.replace('"\n"', "")[1:-2]
    return str(json.loads(f'"{text}"')) if "\\" in text else text
