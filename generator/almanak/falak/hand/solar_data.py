"""Where a hand calculation takes the Sun's declination δ and the equation of time e from."""

from dataclasses import dataclass
from datetime import date

from almanak.falak.hand.worksheet import Worksheet
from almanak.sky.angles import arcsin_deg, sin_deg, wrap_180
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import SECONDS_PER_DEGREE

_BURUJ_OBLIQUITY_DEG = 23 + 27 / 60


@dataclass(frozen=True)
class SolarData:
    """The user may give δ and e, such as a book's. Whatever is not given comes from the ephemeris."""

    declination_deg: float | None = None
    equation_of_time_s: float | None = None
    buruj: bool = False
    """This says whether δ comes from the zodiac rule, which needs only the date."""


FROM_EPHEMERIS = SolarData()


def write_place(sheet: Worksheet, observer: Observer, utc_offset_s: float) -> None:
    """Write the place's coordinates, its zone's meridian, and the time between the two meridians (KWD)."""
    sheet.write("latitude", "φ", observer.latitude_deg)
    sheet.write("longitude", "λ", observer.longitude_deg)
    sheet.write("zone_meridian", "λd", utc_offset_s / SECONDS_PER_DEGREE, decimals=0)
    apart_deg = sheet["λd"] - sheet["λ"]
    # Samoa and Kiritimati keep the date of the other side of the 180th meridian.
    whole_turn = " − 360°" if apart_deg > 180 else " + 360°" if apart_deg < -180 else ""
    correction_s = wrap_180(apart_deg) * SECONDS_PER_DEGREE
    sheet.write("zone_correction", "KWD", correction_s, f"({{λd}} − {{λ}}{whole_turn}) / 15", "span")


def write_solar_data(sheet: Worksheet, sky: Sky, day: date, time_s: float, data: SolarData) -> None:
    """Write δ and e, each from `data` if it is given there, or else from the ephemeris at `time_s`."""
    sun = sky.sun(time_s)
    if data.declination_deg is not None:
        sheet.write("declination_given", "δ", data.declination_deg)
    elif data.buruj:
        _write_buruj(sheet, day)
    else:
        sheet.write("declination", "δ", sun.declination_deg)
    if data.equation_of_time_s is not None:
        sheet.write("equation_given", "e", data.equation_of_time_s, unit="span")
    else:
        sheet.write("equation", "e", sun.equation_of_time_s, unit="span")


def _write_buruj(sheet: Worksheet, day: date) -> None:
    months, days = (8 if day.month <= 3 else -4), (9 if 2 <= day.month <= 7 else 8)
    formula = f"{day.month} {'+' if months > 0 else '−'} {abs(months)}"
    signs = sheet.write("signs", "n", day.month + months, formula, "number", 0)
    longitude_deg = sheet.write(
        "sun_longitude", "BM", 30 * signs + day.day + days, f"{{n}} × 30° + {day.day}° + {days}°", decimals=0
    )
    declination_deg = arcsin_deg(sin_deg(longitude_deg) * sin_deg(_BURUJ_OBLIQUITY_DEG))
    sheet.write("declination_buruj", "δ", declination_deg, "arcsin(sin {BM} × sin 23°27′)")
