"""What the program says to the person who runs it, in that person's language.

The published almanac has its own words, in `content/`. Nothing in this package reaches a published byte.
"""

from almanak.messages.findings import Finding, about_place, as_warning, findings_of, lines_of, located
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
    unfilled,
)

__all__ = [
    "LANGUAGES",
    "Finding",
    "Message",
    "_",
    "about_place",
    "all_of",
    "any_of",
    "as_warning",
    "findings_of",
    "join",
    "lines_of",
    "located",
    "ngettext",
    "passed_on",
    "prefixed",
    "present_language",
    "say",
    "set_language",
    "speaking",
    "system_failure",
    "system_reason",
    "translate",
    "unfilled",
    "yaml_problem",
]
