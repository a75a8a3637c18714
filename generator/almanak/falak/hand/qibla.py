"""The qibla by hand: on the sphere, then refined to the chosen model."""

import math

from almanak.falak.hand.triangle import write_azimuth
from almanak.falak.hand.vincenty import write_vincenty
from almanak.falak.hand.worksheet import Worksheet
from almanak.falak.qibla import SPHERE_RADIUS_M, Direction
from almanak.falak.steps import Stage
from almanak.sky.angles import arctan2_deg, cos_deg, separation_deg, sin_deg

_NAUTICAL_MILE_M = 1852


def qibla_steps(direction: Direction, *, iterate: bool = False) -> list[Stage]:
    """Work the qibla by hand. The direction must be defined: not at the Ka'bah, nor at its antipode.

    With `iterate`, every round of Vincenty's iteration is written out. Otherwise only its result is given.
    """
    sheet, settings = Worksheet(), direction.settings
    sheet.write("latitude", "φ", direction.latitude_deg)
    sheet.write("longitude", "λ", direction.longitude_deg)
    sheet.write("kaaba_latitude", "φk", settings.kaaba.latitude_deg)
    sheet.write("kaaba_longitude", "λk", settings.kaaba.longitude_deg)
    sheet.close("given", "signs")

    east_deg = sheet["λ"] - sheet["λk"]
    westward = not -180 <= east_deg <= 0
    if east_deg < -180:
        sheet.write("longitude_difference", "C", 360 + east_deg, "360° + {λ} − {λk}")
    else:
        sheet.write("longitude_difference", "C", abs(east_deg), "{λ} − {λk}" if westward else "{λk} − {λ}")
    _great_circle(sheet, "φ", "φk", westward)
    sheet.close("sphere", "sphere")

    if settings.model == "geocentric":
        sheet.write("axis_ratio", "b/a", settings.ellipsoid.axis_ratio, unit="number", decimals=10)
        for word, symbol in (("geocentric_latitude", "φ"), ("kaaba_geocentric_latitude", "φk")):
            latitude_deg = settings.ellipsoid.geocentric_deg(sheet[symbol])
            sheet.write(word, f"{symbol}′", latitude_deg, f"arctan(({{b/a}})² × tan {{{symbol}}})")
        _great_circle(sheet, "φ′", "φk′", westward)
        sheet.close("geocentric", "geocentric")
    elif settings.model == "ellipsoid":
        _geodesic(sheet, direction, westward, iterate)
    return sheet.stages


def _great_circle(sheet: Worksheet, here: str, there: str, westward: bool) -> None:
    """Write the azimuth and the distance on a sphere, from the symbols of the two latitudes."""
    write_azimuth(sheet, "qibla", "Q", here=here, there=there, apart="C", westward=westward)
    arc_deg = sheet.write(
        "arc",
        "d",
        separation_deg(0, sheet[here], sheet["C"], sheet[there]),
        f"arccos(sin {{{here}}} × sin {{{there}}} + cos {{{here}}} × cos {{{there}}} × cos {{C}})",
    )
    metres_per_degree = SPHERE_RADIUS_M * math.pi / 180
    formula = f"{SPHERE_RADIUS_M:.0f} m × π × {{d}} / 180°"
    sheet.write("distance", "s", arc_deg * metres_per_degree, formula, "metres", 0)
    short_cut = f"{_NAUTICAL_MILE_M} m × {{d}} / 1′"
    sheet.write("distance_short_cut", "s′", arc_deg * 60 * _NAUTICAL_MILE_M, short_cut, "metres", 0)


def _geodesic(sheet: Worksheet, direction: Direction, westward: bool, iterate: bool) -> None:
    """Write the geodesic's steps. It is a great circle of the auxiliary sphere, so that formula serves."""
    ellipsoid = direction.settings.ellipsoid
    sheet.write("axis_ratio", "b/a", ellipsoid.axis_ratio, unit="number", decimals=10)
    for word, symbol, given in (("reduced_latitude", "β", "φ"), ("kaaba_reduced_latitude", "βk", "φk")):
        sheet.write(word, symbol, ellipsoid.reduced_deg(sheet[given]), f"arctan({{b/a}} × tan {{{given}}})")
    if iterate and direction.near != "antipode":
        write_vincenty(sheet, ellipsoid, westward)
        return
    arc_deg, azimuth_deg = direction.arc_deg, direction.azimuth_deg
    auxiliary_deg = arctan2_deg(
        sin_deg(arc_deg) * abs(sin_deg(azimuth_deg)),
        cos_deg(sheet["β"]) * cos_deg(arc_deg)
        - sin_deg(sheet["β"]) * sin_deg(arc_deg) * cos_deg(azimuth_deg),
    )
    sheet.write("longitude_excess", "Δ", auxiliary_deg - sheet["C"] if sheet["C"] % 180 else 0)
    sheet.write("auxiliary_longitude", "ω", sheet["C"] + sheet["Δ"], "{C} + {Δ}")
    write_azimuth(sheet, "qibla", "Q", here="β", there="βk", apart="ω", westward=westward)
    sheet.write("geodesic_distance", "s", direction.distance_m, unit="metres", decimals=0)
    sheet.close("ellipsoid", "antipode" if direction.near == "antipode" else "ellipsoid")
