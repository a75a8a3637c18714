"""The present date and time. No other module reads the clock for them; ruff refuses one that does."""

import os
from datetime import date, datetime, tzinfo

FIXED_BY = "_ALMANAK_TESTS_NOW"
"""The tests fix the moment in this variable of the environment, which child processes inherit."""


def now(zone: tzinfo | None = None) -> datetime:
    """Return the present moment in `zone`, or else in this machine's own."""
    fixed = os.environ.get(FIXED_BY)
    return (datetime.fromisoformat(fixed) if fixed else datetime.now()).astimezone(zone)  # noqa: TID251


def today(zone: tzinfo | None = None) -> date:
    """Return today's date in `zone`, or else in this machine's own."""
    return now(zone).date()
