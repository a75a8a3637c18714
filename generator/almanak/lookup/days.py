"""The run of days that a look-up is asked for."""

from datetime import date

from almanak.errors import InputError
from almanak.messages import _


def require_in_order(first: date, last: date) -> None:
    if last < first:
        raise InputError(
            _("the last day, {last}, is before the first, {first}. Swap them.", last=last, first=first)
        )
