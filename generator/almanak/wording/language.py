"""One language's words, and its way of writing dates, coordinates and numbers."""

import datetime as dt
from functools import cache, lru_cache

from almanak.messages import present_language
from almanak.overrides.sources import Sources
from almanak.wording.notation import Notation
from almanak.wording.words import PLACEHOLDER, load_words


class Language(Notation):
    """A language has its words and notation. Every method returns plain text, which the templates escape."""

    def __init__(self, code: str, sources: Sources) -> None:
        self.code = code
        self.words = load_words(sources, code)
        super().__init__(self.t("common.decimal_mark"), self.t("common.group_mark"))

    # Two languages with the same marks are still different, and callers cache by language.
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def t(self, key: str, /, **values: object) -> str:
        """Return the text for `key`, with each `{name}` in it filled in."""
        text = self.words[key]
        return _pattern(text) % values if "{" in text else text

    def month(self, number: int, *, short: bool = False) -> str:
        return _listed(self, "months_short" if short else "months", number)

    def weekday(self, day: dt.date, *, short: bool = False) -> str:
        return _listed(self, "weekdays_short" if short else "weekdays", day.isoweekday())

    def hijri_month(self, number: int, *, short: bool = False) -> str:
        return _listed(self, "hijri_months_short" if short else "hijri_months", number)

    def date(self, day: dt.date, *, weekday: bool = False, short: bool = False, year: bool = True) -> str:
        text = self.t(
            "common.date" if year else "common.day_and_month",
            day=day.day,
            month=self.month(day.month, short=short),
            year=day.year,
        )
        if weekday:
            return self.t("common.weekday_and_date", weekday=self.weekday(day, short=short), date=text)
        return text

    def hijri(self, year: int, month: int, day: int | None = None) -> str:
        """Write a Hijri date as 1 Ramadan 1448 H, or without a day as Ramadan 1448 H."""
        key = "common.hijri_month" if day is None else "common.hijri_date"
        return self.t(key, day=day, month=self.hijri_month(month), year=year)

    def latitude(self, latitude_deg: float, decimals: int = 0) -> str:
        side = self.t("common.south" if latitude_deg < 0 else "common.north")
        return f"{self.dms(abs(latitude_deg), decimals)}\N{NO-BREAK SPACE}{side}"

    def longitude(self, longitude_deg: float, decimals: int = 0) -> str:
        side = self.t("common.west" if longitude_deg < 0 else "common.east")
        return f"{self.dms(abs(longitude_deg), decimals)}\N{NO-BREAK SPACE}{side}"

    def span(self, span_s: float, decimals: int = 0, *, plus: bool = False) -> str:
        """Write a length of time as the handbooks do: 2m11s, or 1h02m11s."""
        sign, hours, minutes, seconds = self._sexagesimal(span_s, decimals, plus)
        if hours:
            return sign + self.t("common.span_hours", hours=hours, minutes=f"{minutes:02}", seconds=seconds)
        return sign + self.t("common.span_minutes", minutes=minutes, seconds=seconds)


@lru_cache(maxsize=1024)
def _listed(lang: Language, names: str, number: int) -> str:
    return lang.t(f"common.{names}.{number}")


@lru_cache(maxsize=4096)
def _pattern(text: str) -> str:
    """Return a text for the `%` operator, which fills it in several times faster than a search does."""
    return PLACEHOLDER.sub(r"%(\1)s", text.replace("%", "%%"))


@cache
def packaged_language(code: str = "en") -> Language:
    """Return a language without any owner's changes, for the look-up commands."""
    return Language(code, Sources())


def present_words() -> Language:
    """Return the packaged language that messages are being shown in, for a look-up's table."""
    return packaged_language(present_language())
