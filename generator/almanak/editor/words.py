"""The editor's words, in the language of the commands. They are shown at once, so they are plain text."""

from almanak import messages
from almanak.wording.language import Language, packaged_language

_ = messages.say


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    return messages.translate(messages.ngettext(singular, plural, count, **values))


def lang() -> Language:
    """Return the almanac's own words and notation in that language."""
    return packaged_language(messages.present_language())
