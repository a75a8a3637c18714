"""A day's prayer times as the handbooks work them: one pass with fixed δ and e, then the refinement."""

import math
from dataclasses import dataclass

import numpy as np

from almanak.falak.hand.solar_data import FROM_EPHEMERIS, SolarData, write_place, write_solar_data
from almanak.falak.hand.worksheet import WordKeys, Worksheet
from almanak.falak.prayer.marks import Mark
from almanak.falak.prayer.methods import Method
from almanak.falak.prayer.schedule import ROUND, Schedule, solar_days_of
from almanak.falak.prayer.solar import Station, altitudes_deg, asr_altitude_deg, hour_angle_deg
from almanak.falak.prayer.times import ANCHOR_ROWS, ASR, DHUHR, ISHA, MAGHRIB, TIMES
from almanak.falak.steps import Stage
from almanak.sky.angles import wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_WORDS = WordKeys(caption="prayer.steps.{}", heading="prayer.{}", note="prayer.steps.{}")
_HOUR_ANGLE = "arccos(−tan {φ} × tan {δ} + sin {h} / cos {φ} / cos {δ})"
_ASR_ALTITUDE = "arccot({k} + tan |{φ} − {δ}|)"


@dataclass(frozen=True)
class _WorkedDay:
    sky: Sky
    schedule: Schedule
    data: SolarData
    zero_ut_s: float
    """This is the instant of 00:00 UT on the solar day."""
    noon_s: float
    """This is the instant of 12:00 by the local clock."""

    @property
    def method(self) -> Method:
        return self.schedule.rules.method

    @property
    def offset_s(self) -> float:
        return float(self.schedule.clock.offset_s(self.noon_s))

    @property
    def refines(self) -> bool:
        """Tell whether each time is worked again, with δ and e taken at the time itself."""
        return self.data == FROM_EPHEMERIS and self.method.sun.held_at != "noon"

    def exact_s(self, row: int) -> float:
        """Return the schedule's time before rounding and margins, in seconds since local midnight."""
        return float(self.schedule.exact_s[row, 0] + self.offset_s - self.schedule.midnight_s[0])


def prayer_steps(
    sky: Sky, station: Station, schedule: Schedule, data: SolarData = FROM_EPHEMERIS
) -> list[Stage]:
    """Work each time of a one-day schedule by hand. Each time's last line is the schedule's own figure."""
    solar_day = float(solar_days_of(station, schedule.first, schedule.first)[0])
    day = _WorkedDay(sky, schedule, data, solar_day * DAY_S, float(station.clock_noon_s(solar_day)))
    sheet = Worksheet()
    write_place(sheet, Observer(station.latitude_deg, station.longitude_deg), day.offset_s)
    write_solar_data(sheet, sky, schedule.first, day.noon_s, data)
    sheet.words = _WORDS  # The lines above are shared with the other calculations, and so are their captions.
    _write_corrections(sheet, day)
    sheet.close("steps.given", "given_note" if data == FROM_EPHEMERIS else "own_note")
    for row in sorted(range(len(TIMES)), key=_place_in_books):
        _write_time(sheet, day, row)
    return sheet.stages


def _place_in_books(row: int) -> tuple[int, bool]:
    """Return a key for the books' order, which starts at Dhuhr. An offset comes just after its anchor."""
    return (ANCHOR_ROWS.get(row, row) - DHUHR) % len(TIMES), row in ANCHOR_ROWS


def _write_corrections(sheet: Worksheet, day: _WorkedDay) -> None:
    """Write UT1 − UTC and the dip of the horizon, where the method uses them."""
    rules = day.schedule.rules
    if day.refines:
        mean_deg = (day.noon_s - DAY_S / 2 + sheet["e"]) / SECONDS_PER_DEGREE
        ahead_deg = wrap_180(day.sky.sun(day.noon_s).hour_angle_deg() - mean_deg)
        sheet.write("dut1", "ΔUT", ahead_deg * SECONDS_PER_DEGREE, unit="span")
    if rules.dip_deg and (elevation_m := rules.elevation_m):
        sheet.write("elevation", "m", elevation_m, unit="number", decimals=2 if elevation_m % 1 else 0)
        sheet.write("dip", "D", rules.dip_deg, "1.76′ × √{m}")


def _write_time(sheet: Worksheet, day: _WorkedDay, row: int) -> None:
    schedule = day.schedule
    heading, mark = f"times.{TIMES[row]}", Mark(schedule.marks[row, 0])
    if mark and not mark.substituted:
        sheet.close(heading, "missing")
        return
    if row in ANCHOR_ROWS:
        _write_offset(sheet, day, row)
    elif mark:
        _write_rounding(sheet, day, row, sheet.write("substitute", "W", day.exact_s(row), unit="clock"))
    elif row == ISHA and day.method.isha_altitude_deg is None:
        sheet.define("M", sheet["exact maghrib"], "clock")
        sheet.define("n", 60 * round((day.exact_s(ISHA) - day.exact_s(MAGHRIB)) / 60), "span", 0)
        time_s = sheet.write("after_maghrib", "W", sheet["M"] + sheet["n"], "{M} + {n}", "clock")
        _write_rounding(sheet, day, row, time_s)
    else:
        time_s = _write_first_pass(sheet, day, row)
        if day.refines:
            time_s = _write_refinement(sheet, day, row)
        _write_rounding(sheet, day, row, time_s)
    # Where the Sun only grazes an altitude, one pass may find no answer.
    sheet.steps = [step for step in sheet.steps if not math.isnan(step.result.value)]
    printed_s = float(schedule.printed_s[row, 0])
    agrees = sheet.steps and abs(sheet.steps[-1].result.value - printed_s) < 0.5
    if not agrees or day.data != FROM_EPHEMERIS:
        sheet.write("almanac", "J", printed_s, unit="clock", decimals=0)
    sheet.close(heading, "substituted" if mark else "")


def _write_offset(sheet: Worksheet, day: _WorkedDay, row: int) -> None:
    """Count a time from the printed minute of its anchor, whose symbol is the initial of its name."""
    anchor, minutes = TIMES[ANCHOR_ROWS[row]], day.method.offset_min(row, ANCHOR_ROWS[row])
    symbol, side = anchor[0].upper(), row - ANCHOR_ROWS[row]
    sheet.define(symbol, sheet[f"printed {anchor}"], "clock", 0)
    sheet.define("n", 60 * abs(minutes), "span", 0)
    word = f"{'before' if side < 0 else 'after'}_{anchor}"
    sheet.write(word, "T", sheet[symbol] + 60 * minutes, f"{{{symbol}}} {_sign(side)} {{n}}", "clock", 0)
    _add_minutes(sheet, "adjusted", "T", "a", day.schedule.rules.adjustments_min[row])


def _write_first_pass(sheet: Worksheet, day: _WorkedDay, row: int) -> float:
    """Work a time with the δ and e of noon, and return it in seconds since midnight."""
    if row == DHUHR:
        return sheet.write("noon", "Z", DAY_S / 2 - sheet["e"] + sheet["KWD"], "12 − {e} + {KWD}", "clock")
    time_s = sheet["Z"] + _write_hour_angle(sheet, day, row, refined=False)
    return sheet.write("first_pass", "W", time_s, f"{{Z}} {_sign(row - DHUHR)} {{t}} / 15", "clock")


def _write_refinement(sheet: Worksheet, day: _WorkedDay, row: int) -> float:
    """Work a time again with the δ and e that the method takes, and return it in seconds since midnight."""
    at_0h = TIMES[row] in day.method.sun.held_times
    sun = day.sky.sun(day.zero_ut_s if at_0h else day.schedule.exact_s[row, 0])
    when = "at_0h" if at_0h else "then"
    if row != DHUHR:
        sheet.write(f"declination_{when}", "δ′", sun.declination_deg)
    sheet.write(f"equation_{when}", "e′", sun.equation_of_time_s, unit="span")
    time_s, formula = DAY_S / 2 - sheet["e′"] + sheet["KWD"], "12 − {e′} + {KWD}"
    if not at_0h:
        time_s -= sheet["ΔUT"]
        formula += " − {ΔUT}"
    if row != DHUHR:
        time_s += _write_hour_angle(sheet, day, row, refined=True)
        formula += f" {_sign(row - DHUHR)} {{t′}} / 15"
    return sheet.write("exact", "W′", time_s, formula, "clock")


def _write_hour_angle(sheet: Worksheet, day: _WorkedDay, row: int, *, refined: bool) -> float:
    """Write the Sun's altitude and hour angle for a time, and return the seconds from noon to that time."""
    prime, again = ("′", "_again") if refined else ("", "")
    declination, altitude = f"δ{prime}", "h"
    if row == ASR:
        noon_declination, altitude = declination, f"h{prime}"
        if refined and day.method.sun.held_shadow:
            noon_declination = "δ₀"
            sheet.write("declination_at_0h", "δ₀", day.sky.sun(day.zero_ut_s).declination_deg)
        sheet.define("k", day.method.asr_shadow_ratio, "number", 0)
        altitude_deg = asr_altitude_deg(sheet["φ"], sheet[noon_declination], day.method.asr_shadow_ratio)
        sheet.write(f"altitude{again}", altitude, altitude_deg, _ASR_ALTITUDE.replace("δ", noon_declination))
    elif not refined:
        sheet.write("altitude", "h", altitudes_deg(day.method)[row])
    angle_deg = hour_angle_deg(sheet[altitude], sheet["φ"], sheet[declination])
    formula = _HOUR_ANGLE.replace("δ", declination).replace("{h}", f"{{{altitude}}}")
    sheet.write(f"hour_angle{again}", f"t{prime}", angle_deg, formula)
    return math.copysign(float(angle_deg) * SECONDS_PER_DEGREE, row - DHUHR)


def _write_rounding(sheet: Worksheet, day: _WorkedDay, row: int, time_s: float) -> None:
    """Round a time to the minute, then add the method's margin and the owner's adjustment."""
    method, near_ramadan = day.method, day.schedule.near_ramadan
    rounding, margin_min, unrounded_s = method.rounding_of(row), method.margins_min[row], time_s
    if row == DHUHR and method.dhuhr_after_transit_s:
        symbol = "W′" if day.refines else "Z"
        sheet.define("s", method.dhuhr_after_transit_s, "span", 0)
        unrounded_s = sheet.write(
            "after_transit", "W″", time_s + sheet["s"], f"{{{symbol}}} + {{s}}", "clock"
        )
    if row == MAGHRIB and near_ramadan is not None and near_ramadan[0]:
        margin_min += method.maghrib_ramadan_min
    sheet.write(rounding, "R", 60 * ROUND[rounding](np.array(unrounded_s / 60)), unit="clock", decimals=0)
    total = _add_minutes(sheet, "margin", "R", "i", margin_min)
    total = _add_minutes(sheet, "adjusted", total, "a", day.schedule.rules.adjustments_min[row])
    # Later stages count from these: Imsak from the printed Fajr, and a fixed Isha from the exact Maghrib.
    sheet.define(f"printed {TIMES[row]}", sheet[total], "clock", 0)
    sheet.define(f"exact {TIMES[row]}", time_s, "clock")


def _add_minutes(sheet: Worksheet, word: str, symbol: str, term: str, minutes: int) -> str:
    """Add any minutes, under the symbol `term`, to the time `symbol`, and return the symbol of the sum."""
    if not minutes:
        return symbol
    sheet.define(term, 60 * abs(minutes), "span", 0)
    total = "T′" if symbol == "T" else "T"
    formula = f"{{{symbol}}} {_sign(minutes)} {{{term}}}"
    sheet.write(word, total, sheet[symbol] + 60 * minutes, formula, "clock", 0)
    return total


def _sign(number: int) -> str:
    return "−" if number < 0 else "+"
