"""Running the same cases in the calculator's scripts and in the core."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from random import Random
from typing import NamedTuple

import numpy as np

from almanak.falak.clock import day_number
from almanak.falak.prayer.highlands import HIGHLANDS
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.settings import PrayerSettings
from almanak.falak.qibla import MODELS, qibla_direction
from almanak.falak.rashd.daily import daily_moments
from almanak.lookup.prayer import place_schedule
from almanak.places.place import Place
from almanak.places.zones import zone_at
from almanak.sky.angles import separation_deg, wrap_180
from almanak.wording.rashd.rows import events

IN_THE_BROWSER = """(cases) => Promise.all(cases.map(async (each) => {
  const [latitude, longitude, zone, day, key, code, metres] = each;
  const station = { latitude, longitude, zone: Clock.named(zone) };
  const table = await Form.sunTable(Clock.civil(day).year);
  const method = FIELD.prayer.methods.find((each) => key === "site" || each.key === key);
  const kind = code ? FIELD.highlands.find((each) => each.code === code).kind : 0;
  const rules = Prayer.rulesFor(method, latitude, zone, kind, metres ?? NaN);
  return {
    qibla: FIELD.qibla.models.map((model) => Qibla.direction(station, model)),
    prayer: Prayer.schedule(table, station, rules, day, day)[0],
    rashd: Rashd.daily(Sun.from(table), station, Qibla.direction(station).azimuth, day, day)[0].moments,
    sun: Sun.seen(Sun.from(table), station, (day + 1.3) * 86400),
  };
}))"""


class Case(NamedTuple):
    latitude_deg: float
    longitude_deg: float
    zone: str
    day: date
    method: str
    regency_code: str | None = None
    elevation_m: float | None = None


@dataclass
class Errors:
    """The largest of each kind, and whatever should have been equal and is not."""

    qibla_arcsec: float = 0
    distance_m: float = 0
    sun_arcsec: float = 0
    prayer_s: float = 0
    rashd_s: float = 0
    prayer_times: int = 0
    rashd_times: int = 0
    differences: list = field(default_factory=list)

    def note(self, name, errors):
        setattr(self, name, float(np.max([getattr(self, name), *np.abs(np.ravel(errors))])))


def seeded_cases(count, seed, years):
    """Half in Indonesia and half anywhere, by every method; the first days and last days among them."""
    random, cases = Random(seed), []
    first, last = date(years[0], 1, 1), date(years[-1], 12, 31)
    for index in range(count):
        home = index % 2
        latitude = random.uniform(-11, 6) if home else random.uniform(-80, 80)
        longitude = random.uniform(95, 141) if home else random.uniform(-180, 180)
        day = first + timedelta(random.randrange((last - first).days))
        cases.append(
            Case(
                latitude,
                longitude,
                zone_at(latitude, longitude),
                (first, last)[index // 2 % 2] if index < 12 else day,
                "kemenag" if index % 3 == 0 else random.choice(list(METHODS)),
                random.choice([None, random.choice(list(HIGHLANDS))]) if home else None,
                random.choice([None, random.uniform(0, 2000)]),
            )
        )
    return cases


def compare(page, press, cases):
    errors = Errors()
    results = page.evaluate(IN_THE_BROWSER, [list(case._replace(day=day_number(case.day))) for case in cases])
    for case, result in zip(cases, results, strict=True):
        place = Place("", *case[:3], elevation_m=case.elevation_m, regency_code=case.regency_code)
        for model, found in zip(MODELS, result["qibla"], strict=True):
            core = qibla_direction(*case[:2], replace(press.site.qibla, model=model))
            errors.note("qibla_arcsec", 3600 * wrap_180(found["azimuth"] - core.azimuth_deg))
            errors.note("distance_m", found["distance"] - core.distance_m)
        sun = press.sky.sun((day_number(case.day) + 1.3) * 86400).topocentric(place.observer)
        apart_deg = separation_deg(
            sun.azimuth_deg, sun.altitude_deg, result["sun"]["azimuth"], result["sun"]["altitude"]
        )
        errors.note("sun_arcsec", 3600 * apart_deg)
        _compare_prayer(errors, press, case, place, result["prayer"])
        _compare_rashd(errors, press, case, place, result["rashd"])
    return errors


def _compare_prayer(errors, press, case, place, found):
    settings = press.site.prayer if case.method == "site" else PrayerSettings(case.method)
    core = place_schedule(press.calendar, place, settings, case.day, case.day)
    exact_s, known = core.exact_s[:, 0], ~np.isnan(core.exact_s[:, 0])
    errors.note("prayer_s", (np.array(found["exact"]) - exact_s)[known])
    errors.prayer_times += int(known.sum())
    marks = [Mark(mark).word if mark else "" for mark in core.marks[:, 0]]
    printed_s = [time["at"] for time in found["times"]]
    if marks != [time["mark"] for time in found["times"]]:
        errors.differences.append((case, marks, found))
    # Two times a few milliseconds apart may lie on either side of the point where a minute is rounded.
    alike = ~known | (np.array(found["exact"]) // 30 == exact_s // 30)
    if not np.array_equal(np.array(printed_s)[alike], core.time_s[alike, 0], equal_nan=True):
        errors.differences.append((case, core.time_s[:, 0] - printed_s))


def _compare_rashd(errors, press, case, place, found):
    qibla_deg = qibla_direction(*case[:2], press.site.qibla).azimuth_deg
    core = daily_moments(press.sky, place.observer, place.clock, qibla_deg, case.day, case.day)
    expected = [(each.way, each.poor, each.best) for each in events(press.lang, core, place.clock)]
    if expected != [(each["way"], each["poor"], each["best"]) for each in found]:
        errors.differences.append((case, expected, found))
        return
    errors.note("rashd_s", core.time_s - [each["at"] for each in found])
    errors.note("rashd_s", np.minimum(core.before_s, core.after_s) - [each["window"] for each in found])
    errors.rashd_times += len(found)
