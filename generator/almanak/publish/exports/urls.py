"""The exports' addresses. Calendars subscribe to one of them, so they never change."""

from almanak.publish.urls import place, place_year

_MAWAQIT_FOLDERS = {"mawaqit": "mawaqit", "mawaqit-standard": "mawaqit-standar"}


def year_file(slug: str, year: int, suffix: str) -> str:
    return place_year(slug, year, f"salat.{suffix}")


def icalendar(slug: str) -> str:
    return place(slug, "salat.ics")


def mawaqit_month(slug: str, year: int, export: str, month: int) -> str:
    return place_year(slug, year, f"{_MAWAQIT_FOLDERS[export]}/{month:02}.csv")


def mawaqit_notes(slug: str, year: int, export: str) -> str:
    return place_year(slug, year, f"{_MAWAQIT_FOLDERS[export]}/catatan.txt")
