"""The spherical triangle that gives both the qibla's azimuth and the Sun's."""

from almanak.falak.hand.worksheet import Worksheet, arccot_deg
from almanak.sky.angles import cos_deg, sin_deg, tan_deg, wrap_360


def write_azimuth(
    sheet: Worksheet, word: str, symbol: str, *, here: str, there: str, apart: str, westward: bool
) -> float:
    """Write the azimuth from one point toward another, and return it.

    `here` and `there` are the symbols of their latitudes, and `apart` is the symbol of the positive angle
    between their meridians.
    """
    latitude_deg, target_deg, apart_deg = sheet[here], sheet[there], sheet[apart]
    if apart_deg % 180 == 0:
        northward = target_deg > latitude_deg if apart_deg == 0 else target_deg > -latitude_deg
        return sheet.write("on_meridian", symbol, 0 if northward else 180)
    angle_deg = sheet.write(
        "angle_from_meridian",
        "B",
        arccot_deg(
            tan_deg(target_deg) * cos_deg(latitude_deg) / sin_deg(apart_deg)
            - sin_deg(latitude_deg) / tan_deg(apart_deg)
        ),
        f"arccot(tan {{{there}}} × cos {{{here}}} / sin {{{apart}}} − sin {{{here}}} / tan {{{apart}}})",
    )
    start_deg = 180 if angle_deg < 0 else 360 if westward else 0
    formula = f"{start_deg}° {'−' if westward else '+'} {{B}}" if start_deg else "{B}"
    return sheet.write(word, symbol, wrap_360(start_deg + (-angle_deg if westward else angle_deg)), formula)
