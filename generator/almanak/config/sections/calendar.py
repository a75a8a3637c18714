from collections.abc import Iterator
from datetime import date, timedelta
from typing import Annotated

from pydantic import Field

from almanak.config.checking.section import (
    Date,
    Flag,
    KeyedError,
    Many,
    Number,
    Section,
    one_of,
    parsed,
    within,
)
from almanak.config.sections.own_dates import OwnDateSection
from almanak.errors import InputError
from almanak.falak.hijri.calendar import CalendarSettings, open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import GOVERNMENT, HIGHEST, KHGT, RULES, Rule, adjust
from almanak.falak.hilal.extremes import indonesian_ranges
from almanak.lookup.calendar import markaz_of
from almanak.messages import _
from almanak.parsing.hijri_dates import parse_hijri_month
from almanak.places.place import Place
from almanak.places.points import parse_place
from almanak.sky.ephemeris import Sky


class CalendarSection(Section):
    criterion: Annotated[str, one_of(_("criterion"), RULES)] = GOVERNMENT.name
    min_altitude: Annotated[Number, within(0, HIGHEST["altitude_apparent_deg"])] | None = None
    min_elongation: Annotated[Number, within(0, HIGHEST["elongation_geocentric_deg"])] | None = None
    min_age: Annotated[Number, within(0, HIGHEST["age_hours"])] | None = None
    place: Annotated[Place, parsed(parse_place)] | None = None
    announced: dict[str, Date] = Field(default_factory=dict)
    holidays: Flag | None = None
    dates: Many[OwnDateSection] = ()

    def resolve(self, sky: Sky) -> CalendarSettings:
        keys: dict[HijriMonth, str] = {}
        announced: dict[HijriMonth, date] = {}
        for key, day in self.announced.items():
            try:
                month = parse_hijri_month(key)
            except InputError as error:
                raise KeyedError(str(error), "announced", key) from None
            if month in keys:
                raise KeyedError(
                    _("{month} is announced twice. Keep one date.", month=month), "announced", key
                )
            keys[month], announced[month] = key, day
        settings = CalendarSettings(self._rule(), tuple(sorted(announced.items())))
        for month in sorted(announced):
            try:
                open_calendar(sky, settings).check_announcement(month)
            except InputError as error:
                raise KeyedError(str(error), "announced", keys[month]) from None
        return settings

    def doubts(self, sky: Sky) -> Iterator[tuple[str, str]]:
        """Yield a key of `announced` and a warning, for each first day that comes before the new Moon.

        Call it after `resolve`, which checks the keys.
        """
        for key, day in self.announced.items():
            month, eve = parse_hijri_month(key), day - timedelta(days=1)
            # A calendar for the whole world may rightly start a month that early.
            calendars = (open_calendar(sky, CalendarSettings(rule)) for rule in (self._rule(), KHGT))
            if eve.year not in sky.years or any(calendar.start(month) <= day for calendar in calendars):
                continue
            if indonesian_ranges(sky, month, eve)["age_hours"][1] < 0:
                yield (
                    key,
                    _(
                        "{month} would begin at sunset on {eve}, which is before conjunction throughout "
                        "Indonesia. Is {day} the evening of the isbat? Give the first day of the month.",
                        month=month,
                        eve=eve,
                        day=day,
                    ),
                )

    def _rule(self) -> Rule:
        markaz = markaz_of(self.place) if self.place else None
        try:
            return adjust(RULES[self.criterion], self.min_altitude, self.min_elongation, self.min_age, markaz)
        except InputError as error:
            raise KeyedError(str(error), "place" if markaz else "criterion") from None
