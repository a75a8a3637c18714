"""Whether the crescent can be seen, by Yallop (NAO Technical Note 69, 1997) and Odeh (2004)."""

from dataclasses import dataclass
from math import isnan

import numpy as np

from almanak.falak.hilal.evening import SunAndMoon, Sunset, mean_noon_s
from almanak.sky.angles import Floats, cos_deg, floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer


@dataclass(frozen=True)
class Scale:
    """A scale is an author's zones of visibility, each a letter, from the easiest crescent to the hardest."""

    name: str
    zones: str
    floors: tuple[float, ...]
    """Each zone but the last begins at one of these scores."""

    def zone(self, score: float) -> str | None:
        return None if isnan(score) else self.zones[sum(score < floor for floor in self.floors)]


YALLOP = Scale("yallop", "ABCDEF", (0.216, -0.014, -0.160, -0.232, -0.293))
ODEH = Scale("odeh", "ABCD", (5.65, 2.0, -0.96))


@dataclass(frozen=True)
class Visibility:
    """Both scores are taken at the best time, four ninths of the lag after sunset."""

    lag_minutes: Floats
    age_hours: Floats
    """The Moon's age is taken at sunset, not at the best time."""
    formulas: dict[Scale, Floats]
    """This holds what each scale's formula gives, even where there is no crescent to see."""

    def score(self, scale: Scale) -> Floats:
        """Return Yallop's q or Odeh's V; or NaN before conjunction, or unless moonset follows sunset."""
        return np.where((self.lag_minutes > 0) & (self.age_hours > 0), self.formulas[scale], np.nan)


def visibility(sunset: Sunset) -> Visibility:
    best = SunAndMoon(sunset.sky, sunset.observer, sunset.sunset_s + 4 / 9 * 60 * sunset.lag_minutes)
    geocentric_arc_deg = best.altitude_geocentric_deg - best.sun.geocentric(best.observer).altitude_deg
    topocentric_arc_deg = best.altitude_topocentric_deg - best.sun_seen.altitude_deg
    yallop_width_arcmin = 60 * best.moon_seen.semidiameter_deg * (1 - cos_deg(best.elongation_geocentric_deg))
    formulas = {
        YALLOP: (geocentric_arc_deg - 11.8371 - _curve_deg(yallop_width_arcmin)) / 10,
        ODEH: topocentric_arc_deg - 7.1651 - _curve_deg(best.width_arcmin),
    }
    return Visibility(sunset.lag_minutes, sunset.age_hours, formulas)


def world_visibility(
    sky: Sky, conjunction_s: float, day: int, latitudes_deg: Floats, longitudes_deg: Floats
) -> Visibility:
    """Score a grid of the world, with a row for each latitude, on the evening of the day numbered `day`.

    That evening begins at 180° E and moves west to 180° W.
    """
    points = Observer(latitudes_deg[:, np.newaxis], longitudes_deg)
    return visibility(Sunset(sky, points, mean_noon_s(day, longitudes_deg), conjunction_s))


def _curve_deg(width_arcmin: Floats) -> Floats:
    """Return the cubic in the crescent's width that both authors' formulas share."""
    return floats(width_arcmin * (-6.3226 + width_arcmin * (0.7319 - 0.1018 * width_arcmin)))
