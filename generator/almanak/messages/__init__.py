"""What the program says to the person who runs it, in that person's language.

The published almanac has its own words, in `content/`. Nothing in this package reaches a published byte.
"""

from almanak.messages.language import LANGUAGES, present_language, set_language, speaking
from almanak.messages.message import Message, _, join, ngettext, prefixed, say, translate
from almanak.messages.notes import Note, as_warning, located, notes_of

__all__ = [
    "LANGUAGES",
    "Message",
    "Note",
    "_",
    "as_warning",
    "join",
    "located",
    "ngettext",
    "notes_of",
    "prefixed",
    "present_language",
    "say",
    "set_language",
    "speaking",
    "translate",
]
