"""How well each method matches its authority's timetable. The tests measure these figures again."""

from typing import NamedTuple


class Agreement(NamedTuple):
    """A comparison with a third party's copy of a timetable. `docs/accuracy.md` gives each copy's origin."""

    equal_percent: float
    timetable: str
    fitted: bool = True
    """Whether the method was fitted to this timetable, which flatters the figure."""


AGREEMENT = {
    "kemenag": Agreement(99.9, "the imsakiyah of 1447 for 28 regencies", fitted=False),
    "muis": Agreement(75.7, "MUIS's 2023 and 2024"),
    "jakim": Agreement(94.8, "eight zones in 2026, each at a fitted point"),
    "brunei": Agreement(99.1, "Brunei's year from June 2020"),
    "umm-al-qura": Agreement(90.3, "12 days of 2016 at Mecca"),
    "diyanet": Agreement(95.2, "Turkish towns in 2022"),
}
"""By the method's name. A method that is missing here has not been checked against any timetable."""
