"""How well each method matches its authority's timetable. The tests measure these figures again."""

from typing import NamedTuple

from almanak.messages import _


class Agreement(NamedTuple):
    """A method is compared with a third party's copy of a timetable. `docs/accuracy.md` gives its origin."""

    equal_percent: float
    timetable: str
    fitted: bool = True
    """This says whether the method was fitted to this timetable, which flatters the figure."""


AGREEMENT = {
    "kemenag": Agreement(99.9, _("the imsakiyah of 1447 for 28 regencies"), fitted=False),
    "muhammadiyah": Agreement(85.2, _("the imsakiyah of 1447 for three cities")),
    "muis": Agreement(75.7, _("MUIS's 2023 and 2024")),
    "jakim": Agreement(94.8, _("eight zones in 2026, each at a fitted point")),
    "brunei": Agreement(99.1, _("Brunei's year from June 2020")),
    "umm-al-qura": Agreement(90.3, _("12 days of 2016 at Mecca")),
    "diyanet": Agreement(95.2, _("Turkish towns in 2022")),
}
"""The keys are methods' names. A method that is missing has not been checked against any timetable."""
