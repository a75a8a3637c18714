"""Vincenty's iteration for the geodesic between two points (Survey Review 23, 1975), round by round."""

import math

from almanak.falak.hand.triangle import write_azimuth
from almanak.falak.hand.worksheet import Worksheet
from almanak.falak.qibla import Ellipsoid
from almanak.sky.angles import cos_deg, separation_deg, sin_deg

_SETTLED_DEG = 0.01 / 3600


def write_vincenty(sheet: Worksheet, ellipsoid: Ellipsoid, westward: bool) -> None:
    """Continue a sheet that has C, b/a, β and βk, as far as the azimuth and the distance.

    The place must be far from the Ka'bah's antipode, where the iteration need not settle.
    """
    sheet.write("equatorial_radius", "a", ellipsoid.radius_m, unit="metres", decimals=0)
    sheet.write("flattening", "f", 1 - sheet["b/a"], "1 − {b/a}", "number", 10)
    sheet.write("auxiliary_longitude", "ω", sheet["C"], "{C}")
    sheet.close("reduced", "reduced")
    change_deg = math.inf
    # Near the Ka'bah a small change of ω still turns the azimuth, so the limit shrinks with the arc.
    while change_deg > _SETTLED_DEG * sin_deg(_arc_deg(sheet)):
        before_deg = sheet["ω"]
        change_deg = abs(_write_round(sheet) - before_deg)
    write_azimuth(sheet, "qibla", "Q", here="β", there="βk", apart="ω", westward=westward)
    _write_distance(sheet)
    sheet.close("geodesic", "geodesic")


def _arc_deg(sheet: Worksheet) -> float:
    return float(separation_deg(0, sheet["β"], sheet["ω"], sheet["βk"]))


def _write_arc(sheet: Worksheet) -> float:
    formula = "arccos(sin {β} × sin {βk} + cos {β} × cos {βk} × cos {ω})"
    return sheet.write("auxiliary_arc", "σ", _arc_deg(sheet), formula, decimals=3)


def _write_round(sheet: Worksheet) -> float:
    """Write one round of the iteration as a stage, and return its ω."""
    here_deg, there_deg, flattening = sheet["β"], sheet["βk"], sheet["f"]
    arc_deg = _write_arc(sheet)
    sine = cos_deg(here_deg) * cos_deg(there_deg) * sin_deg(sheet["ω"]) / sin_deg(arc_deg)
    formula = "arcsin(cos {β} × cos {βk} × sin {ω} / sin {σ})"
    sheet.write("equator_azimuth", "α", math.degrees(math.asin(sine)), formula)
    cosine_squared = 1 - sine**2
    middle = sheet.write(
        "midpoint",
        "M",
        cos_deg(arc_deg) - 2 * sin_deg(here_deg) * sin_deg(there_deg) / cosine_squared,
        "cos {σ} − 2 × sin {β} × sin {βk} / (cos {α})²",
        "number",
        10,
    )
    factor = sheet.write(
        "coefficient",
        "K",
        flattening / 16 * cosine_squared * (4 + flattening * (4 - 3 * cosine_squared)),
        "{f} / 16 × (cos {α})² × (4 + {f} × (4 − 3 × (cos {α})²))",
        "number",
        10,
    )
    series = factor * sin_deg(arc_deg) * (middle + factor * cos_deg(arc_deg) * (2 * middle**2 - 1))
    excess_deg = sheet.write(
        "longitude_excess",
        "Δ",
        (1 - factor) * flattening * sine * (arc_deg + math.degrees(series)),
        "(1 − {K}) × {f} × sin {α} × ({σ} + 180° / π × {K} × sin {σ} × "
        "({M} + {K} × cos {σ} × (2 × {M}² − 1)))",
        decimals=3,
    )
    sheet.write("auxiliary_longitude", "ω", sheet["C"] + excess_deg, "{C} + {Δ}", decimals=3)
    sheet.close("round")
    return sheet["ω"]


def _write_distance(sheet: Worksheet) -> None:
    def coefficient(symbol: str, value: float, formula: str) -> float:
        return sheet.write("coefficient", symbol, value, formula, "number", 12)

    arc_deg, middle, ratio = _write_arc(sheet), sheet["M"], sheet["b/a"]
    u2 = coefficient(
        "u²", float(cos_deg(sheet["α"])) ** 2 * (1 / ratio**2 - 1), "(cos {α})² × (1 / ({b/a})² − 1)"
    )
    first = coefficient(
        "A₁",
        1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2))),
        "1 + {u²} / 16384 × (4096 + {u²} × (−768 + {u²} × (320 − 175 × {u²})))",
    )
    second = coefficient(
        "B₁",
        u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2))),
        "{u²} / 1024 × (256 + {u²} × (−128 + {u²} × (74 − 47 × {u²})))",
    )
    least = second / 6 * middle * (4 * sin_deg(arc_deg) ** 2 - 3) * (4 * middle**2 - 3)
    series = middle + second / 4 * (cos_deg(arc_deg) * (2 * middle**2 - 1) - least)
    less_deg = sheet.write(
        "arc_correction",
        "Δσ",
        math.degrees(second * sin_deg(arc_deg) * series),
        "180° / π × {B₁} × sin {σ} × ({M} + {B₁} / 4 × (cos {σ} × (2 × {M}² − 1) − "
        "{B₁} / 6 × {M} × (4 × (sin {σ})² − 3) × (4 × {M}² − 3)))",
        decimals=3,
    )
    sheet.write(
        "geodesic_distance",
        "s",
        sheet["a"] * ratio * first * math.radians(arc_deg - less_deg),
        "{a} × {b/a} × {A₁} × ({σ} − {Δσ}) × π / 180°",
        "metres",
        3,
    )
