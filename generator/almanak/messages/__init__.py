"""What the program says to the person who runs it, in that person's language.

The published almanac has its own words, in `content/`. Nothing in this package reaches a published byte.
"""

from almanak.messages.foreign import system_failure, system_reason, yaml_problem
from almanak.messages.language import LANGUAGES, present_language, set_language, speaking
from almanak.messages.message import (
    Message,
    _,
    all_of,
    any_of,
    join,
    ngettext,
    passed_on,
    prefixed,
    say,
    translate,
)
from almanak.messages.notes import Note, as_warning, lines_of, located, notes_of

__all__ = [
    "LANGUAGES",
    "Message",
    "Note",
    "_",
    "all_of",
    "any_of",
    "as_warning",
    "join",
    "lines_of",
    "located",
    "ngettext",
    "notes_of",
    "passed_on",
    "prefixed",
    "present_language",
    "say",
    "set_language",
    "speaking",
    "system_failure",
    "system_reason",
    "translate",
    "yaml_problem",
]
