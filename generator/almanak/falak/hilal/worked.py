"""The handbooks' calculation of the crescent, line by line, from the almanac's own ephemeris."""

from datetime import date, time
from math import isnan

from almanak.falak.clock import Clock
from almanak.falak.hilal.evening import (
    HORIZON_REFRACTION_DEG,
    SUN_PARALLAX_DEG,
    Sunset,
    dip_deg,
    refraction_deg,
)
from almanak.falak.steps import Quantity, Stage, Step, Unit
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


class _Sheet:
    """Remembers each line's result, for the formulas below it."""

    def __init__(self) -> None:
        self._values: dict[str, Quantity] = {}
        self._steps: list[Step] = []

    def add(self, word: str, symbol: str, value: Numbers, formula: str = "", unit: Unit = "angle") -> float:
        result = Quantity(float(value), unit)
        self._steps.append(Step(f"hilal.steps.{word}", symbol, result, formula, dict(self._values)))
        self._values[symbol] = result
        return result.value

    def stage(self, word: str) -> Stage:
        steps, self._steps = tuple(self._steps), []
        return Stage(f"hilal.stages.{word}.title", steps, f"hilal.stages.{word}.note")


def hilal_steps(
    sky: Sky,
    observer: Observer,
    clock: Clock,
    conjunction_s: float,
    evening: date,
    sun_altitude_deg: float | None = None,
) -> list[Stage] | None:
    """None if the Sun does not set. `sun_altitude_deg` is a book's own altitude for sunset."""
    sunset = Sunset(sky, observer, clock.instant_s(evening, time(12)), conjunction_s, sun_altitude_deg)
    if isnan(sunset.sunset_s):
        return None
    sheet = _Sheet()
    stages = [_conjunction(sheet, sky, clock, conjunction_s)]
    stage, hour_angle_deg = _sunset(sheet, sunset, clock, given=sun_altitude_deg is not None)
    return [*stages, stage, *_moon(sheet, sunset, hour_angle_deg), _almanac(sheet, sunset, clock)]


def _conjunction(sheet: _Sheet, sky: Sky, clock: Clock, conjunction_s: float) -> Stage:
    hour_s = conjunction_s // 3600 * 3600
    sun_deg, moon_deg = (body(hour_s).longitude_deg for body in (sky.sun, sky.moon))
    sheet.add("hour", "T", hour_s % DAY_S, unit="clock")
    sheet.add("sun_longitude", "λs", sun_deg)
    # Carried on past 360° in March, so that the difference below reads true.
    lead_deg = wrap_180(sun_deg - moon_deg)
    sheet.add("moon_longitude", "λm", sun_deg - lead_deg)
    sun_rate = sheet.add("sun_rate", "Bs", wrap_180(sky.sun(hour_s + 3600).longitude_deg - sun_deg))
    moon_rate = sheet.add("moon_rate", "Bm", wrap_180(sky.moon(hour_s + 3600).longitude_deg - moon_deg))
    found_s = hour_s % DAY_S + 3600 * lead_deg / (moon_rate - sun_rate)
    sheet.add("conjunction_ut", "I", found_s, "{T} + ({λs} − {λm}) / ({Bm} − {Bs})", "clock")
    offset_s = sheet.add("offset", "Z", clock.offset_s(conjunction_s), unit="span")
    sheet.add("conjunction", "I′", found_s + offset_s, "{I} + {Z}", "clock")
    return sheet.stage("conjunction")


def _sunset(sheet: _Sheet, sunset: Sunset, clock: Clock, given: bool) -> tuple[Stage, float]:
    observer = sunset.observer
    latitude = sheet.add("latitude", "φ", observer.latitude_deg)
    longitude = sheet.add("longitude", "λ", observer.longitude_deg)
    zone_deg = clock.offset_s(sunset.sunset_s) / SECONDS_PER_DEGREE
    meridian = sheet.add("meridian", "λd", longitude + wrap_180(zone_deg - longitude))
    sheet.add("elevation", "H", max(float(observer.elevation_m), 0), unit="number")
    sheet.add("dip", "dip", dip_deg(observer.elevation_m), "1.76′ × √{H}")
    altitude = sheet.add(
        "sun_altitude", "hs", sunset.sun_altitude_deg, "" if given else "−(16′ + 34′ + {dip})"
    )
    altitude = sheet.add("sun_geocentric", "hg", altitude + SUN_PARALLAX_DEG, "{hs} + 8.79″")
    declination = sheet.add("sun_declination", "δs", sunset.sun.declination_deg)
    equation_s = sheet.add("equation", "e", sunset.sun.equation_of_time_s, unit="span")
    hour_angle = sheet.add(
        "sun_hour_angle",
        "ts",
        arccos_deg(
            sin_deg(altitude) / (cos_deg(latitude) * cos_deg(declination))
            - tan_deg(latitude) * tan_deg(declination)
        ),
        "arccos(sin {hg} / (cos {φ} × cos {δs}) − tan {φ} × tan {δs})",
    )
    sunset_s = DAY_S / 2 - equation_s + (hour_angle + meridian - longitude) * SECONDS_PER_DEGREE
    sheet.add("sunset", "G", sunset_s, "12 − {e} + ({ts} + {λd} − {λ}) / 15", "clock")
    return sheet.stage("sunset"), hour_angle


def _moon(sheet: _Sheet, sunset: Sunset, sun_hour_angle: float) -> list[Stage]:
    sun, moon, latitude = sunset.sun, sunset.moon, sunset.observer.latitude_deg
    sun_ascension = sheet.add("sun_ascension", "αs", sun.right_ascension_deg)
    apart = wrap_180(sun_ascension - moon.right_ascension_deg)
    sheet.add("moon_ascension", "αm", sun_ascension - apart)
    declination = sheet.add("moon_declination", "δm", moon.declination_deg)
    hour_angle = sheet.add("moon_hour_angle", "tm", apart + sun_hour_angle, "{αs} − {αm} + {ts}")
    hakiki = sheet.add(
        "hakiki",
        "h",
        arcsin_deg(
            sin_deg(latitude) * sin_deg(declination)
            + cos_deg(latitude) * cos_deg(declination) * cos_deg(hour_angle)
        ),
        "arcsin(sin {φ} × sin {δm} + cos {φ} × cos {δm} × cos {tm})",
    )
    stages = [sheet.stage("hakiki")]

    horizontal = sheet.add("horizontal_parallax", "HP", moon.parallax_deg)
    semidiameter = sheet.add("semidiameter", "SD", moon.semidiameter_deg)
    parallax = sheet.add("parallax", "P", horizontal * cos_deg(hakiki), "{HP} × cos {h}")
    limb = sheet.add("limb", "h₁", hakiki - parallax + semidiameter, "{h} − {P} + {SD}")
    formula = "1.02′ / tan({h₁} + 10.3 / ({h₁} + 5.11°))" if limb > -HORIZON_REFRACTION_DEG else ""
    refraction = sheet.add("refraction", "R", refraction_deg(limb), formula)
    sheet.add("mari", "h′", limb + refraction + dip_deg(sunset.observer.elevation_m), "{h₁} + {R} + {dip}")
    stages.append(sheet.stage("mari"))

    sun_azimuth = _azimuth(sheet, "sun", "s", latitude, sun.declination_deg, sun_hour_angle)
    moon_azimuth = _azimuth(sheet, "moon", "m", latitude, declination, hour_angle)
    sheet.add("azimuth_difference", "ΔA", wrap_180(moon_azimuth - sun_azimuth), "{Am} − {As}")
    sheet.add(
        "elongation",
        "E",
        sunset.elongation_geocentric_deg,
        "arccos(sin {δs} × sin {δm} + cos {δs} × cos {δm} × cos({αs} − {αm}))",
    )
    return [*stages, sheet.stage("position")]


def _azimuth(
    sheet: _Sheet, body: str, sign: str, latitude: Numbers, declination: Numbers, hour_angle: float
) -> float:
    side = 270 if sin_deg(hour_angle) > 0 else 90
    from_side = arctan_deg(
        cos_deg(latitude) * tan_deg(declination) / sin_deg(hour_angle)
        - sin_deg(latitude) / tan_deg(hour_angle)
    )
    formula = f"{side}° + arctan(cos {{φ}} × tan {{δ{sign}}} / sin {{t{sign}}} − sin {{φ}} / tan {{t{sign}}})"
    return sheet.add(f"{body}_azimuth", f"A{sign}", side + from_side, formula)


def _almanac(sheet: _Sheet, sunset: Sunset, clock: Clock) -> Stage:
    sheet.add("sunset", "G", clock.wall_s(sunset.sunset_s) % DAY_S, unit="clock")
    sheet.add("age", "U", sunset.age_hours * 3600, unit="span")
    sheet.add("topocentric", "h₂", sunset.altitude_topocentric_deg)
    sheet.add("apparent", "h₃", sunset.altitude_apparent_deg)
    sheet.add("elongation_topocentric", "E′", sunset.elongation_topocentric_deg)
    if not isnan(sunset.moonset_s):
        sheet.add("moonset", "Gm", clock.wall_s(sunset.moonset_s) % DAY_S, unit="clock")
        sheet.add("lag", "M", sunset.lag_minutes * 60, unit="span")
    return sheet.stage("almanac")
