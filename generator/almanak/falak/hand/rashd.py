"""A rashd moment by hand: one pass (*taqribi*) in the U and P forms, then the refinement (*hakiki*)."""

from datetime import date, time
from typing import Literal

from almanak.falak.clock import Clock, day_number
from almanak.falak.hand.solar_data import FROM_EPHEMERIS, SolarData, write_place, write_solar_data
from almanak.falak.hand.worksheet import Worksheet, arccot_deg
from almanak.falak.qibla import Direction
from almanak.falak.rashd.daily import Moments, daily_moments
from almanak.falak.steps import Stage
from almanak.sky.angles import arccos_deg, arcsin_deg, cos_deg, separation_deg, sin_deg, tan_deg, wrap_360
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

RootSign = Literal[1, -1]
"""This sign of the arccosine chooses one of the Sun's two crossings of the plane."""
_ROOTS: tuple[RootSign, ...] = (-1, 1)
_SIGNS = {-1: "−", 1: ""}


def rashd_steps(
    sky: Sky,
    observer: Observer,
    clock: Clock,
    direction: Direction,
    day: date,
    offset_deg: float = 0.0,
    data: SolarData = FROM_EPHEMERIS,
    known: Moments | None = None,
) -> list[Stage]:
    """Work a day's moments by hand, for the plane at the qibla's azimuth plus `offset_deg`.

    `known` has the exact moments of that day and plane among others, if the caller already has them.
    """
    sheet, noon_s = Worksheet(), clock.instant_s(day, time(12))
    write_place(sheet, observer, float(clock.offset_s(noon_s)))
    latitude = "φ"
    if direction.settings.model == "geocentric":
        latitude = "φ′"
        sheet.write("geocentric_latitude", latitude, direction.settings.ellipsoid.geocentric_deg(sheet["φ"]))
    westward = _write_plane(sheet, direction.azimuth_deg, offset_deg)
    write_solar_data(sheet, sky, day, noon_s, data)
    sheet.close("given", "noon_data")

    found_s = _first_pass(sheet, latitude, westward)
    for root, time_of_day_s in found_s.items():
        write_solar_data(sheet, sky, day, noon_s + time_of_day_s - DAY_S / 2, FROM_EPHEMERIS)
        if abs(_ratio(sheet, "φ")) <= 1:
            _u_form(sheet, "φ", root, westward)
            sheet.close("refinement", "refinement")
        else:
            sheet.close("refinement", "never")

    exact = known or daily_moments(sky, observer, clock, direction.azimuth_deg, day, day, (offset_deg,))
    times_s = exact.time_s[(exact.day == day_number(day)) & (exact.offset_deg == offset_deg)]
    for time_of_day_s in clock.wall_s(times_s) % DAY_S:
        sheet.write("almanac_time", "W", time_of_day_s, unit="clock")
    column = exact.days.index(day_number(day))
    sheet.close("almanac", "almanac_rashd" if times_s.size else exact.day_kinds(offset_deg)[column])
    return sheet.stages


def _write_plane(sheet: Worksheet, qibla_deg: float, offset_deg: float) -> bool:
    """Write the plane's angle B, and return whether the plane lies to the west.

    The books count B from north, and the hour angle from noon, toward the side on which the plane lies.
    """
    symbol, plane_deg = "Q", sheet.write("qibla", "Q", qibla_deg)
    if offset_deg:
        sheet.write("offset", "x", offset_deg, decimals=0)
        formula = "{Q} + {x}" if qibla_deg + offset_deg < 360 else "{Q} + {x} − 360°"
        symbol, plane_deg = "Q′", sheet.write("plane", "Q′", wrap_360(qibla_deg + offset_deg), formula)
    if plane_deg > 180:
        sheet.write("from_north_west", "B", 360 - plane_deg, f"360° − {{{symbol}}}")
    else:
        sheet.write("from_north_east", "B", plane_deg, f"{{{symbol}}}")
    return plane_deg > 180


def _first_pass(sheet: Worksheet, latitude: str, westward: bool) -> dict[RootSign, float]:
    """Work both forms with noon's δ and e, and return the time of day of each root that has the Sun up."""
    if abs(_ratio(sheet, latitude)) > 1:
        formula = "tan {δ} × tan {B}"
        if sheet[latitude]:
            _write_u(sheet, latitude)
            formula = f"tan {{δ}} × cos {{U}} / tan {{{latitude}}}"
        symbol = "cos(t − U)" if sheet[latitude] else "sin t"
        sheet.write("no_root", symbol, _ratio(sheet, latitude), formula, "number", 6)
        sheet.close("u_form", "never")
        return {}
    up = [root for root in _ROOTS if _altitude_deg(sheet, latitude, root) > 0]
    found_s = {}
    for root in up or _ROOTS[:1]:
        found_s[root] = _u_form(sheet, latitude, root, westward)
        sheet.close("u_form", "u_form" if up else "night")
        if sheet[latitude]:
            _p_form(sheet, latitude, root, westward)
            sheet.close("p_form", "p_form")
    return found_s if up else {}


def _u_deg(sheet: Worksheet, latitude: str) -> float:
    return arccot_deg(tan_deg(sheet["B"]) * sin_deg(sheet[latitude]))


def _ratio(sheet: Worksheet, latitude: str) -> float:
    """Return cos(t − U); or on the equator, where that formula is 0/0, its limit sin t."""
    if not sheet[latitude]:
        return float(tan_deg(sheet["δ"]) * tan_deg(sheet["B"]))
    return float(tan_deg(sheet["δ"]) * cos_deg(_u_deg(sheet, latitude)) / tan_deg(sheet[latitude]))


def _hour_angle_deg(sheet: Worksheet, latitude: str, root: RootSign) -> float:
    if not sheet[latitude]:
        return float(90 + root * (90 - arcsin_deg(_ratio(sheet, latitude))))
    return float(_u_deg(sheet, latitude) + root * arccos_deg(_ratio(sheet, latitude)))


def _altitude_deg(sheet: Worksheet, latitude: str, root: RootSign) -> float:
    return 90 - float(separation_deg(0, sheet[latitude], _hour_angle_deg(sheet, latitude, root), sheet["δ"]))


def _write_u(sheet: Worksheet, latitude: str) -> None:
    sheet.write("auxiliary", "U", _u_deg(sheet, latitude), f"arccot(tan {{B}} × sin {{{latitude}}})")


def _u_form(sheet: Worksheet, latitude: str, root: RootSign, westward: bool) -> float:
    """Work a moment with the auxiliary angle U, and return it in seconds since midnight."""
    hour_angle_deg = _hour_angle_deg(sheet, latitude, root)
    if sheet[latitude]:
        _write_u(sheet, latitude)
        formula = f"{_SIGNS[root]}arccos(tan {{δ}} × cos {{U}} / tan {{{latitude}}})"
        sheet.write("less_auxiliary", "t − U", hour_angle_deg - sheet["U"], formula)
        sheet.write("hour_angle", "t", hour_angle_deg, "({t − U}) + {U}")
    else:
        # On the equator the other root is over 90° from noon, so it is at night and is never written.
        sheet.write("hour_angle_equator", "t", hour_angle_deg, "arcsin(tan {δ} × tan {B})")
    sign, side = ("+", 1) if westward else ("−", -1)
    solar_s = DAY_S / 2 + side * hour_angle_deg * SECONDS_PER_DEGREE
    sheet.write("solar_time", "WH", solar_s % DAY_S, f"12:00 {sign} {{t}} / 15", "clock")
    zone_s = (solar_s - sheet["e"] + sheet["KWD"]) % DAY_S
    return sheet.write("zone_time", "W", zone_s, "{WH} − {e} + {KWD}", "clock")


def _p_form(sheet: Worksheet, latitude: str, root: RootSign, westward: bool) -> None:
    """Work a moment in Kemenag's form, with the sides of the triangle and the auxiliary angle P."""
    a_deg = sheet.write("side_a", "a", 90 - sheet["δ"], "90° − {δ}")
    b_deg = sheet.write("side_b", "b", 90 - sheet[latitude], f"90° − {{{latitude}}}")
    p_deg = sheet.write(
        "auxiliary", "P", arccot_deg(cos_deg(b_deg) * tan_deg(sheet["B"])), "arccot(cos {b} × tan {B})"
    )
    rest_deg = sheet.write(
        "less_auxiliary",
        "C − P",
        root * arccos_deg(cos_deg(a_deg) / sin_deg(a_deg) * tan_deg(b_deg) * cos_deg(p_deg)),
        _SIGNS[root] + "arccos(cot {a} × tan {b} × cos {P})",
    )
    c_deg = sheet.write("hour_angle", "C", rest_deg + p_deg, "({C − P}) + {P}")
    sheet.write("meridian_pass", "MP", DAY_S / 2 - sheet["e"], "12:00 − {e}", "clock")
    sign, side = ("+", 1) if westward else ("−", -1)
    zone_s = (sheet["MP"] + side * c_deg * SECONDS_PER_DEGREE + sheet["KWD"]) % DAY_S
    sheet.write("zone_time", "W", zone_s, f"{{MP}} {sign} {{C}} / 15 + {{KWD}}", "clock")
