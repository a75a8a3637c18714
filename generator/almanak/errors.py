"""Errors that are shown to the user as a message, never as a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches

from almanak.messages import _


class AlmanakError(Exception):
    """Something outside the input went wrong, such as a full disk. The exit status is 1."""


class InputError(AlmanakError, ValueError):
    """The input is wrong. Each line of the message says where, what, and how to mend it. The status is 2."""


def unknown(kind: str, text: str, known: Iterable[str]) -> InputError:
    """Return the error for a name that is not among `known`. It suggests the nearest, or lists them all."""
    names = list(known)
    if (meant := nearest(text, names)) is not None:
        remedy = _('Did you mean "{name}"?', name=meant)
    else:
        remedy = _("Use one of: {names}.", names=", ".join(names))
    return InputError(_('unknown {kind} "{text}". {remedy}', kind=kind, text=text, remedy=remedy))


def nearest(text: str, known: Iterable[str]) -> str | None:
    """Return the name that `text` is probably a misspelling of, if there is one."""
    return next(iter(get_close_matches(text.casefold(), list(known), n=1)), None)
