"""A day's prayer times as the handbooks work them: one pass with fixed δ and e, then the refinement."""

import math
from dataclasses import dataclass

import numpy as np

from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import ASR, DHUHR, DUHA, FAJR, IMSAK, ISHA, MAGHRIB, SUNRISE, TIMES
from almanak.falak.prayer.schedule import ROUND, Schedule, solar_days_of
from almanak.falak.prayer.solar import Station, altitudes_deg, asr_altitude_deg, hour_angle_deg
from almanak.falak.steps import Quantity, Stage, Step, Unit
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_HOUR_ANGLE = "arccos(−tan {φ} × tan {δ} + sin {h} / cos {φ} / cos {δ})"
_ASR_ALTITUDE = "arccot({k} + tan |{φ} − {δ}|)"


@dataclass(frozen=True)
class GivenSun:
    """A textbook's δ and e, for the whole day."""

    declination_deg: float
    equation_of_time_s: float


def prayer_steps(sky: Sky, station: Station, day: Schedule, given: GivenSun | None = None) -> list[Stage]:
    """For a schedule of one day. Each time's last line is the schedule's own figure."""
    sheet = _Sheet(sky, station, day, given)
    return [
        sheet.given(),
        *(sheet.time(row) for row in (DHUHR, ASR, MAGHRIB, ISHA, FAJR, IMSAK, SUNRISE, DUHA)),
    ]


class _Sheet:
    """Keeps the latest value of each symbol, as the paper does."""

    def __init__(self, sky: Sky, station: Station, day: Schedule, given: GivenSun | None) -> None:
        self.sky, self.station, self.day, self.own = sky, station, day, given
        self.method = day.rules.method
        self.solar_day = float(solar_days_of(station, day.first, day.first)[0])
        self.noon_s = float(station.clock_noon_s(self.solar_day))
        self.offset_s = float(station.clock.offset_s(self.noon_s))
        self.refines = given is None and self.method.sun_at != "noon"
        self.values = {"k": Quantity(self.method.asr_shadow_ratio, "number", 0)}
        self.steps: list[Step] = []

    def given(self) -> Stage:
        sun = self.sky.sun(self.noon_s)
        own = self.own or GivenSun(float(sun.declination_deg), float(sun.equation_of_time_s))
        longitude_deg = self.station.longitude_deg
        east_deg = float(wrap_180(self.offset_s / SECONDS_PER_DEGREE - longitude_deg))
        self._write("latitude", "φ", self.station.latitude_deg)
        self._write("longitude", "λ", longitude_deg)
        self._write("meridian", "λd", longitude_deg + east_deg, decimals=0)
        self._write("declination", "δ", own.declination_deg)
        self._write("equation", "e", own.equation_of_time_s, "span")
        if self.refines:
            mean_s = float(sun.hour_angle_deg()) * SECONDS_PER_DEGREE - own.equation_of_time_s
            ahead_deg = wrap_180((mean_s - (self.noon_s - DAY_S / 2)) / SECONDS_PER_DEGREE)
            self._write("dut1", "ΔUT", float(ahead_deg) * SECONDS_PER_DEGREE, "span")
        if (elevation_m := self.day.rules.elevation_m) and elevation_m > 0:
            self._write("elevation", "m", elevation_m, "number", decimals=0 if elevation_m % 1 == 0 else 2)
            self._write("dip", "D", self.day.rules.dip_deg, formula="1.76′ × √{m}")
        self._write("correction", "K", east_deg * SECONDS_PER_DEGREE, "span", "({λd} − {λ}) / 15")
        return self._stage(
            "prayer.steps.given", "prayer.steps.own_note" if self.own else "prayer.steps.given_note"
        )

    def time(self, row: int) -> Stage:
        heading, mark = f"prayer.times.{TIMES[row]}", Mark(self.day.marks[row, 0])
        if mark and not mark.substituted:
            return self._stage(heading, "prayer.steps.missing")
        if row == IMSAK:
            self._imsak()
        elif mark:
            self._round(row, self._write("substitute", "W", self._exact_s(row), "clock"))
        elif row == ISHA and self.method.isha_altitude_deg is None:
            self._isha_after_maghrib()
        else:
            self._by_the_sun(row)
        printed_s = float(self.day.clock_s(self.day.time_s[row])[0])
        if self.own or not self.steps or abs(self.steps[-1].result.value - printed_s) > 0.5:
            self._write("almanac", "T", printed_s, "clock", decimals=0)
        return self._stage(heading, "prayer.steps.substituted" if mark else "")

    def _by_the_sun(self, row: int) -> None:
        side = "−" if row < DHUHR else "+"
        if row == DHUHR:
            time_s = self._write("noon", "Z", self._noon_s("e"), "clock", "12 − {e} + {K}")
        else:
            time_s = self["Z"] + self._half_arc_s(row, "")
            self._write("first_pass", "W", time_s, "clock", f"{{Z}} {side} {{t}} / 15")
        if not self.refines:
            self._round(row, time_s)
            return
        at_0h = self.method.sun_at == "kemenag" and row == DUHA
        sun = self.sky.sun(self.solar_day * DAY_S if at_0h else self.day.exact_s[row, 0])
        when = "at_0h" if at_0h else "then"
        if row != DHUHR:
            self._write(f"declination_{when}", "δ′", float(sun.declination_deg))
        self._write(f"equation_{when}", "e′", float(sun.equation_of_time_s), "span")
        time_s, formula = self._noon_s("e′"), "12 − {e′} + {K}"
        if not at_0h:
            time_s, formula = time_s - self["ΔUT"], formula + " − {ΔUT}"
        if row != DHUHR:
            time_s, formula = time_s + self._half_arc_s(row, "′"), formula + f" {side} {{t′}} / 15"
        self._round(row, self._write("exact", "W′", time_s, "clock", formula))

    def _half_arc_s(self, row: int, prime: str) -> float:
        """Writes the altitude and the hour angle, by the first δ or by the refined one."""
        latitude_deg, again = self["φ"], "_again" if prime else ""
        declination, altitude = f"δ{prime}", "h"
        if row == ASR:
            by, altitude = declination, f"h{prime}"
            if prime and self.method.sun_at == "kemenag":
                by = "δ₀"
                self._write(
                    "declination_at_0h", by, float(self.sky.sun(self.solar_day * DAY_S).declination_deg)
                )
            altitude_deg = float(asr_altitude_deg(latitude_deg, self[by], self.method.asr_shadow_ratio))
            self._write(f"altitude{again}", altitude, altitude_deg, formula=_ASR_ALTITUDE.replace("δ", by))
        elif not prime:
            self._write("altitude", "h", altitudes_deg(self.method)[row])
        angle_deg = float(hour_angle_deg(self[altitude], latitude_deg, self[declination]))
        formula = _HOUR_ANGLE.replace("δ", declination).replace("{h}", f"{{{altitude}}}")
        self._write(f"hour_angle{again}", f"t{prime}", angle_deg, formula=formula)
        return math.copysign(angle_deg * SECONDS_PER_DEGREE, row - DHUHR)

    def _isha_after_maghrib(self) -> None:
        wait_s = self._exact_s(ISHA) - self._exact_s(MAGHRIB)
        self.values |= {"M": self.values["exact maghrib"], "n": Quantity(wait_s, "span", 0)}
        self._round(ISHA, self._write("after_maghrib", "W", self["M"] + wait_s, "clock", "{M} + {n}"))

    def _imsak(self) -> None:
        self.values |= {
            "F": self.values["printed fajr"],
            "n": Quantity(60 * self.method.imsak_before_fajr_min, "span", 0),
        }
        self._write("before_fajr", "T", self["F"] - self["n"], "clock", "{F} − {n}", 0)
        self._add("adjusted", "T", "a", self.day.rules.adjustments_min.imsak)

    def _round(self, row: int, time_s: float) -> None:
        rounding = self.method.sunrise_rounding if row == SUNRISE else self.method.rounding
        self.values[f"exact {TIMES[row]}"] = Quantity(time_s, "clock")
        self._write(rounding, "R", 60 * float(ROUND[rounding](np.array(time_s / 60))), "clock", decimals=0)
        last = self._add("margin", "R", "i", self.method.margins_min[row])
        last = self._add("adjusted", last, "a", self.day.rules.adjustments_min[row])
        self.values[f"printed {TIMES[row]}"] = self.values[last]

    def _add(self, word: str, symbol: str, term: str, minutes: int) -> str:
        """Returns the symbol of the sum."""
        if not minutes:
            return symbol
        self.values[term] = Quantity(60 * abs(minutes), "span", 0)
        total = "T′" if symbol == "T" else "T"
        formula = f"{{{symbol}}} {'+' if minutes > 0 else '−'} {{{term}}}"
        self._write(word, total, self[symbol] + 60 * minutes, "clock", formula, 0)
        return total

    def _noon_s(self, equation: str) -> float:
        return DAY_S / 2 - self[equation] + self["K"]

    def _exact_s(self, row: int) -> float:
        return float(self.day.exact_s[row, 0] + self.offset_s - self.day.midnight_s[0])

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol].value

    def _write(
        self, word: str, symbol: str, value: float, unit: Unit = "angle", formula: str = "", decimals: int = 2
    ) -> float:
        """Where the Sun only grazes an altitude, one pass may find no answer; that line is left out."""
        result = Quantity(value, unit, decimals)
        if not math.isnan(value):
            self.steps.append(Step(f"prayer.steps.{word}", symbol, result, formula, dict(self.values)))
        self.values[symbol] = result
        return value

    def _stage(self, word: str, note: str) -> Stage:
        steps, self.steps = tuple(self.steps), []
        return Stage(word, steps, note)
