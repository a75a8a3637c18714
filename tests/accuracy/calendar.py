import csv
from collections import defaultdict
from datetime import date

from hijridate import Hijri

from almanak.falak.hijri.calendar import CalendarSettings, open_calendar
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.criteria import RULES
from almanak.sky.ephemeris import open_sky
from tests.accuracy.row import Row

AUTHORITIES = {
    "mabims": "The government's announcements and calendars",
    "mabims-1992": "The government's announcements",
    "khgt": "Muhammadiyah's calendar",
    "wujudul-hilal": "Muhammadiyah's announcements",
    "umm-al-qura": "The official table for 1423-1450, by way of hijridate",
}


def month_starts(published_dir):
    """By criterion: each published month, and whether computation alone gives its first day."""
    agreed = defaultdict(dict)
    with (published_dir / "month_starts.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            calendar = open_calendar(open_sky(), CalendarSettings(RULES[row["criterion"]]))
            month = HijriMonth(int(row["hijri_year"]), int(row["hijri_month"]))
            agreed[row["criterion"]][str(month)] = calendar.start(month) == date.fromisoformat(row["starts"])
    return agreed


def umm_al_qura_starts():
    """The same against the official table, as hijridate has it, for the years of the present rule."""
    calendar = open_calendar(open_sky(), CalendarSettings(RULES["umm-al-qura"]))
    months = [HijriMonth(year, month) for year in range(1423, 1451) for month in range(1, 13)]
    return {
        str(each): calendar.start(each) == Hijri(each.year, each.month, 1).to_gregorian() for each in months
    }


def rows(published_dir):
    agreed = month_starts(published_dir) | {"umm-al-qura": umm_al_qura_starts()}
    for name, authority in AUTHORITIES.items():
        missed = [month for month, equal in agreed[name].items() if not equal]
        result = f"all equal but {', '.join(missed)}" if missed else "all equal"
        yield Row(f"Month starts, `{name}`", authority, len(agreed[name]), result)
