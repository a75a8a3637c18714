"""Converting a date by hand (tahwil), between the Gregorian calendar and the arithmetic Hijri one."""

from datetime import date

from almanak.falak.hand.worksheet import WordKeys, Worksheet
from almanak.falak.steps import Stage

_WORDS = WordKeys(caption="hand.date.{}", heading="hand.stage.{}", note="hand.note.{}")
# The days of the Julian calendar before Friday 16 July 622.
_BEFORE_HIJRA = 227016


class _DateWorksheet(Worksheet):
    def count(self, word: str, symbol: str, value: int, formula: str = "") -> int:
        """Add a line whose result is a whole number, and return it."""
        return int(self.write(word, symbol, value, formula, "count", 0))


def to_gregorian_steps(year: int, month: int, day: int) -> list[Stage]:
    """Work out the Gregorian date, the weekday and the pasaran of a date of the `urfi` calendar."""
    sheet = _given(year, month, day)
    cycles = sheet.count("cycles", "c", (year - 1) // 30, "⌊({Y} − 1) / 30⌋")
    years = sheet.count("years", "y", year - 1 - 30 * cycles, "{Y} − 1 − 30 × {c}")
    days = 10631 * cycles + 354 * years + _leap_years(sheet) + _hijri_month_days(sheet) + day
    sheet.count("hijri_days", "N", days, "10631 × {c} + 354 × {y} + {k} + {m} + {D}")
    sheet.close("hijri_days", "hijri_days")

    # Python's day 1 is the Gregorian 1 January of year 1, which was the Julian 3 January.
    found = date.fromordinal(days + _BEFORE_HIJRA - 2)
    total = days + _BEFORE_HIJRA + _correction(sheet, found)
    sheet.count("gregorian_days", "J", total, f"{{N}} + {_BEFORE_HIJRA} + {{G}}")
    fours = sheet.count("fours", "q", (total - 1) // 1461, "⌊({J} − 1) / 1461⌋")
    left = sheet.count("days_left", "R", total - 1461 * fours, "{J} − 1461 × {q}")
    # The last day of a leap year is its 366th, and does not begin a fifth year.
    over = 2 if left == 1461 else 1
    years = sheet.count("years", "y", (left - over) // 365, f"⌊({{R}} − {over}) / 365⌋")
    sheet.count("year", "Y", 4 * fours + years + 1, "4 × {q} + {y} + 1")
    number = sheet.count("day_of_year", "n", left - 365 * years, "{R} − 365 × {y}")
    sheet.count("month", "M", found.month)
    sheet.count("day", "D", number - _gregorian_month_days(sheet, found), "{n} − {m}")
    sheet.close("to_gregorian", "epochs")
    return _with_week(sheet)


def to_hijri_steps(day: date) -> list[Stage]:
    """Work out the date of the `urfi` calendar, the weekday and the pasaran of a Gregorian date."""
    sheet = _given(day.year, day.month, day.day)
    fours = sheet.count("fours", "q", (day.year - 1) // 4, "⌊({Y} − 1) / 4⌋")
    years = sheet.count("years", "y", day.year - 1 - 4 * fours, "{Y} − 1 − 4 × {q}")
    total = 1461 * fours + 365 * years + _gregorian_month_days(sheet, day) + day.day
    sheet.count("gregorian_days", "J", total, "1461 × {q} + 365 × {y} + {m} + {D}")
    sheet.close("gregorian_days", "gregorian_days")

    days = total - _BEFORE_HIJRA - _correction(sheet, day)
    sheet.count("hijri_days", "N", days, f"{{J}} − {_BEFORE_HIJRA} − {{G}}")
    sheet.close("hijri_days", "epochs")

    cycles = sheet.count("cycles", "c", (days - 1) // 10631, "⌊({N} − 1) / 10631⌋")
    left = sheet.count("days_left", "R", days - 10631 * cycles, "{N} − 10631 × {c}")
    years = sheet.count("years", "y", (30 * left - 16) // 10631, "⌊(30 × {R} − 16) / 10631⌋")
    sheet.count("year", "Y", 30 * cycles + years + 1, "30 × {c} + {y} + 1")
    number = sheet.count("day_of_year", "n", left - 354 * years - _leap_years(sheet), "{R} − 354 × {y} − {k}")
    # The leap day is the 30th of the twelfth month, and does not begin a thirteenth.
    over = 2 if number == 355 else 1
    sheet.count("month", "M", 2 * (number - over) // 59 + 1, f"⌊({{n}} − {over}) / 29.5⌋ + 1")
    sheet.count("day", "D", number - _hijri_month_days(sheet), "{n} − {m}")
    sheet.close("to_hijri", "hijri_days")
    return _with_week(sheet)


def _given(year: int, month: int, day: int) -> _DateWorksheet:
    sheet = _DateWorksheet(_WORDS)
    for word, symbol, value in (("day", "D", day), ("month", "M", month), ("year", "Y", year)):
        sheet.count(word, symbol, value)
    sheet.close("given")
    return sheet


def _leap_years(sheet: _DateWorksheet) -> int:
    return sheet.count("leap_years", "k", (11 * int(sheet["y"]) + 15) // 30, "⌊(11 × {y} + 15) / 30⌋")


def _hijri_month_days(sheet: _DateWorksheet) -> int:
    month = int(sheet["M"])
    return sheet.count("month_days", "m", 29 * (month - 1) + month // 2, "29 × ({M} − 1) + ⌊{M} / 2⌋")


def _gregorian_month_days(sheet: _DateWorksheet, day: date) -> int:
    """Write the days before a month, with every fourth year a leap year, as the cycle of 1461 days has it."""
    alike = 2001 if day.year % 4 else 2000
    return sheet.count("month_days", "m", (date(alike, day.month, 1) - date(alike, 1, 1)).days)


def _correction(sheet: _DateWorksheet, day: date) -> int:
    centuries = (day.year - 1 if day.month < 3 else day.year) // 100
    return sheet.count("correction", "G", centuries - centuries // 4 - 2)


def _with_week(sheet: _DateWorksheet) -> list[Stage]:
    sheet.count("weekday", "W", int(sheet["N"]) % 7, "{N} mod 7")
    sheet.count("pasaran", "P", int(sheet["N"]) % 5, "{N} mod 5")
    sheet.close("week", "week")
    return sheet.stages
