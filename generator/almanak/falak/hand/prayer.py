"""A day's prayer times as the handbooks work them: one pass with fixed δ and e, then the refinement."""

import math

import numpy as np

from almanak.falak.hand.solar_data import FROM_EPHEMERIS, SolarData, write_place, write_solar_data
from almanak.falak.hand.worksheet import Worksheet
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import ASR, DHUHR, DUHA, FAJR, IMSAK, ISHA, MAGHRIB, SUNRISE, TIMES
from almanak.falak.prayer.schedule import ROUND, Schedule, solar_days_of
from almanak.falak.prayer.solar import Station, altitudes_deg, asr_altitude_deg, hour_angle_deg
from almanak.falak.steps import Quantity, Stage
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_HOUR_ANGLE = "arccos(−tan {φ} × tan {δ} + sin {h} / cos {φ} / cos {δ})"
_ASR_ALTITUDE = "arccot({k} + tan |{φ} − {δ}|)"
_BOOK_ORDER = (DHUHR, ASR, MAGHRIB, ISHA, FAJR, IMSAK, SUNRISE, DUHA)


def prayer_steps(sky: Sky, station: Station, day: Schedule, data: SolarData = FROM_EPHEMERIS) -> list[Stage]:
    """For a schedule of one day. Each time's last line is the schedule's own figure."""
    sheet = _PrayerSheet(sky, station, day, data)
    sheet.write_given()
    for row in _BOOK_ORDER:
        sheet.write_time(row)
    return sheet.stages


class _PrayerSheet(Worksheet):
    def __init__(self, sky: Sky, station: Station, day: Schedule, data: SolarData) -> None:
        super().__init__("hand")
        self.sky, self.station, self.day, self.data = sky, station, day, data
        self.method = day.rules.method
        self.solar_day = float(solar_days_of(station, day.first, day.first)[0])
        self.noon_s = float(station.clock_noon_s(self.solar_day))
        self.offset_s = float(station.clock.offset_s(self.noon_s))
        self.refines = data == FROM_EPHEMERIS and self.method.sun_at != "noon"
        self._known["k"] = Quantity(self.method.asr_shadow_ratio, "number", 0)

    def write_given(self) -> None:
        write_place(self, Observer(self.station.latitude_deg, self.station.longitude_deg), self.offset_s)
        write_solar_data(self, self.sky, self.day.first, self.noon_s, self.data)
        self._words = "prayer.steps"
        if self.refines:
            mean_deg = (self.noon_s - DAY_S / 2 + self["e"]) / SECONDS_PER_DEGREE
            ahead_deg = wrap_180(self.sky.sun(self.noon_s).hour_angle_deg() - mean_deg)
            self.write("dut1", "ΔUT", ahead_deg * SECONDS_PER_DEGREE, unit="span")
        if self.day.rules.dip_deg and (elevation_m := self.day.rules.elevation_m):
            self.write("elevation", "m", elevation_m, unit="number", decimals=2 if elevation_m % 1 else 0)
            self.write("dip", "D", self.day.rules.dip_deg, "1.76′ × √{m}")
        self._close("prayer.steps.given", "given_note" if self.data == FROM_EPHEMERIS else "own_note")

    def write_time(self, row: int) -> None:
        heading, mark = f"prayer.times.{TIMES[row]}", Mark(self.day.marks[row, 0])
        if mark and not mark.substituted:
            self._close(heading, "missing")
            return
        if row == IMSAK:
            self._known |= {
                "F": self._known["printed fajr"],
                "n": _minutes(self.method.imsak_before_fajr_min),
            }
            self.write("before_fajr", "T", self["F"] - self["n"], "{F} − {n}", "clock", 0)
            self._add("adjusted", "T", "a", self.day.rules.adjustments_min.imsak)
        elif mark:
            self._round(row, self.write("substitute", "W", self._exact_s(row), unit="clock"))
        elif row == ISHA and self.method.isha_altitude_deg is None:
            wait = _minutes(round((self._exact_s(ISHA) - self._exact_s(MAGHRIB)) / 60))
            self._known |= {"M": self._known["exact maghrib"], "n": wait}
            self._round(row, self.write("after_maghrib", "W", self["M"] + self["n"], "{M} + {n}", "clock"))
        else:
            time_s = self._first_pass_s(row)
            self._round(row, self._refined_s(row) if self.refines else time_s)
        # Where the Sun only grazes an altitude, one pass may find no answer.
        self._steps = [step for step in self._steps if not math.isnan(step.result.value)]
        printed_s = float(self.day.clock_s(self.day.time_s[row])[0])
        agrees = self._steps and abs(self._steps[-1].result.value - printed_s) < 0.5
        if not agrees or self.data != FROM_EPHEMERIS:
            self.write("almanac", "J", printed_s, unit="clock", decimals=0)
        self._close(heading, "substituted" if mark else "")

    def _first_pass_s(self, row: int) -> float:
        if row == DHUHR:
            return self.write("noon", "Z", DAY_S / 2 - self["e"] + self["KWD"], "12 − {e} + {KWD}", "clock")
        time_s = self["Z"] + self._half_arc_s(row, "")
        return self.write("first_pass", "W", time_s, f"{{Z}} {_sign(row - DHUHR)} {{t}} / 15", "clock")

    def _refined_s(self, row: int) -> float:
        at_0h = self.method.sun_at == "kemenag" and row == DUHA
        sun = self.sky.sun(self.solar_day * DAY_S if at_0h else self.day.exact_s[row, 0])
        when = "at_0h" if at_0h else "then"
        if row != DHUHR:
            self.write(f"declination_{when}", "δ′", sun.declination_deg)
        self.write(f"equation_{when}", "e′", sun.equation_of_time_s, unit="span")
        time_s, formula = DAY_S / 2 - self["e′"] + self["KWD"], "12 − {e′} + {KWD}"
        if not at_0h:
            time_s, formula = time_s - self["ΔUT"], formula + " − {ΔUT}"
        if row != DHUHR:
            time_s, formula = (
                time_s + self._half_arc_s(row, "′"),
                formula + f" {_sign(row - DHUHR)} {{t′}} / 15",
            )
        return self.write("exact", "W′", time_s, formula, "clock")

    def _half_arc_s(self, row: int, prime: str) -> float:
        """Writes the altitude and the hour angle, by the first δ or by the refined one."""
        again, declination, altitude = "_again" if prime else "", f"δ{prime}", "h"
        if row == ASR:
            by, altitude = declination, f"h{prime}"
            if prime and self.method.sun_at == "kemenag":
                by = "δ₀"
                self.write("declination_at_0h", by, self.sky.sun(self.solar_day * DAY_S).declination_deg)
            altitude_deg = asr_altitude_deg(self["φ"], self[by], self.method.asr_shadow_ratio)
            self.write(f"altitude{again}", altitude, altitude_deg, _ASR_ALTITUDE.replace("δ", by))
        elif not prime:
            self.write("altitude", "h", altitudes_deg(self.method)[row])
        angle_deg = hour_angle_deg(self[altitude], self["φ"], self[declination])
        formula = _HOUR_ANGLE.replace("δ", declination).replace("{h}", f"{{{altitude}}}")
        self.write(f"hour_angle{again}", f"t{prime}", angle_deg, formula)
        return math.copysign(float(angle_deg) * SECONDS_PER_DEGREE, row - DHUHR)

    def _round(self, row: int, time_s: float) -> None:
        rounding = self.method.sunrise_rounding if row == SUNRISE else self.method.rounding
        self._known[f"exact {TIMES[row]}"] = Quantity(time_s, "clock")
        self.write(rounding, "R", 60 * ROUND[rounding](np.array(time_s / 60)), unit="clock", decimals=0)
        last = self._add("margin", "R", "i", self.method.margins_min[row])
        last = self._add("adjusted", last, "a", self.day.rules.adjustments_min[row])
        self._known[f"printed {TIMES[row]}"] = self._known[last]

    def _add(self, word: str, symbol: str, term: str, minutes: int) -> str:
        """Returns the symbol of the sum."""
        if not minutes:
            return symbol
        self._known[term] = _minutes(abs(minutes))
        total = "T′" if symbol == "T" else "T"
        self.write(
            word, total, self[symbol] + 60 * minutes, f"{{{symbol}}} {_sign(minutes)} {{{term}}}", "clock", 0
        )
        return total

    def _exact_s(self, row: int) -> float:
        return float(self.day.exact_s[row, 0] + self.offset_s - self.day.midnight_s[0])

    def _close(self, heading: str, note: str) -> None:
        self.stages.append(Stage(heading, tuple(self._steps), note and f"prayer.steps.{note}"))
        self._steps = []


def _minutes(minutes: int) -> Quantity:
    return Quantity(60 * minutes, "span", 0)


def _sign(number: int) -> str:
    return "−" if number < 0 else "+"
