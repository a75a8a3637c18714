"""The ephemeris's addresses, beside `urls.EPHEMERIS`."""

from datetime import date


def day_page(day: date) -> str:
    return f"efemeris/{day.year}/{day.month:02}-{day.day:02}.html"


def year_csv(year: int) -> str:
    """One file for all languages, under the site's root."""
    return f"efemeris/efemeris-{year}.csv"


def year_book(year: int) -> str:
    return f"efemeris/efemeris-{year}.pdf"
