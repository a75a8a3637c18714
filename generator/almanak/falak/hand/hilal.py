"""The handbooks' calculation of the crescent, line by line, from the almanac's own ephemeris."""

from datetime import date, time
from math import isnan

from almanak.falak.clock import Clock
from almanak.falak.hand.worksheet import WordKeys, Worksheet
from almanak.falak.hilal.evening import (
    HORIZON_REFRACTION_DEG,
    SUN_PARALLAX_DEG,
    Sunset,
    dip_deg,
    refraction_deg,
)
from almanak.falak.steps import Stage
from almanak.sky.angles import (
    Numbers,
    arccos_deg,
    arcsin_deg,
    arctan_deg,
    cos_deg,
    sin_deg,
    tan_deg,
    wrap_180,
)
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

_WORDS = WordKeys(caption="hilal.steps.{}", heading="hilal.stages.{}.title", note="hilal.stages.{}.note")


def hilal_steps(
    sky: Sky,
    observer: Observer,
    clock: Clock,
    conjunction_s: float,
    evening: date,
    sun_altitude_deg: float | None = None,
) -> list[Stage] | None:
    """Work an evening's crescent by hand, or return None if the Sun does not set.

    `sun_altitude_deg` replaces the usual altitude of the Sun at sunset, to follow a book that has its own.
    """
    noon_s = clock.instant_s(evening, time(12))
    sunset = Sunset(sky, observer, noon_s, conjunction_s, sun_altitude_deg)
    if isnan(sunset.sunset_s):
        return None
    sheet = Worksheet(_WORDS)
    _write_conjunction(sheet, sky, clock, conjunction_s)
    _write_sunset(sheet, sunset, clock, given=sun_altitude_deg is not None)
    _write_moon(sheet, sunset)
    level = Observer(observer.latitude_deg, observer.longitude_deg)
    _write_almanac(
        sheet, sunset, Sunset(sky, level, noon_s, conjunction_s) if observer.elevation_m else None, clock
    )
    return sheet.stages


def _write_conjunction(sheet: Worksheet, sky: Sky, clock: Clock, conjunction_s: float) -> None:
    hour_s = conjunction_s // 3600 * 3600
    sun_deg, moon_deg = (body(hour_s).longitude_deg for body in (sky.sun, sky.moon))
    sheet.write("hour", "T", hour_s % DAY_S, unit="clock")
    sheet.write("sun_longitude", "λs", sun_deg)
    # Carried on past 360° in March, so that the difference below reads true.
    lead_deg = wrap_180(sun_deg - moon_deg)
    sheet.write("moon_longitude", "λm", sun_deg - lead_deg)
    sun_rate = sheet.write("sun_rate", "Bs", wrap_180(sky.sun(hour_s + 3600).longitude_deg - sun_deg))
    moon_rate = sheet.write("moon_rate", "Bm", wrap_180(sky.moon(hour_s + 3600).longitude_deg - moon_deg))
    found_s = hour_s % DAY_S + 3600 * lead_deg / (moon_rate - sun_rate)
    sheet.write("conjunction_ut", "I", found_s, "{T} + ({λs} − {λm}) / ({Bm} − {Bs})", "clock")
    offset_s = sheet.write("offset", "Z", clock.offset_s(conjunction_s), unit="span")
    sheet.write("conjunction", "I′", found_s + offset_s, "{I} + {Z}", "clock")
    sheet.close("conjunction", note="conjunction")


def _write_sunset(sheet: Worksheet, sunset: Sunset, clock: Clock, given: bool) -> None:
    observer = sunset.observer
    latitude = sheet.write("latitude", "φ", observer.latitude_deg)
    longitude = sheet.write("longitude", "λ", observer.longitude_deg)
    zone_deg = clock.offset_s(sunset.sunset_s) / SECONDS_PER_DEGREE
    meridian = sheet.write("meridian", "λd", longitude + wrap_180(zone_deg - longitude))
    sheet.write("elevation", "H", max(float(observer.elevation_m), 0), unit="number")
    sheet.write("dip", "dip", dip_deg(observer.elevation_m), "1.76′ × √{H}")
    altitude = sheet.write(
        "sun_altitude", "hs", sunset.sun_altitude_deg, "" if given else "−(16′ + 34′ + {dip})"
    )
    altitude = sheet.write("sun_geocentric", "hg", altitude + SUN_PARALLAX_DEG, "{hs} + 8.79″")
    declination = sheet.write("sun_declination", "δs", sunset.sun.declination_deg)
    equation_s = sheet.write("equation", "e", sunset.sun.equation_of_time_s, unit="span")
    hour_angle = sheet.write(
        "sun_hour_angle",
        "ts",
        arccos_deg(
            sin_deg(altitude) / (cos_deg(latitude) * cos_deg(declination))
            - tan_deg(latitude) * tan_deg(declination)
        ),
        "arccos(sin {hg} / (cos {φ} × cos {δs}) − tan {φ} × tan {δs})",
    )
    sunset_s = DAY_S / 2 - equation_s + (hour_angle + meridian - longitude) * SECONDS_PER_DEGREE
    sheet.write("sunset", "G", sunset_s, "12 − {e} + ({ts} + {λd} − {λ}) / 15", "clock")
    sheet.close("sunset", note="sunset")


def _write_moon(sheet: Worksheet, sunset: Sunset) -> None:
    sun, moon, latitude = sunset.sun, sunset.moon, sunset.observer.latitude_deg
    sun_hour_angle = sheet["ts"]
    sun_ascension = sheet.write("sun_ascension", "αs", sun.right_ascension_deg)
    apart = wrap_180(sun_ascension - moon.right_ascension_deg)
    sheet.write("moon_ascension", "αm", sun_ascension - apart)
    declination = sheet.write("moon_declination", "δm", moon.declination_deg)
    hour_angle = sheet.write("moon_hour_angle", "tm", apart + sun_hour_angle, "{αs} − {αm} + {ts}")
    hakiki = sheet.write(
        "hakiki",
        "h",
        arcsin_deg(
            sin_deg(latitude) * sin_deg(declination)
            + cos_deg(latitude) * cos_deg(declination) * cos_deg(hour_angle)
        ),
        "arcsin(sin {φ} × sin {δm} + cos {φ} × cos {δm} × cos {tm})",
    )
    sheet.close("hakiki", note="hakiki")

    horizontal = sheet.write("horizontal_parallax", "HP", moon.parallax_deg)
    semidiameter = sheet.write("semidiameter", "SD", moon.semidiameter_deg)
    parallax = sheet.write("parallax", "P", horizontal * cos_deg(hakiki), "{HP} × cos {h}")
    limb = sheet.write("limb", "h₁", hakiki - parallax + semidiameter, "{h} − {P} + {SD}")
    formula = "1.02′ / tan({h₁} + 10.3 / ({h₁} + 5.11°))" if limb > -HORIZON_REFRACTION_DEG else ""
    refraction = sheet.write("refraction", "R", refraction_deg(limb), formula)
    sheet.write("mari", "h′", limb + refraction + dip_deg(sunset.observer.elevation_m), "{h₁} + {R} + {dip}")
    sheet.close("mari", note="mari")

    sun_azimuth = _write_azimuth(sheet, "sun", "s", latitude, sun.declination_deg, sun_hour_angle)
    moon_azimuth = _write_azimuth(sheet, "moon", "m", latitude, declination, hour_angle)
    sheet.write("azimuth_difference", "ΔA", wrap_180(moon_azimuth - sun_azimuth), "{Am} − {As}")
    sheet.write(
        "elongation",
        "E",
        sunset.elongation_geocentric_deg,
        "arccos(sin {δs} × sin {δm} + cos {δs} × cos {δm} × cos({αs} − {αm}))",
    )
    sheet.close("position", note="position")


def _write_azimuth(
    sheet: Worksheet, body: str, subscript: str, latitude: Numbers, declination: Numbers, hour_angle: float
) -> float:
    side = 270 if sin_deg(hour_angle) > 0 else 90
    from_side = arctan_deg(
        cos_deg(latitude) * tan_deg(declination) / sin_deg(hour_angle)
        - sin_deg(latitude) / tan_deg(hour_angle)
    )
    delta, t = f"{{δ{subscript}}}", f"{{t{subscript}}}"
    formula = f"{side}° + arctan(cos {{φ}} × tan {delta} / sin {t} − sin {{φ}} / tan {t})"
    return sheet.write(f"{body}_azimuth", f"A{subscript}", side + from_side, formula)


def _write_almanac(sheet: Worksheet, sunset: Sunset, at_sea_level: Sunset | None, clock: Clock) -> None:
    """Write the almanac's own figures, for comparison with those worked by hand."""
    sheet.write("sunset", "G", clock.wall_s(sunset.sunset_s) % DAY_S, unit="clock")
    sheet.write("age", "U", sunset.age_hours * 3600, unit="span")
    sheet.write("topocentric", "h₂", sunset.altitude_topocentric_deg)
    sheet.write("apparent", "h₃", sunset.altitude_apparent_deg)
    if at_sea_level and not isnan(at_sea_level.sunset_s):
        sheet.write("sea_level", "h₄", at_sea_level.altitude_apparent_deg)
    sheet.write("elongation_topocentric", "E′", sunset.elongation_topocentric_deg)
    if not isnan(sunset.moonset_s):
        sheet.write("moonset", "Gm", clock.wall_s(sunset.moonset_s) % DAY_S, unit="clock")
        sheet.write("lag", "M", sunset.lag_minutes * 60, unit="span")
        if sheet["h′"] > 0:
            sheet.write("lag_short_cut", "M′", sheet["h′"] * SECONDS_PER_DEGREE, "{h′} / 15", "span")
    sheet.close("almanac", note="almanac")
