"""Errors that are shown to the user as a message, never as a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches


class AlmanakError(Exception):
    """Something outside the input went wrong, such as a full disk. Exit status 1."""


class InputError(AlmanakError, ValueError):
    """The input is wrong. Each line of the message says where, what, and how to mend it. Exit status 2."""


def unknown(kind: str, text: str, known: Iterable[str]) -> InputError:
    """The error for a name that is not among `known`: suggests the nearest, or else lists them."""
    names = list(known)
    nearest = get_close_matches(text.casefold(), names, n=1)
    remedy = f'Did you mean "{nearest[0]}"?' if nearest else f"Use one of: {', '.join(names)}."
    return InputError(f'unknown {kind} "{text}". {remedy}')
