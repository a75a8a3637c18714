"""The qibla's line as KML, to lay over satellite imagery of a building."""

from geographiclib.geodesic import Geodesic

from almanak.falak.qibla import Direction
from almanak.render.press import Press
from almanak.wording.qibla import notations, qibla_method_text

_AHEAD_M, _BEHIND_M, _HALF_ROW_M = 300.0, 50.0, 30.0


def qibla_kml(press: Press, name: str, direction: Direction) -> bytes:
    """Return a place's point, the qibla's line through it, and a prayer row square to that line."""

    # Imagery is on WGS 84, so only there does the line have the stated azimuth, whichever model gave it.
    def point(turn_deg: float, metres: float) -> str:
        end = Geodesic.WGS84.Direct(
            direction.latitude_deg, direction.longitude_deg, direction.azimuth_deg + turn_deg, metres
        )
        return f"{end['lon2']:.8f},{end['lat2']:.8f}"

    return press.render(
        "figures/qibla.kml",
        name=name,
        azimuth=notations(press.lang, direction.azimuth_deg, 0)[0].value,
        method=qibla_method_text(press.lang, direction.settings),
        here=point(0, 0),
        qibla=(point(180, _BEHIND_M), point(0, min(_AHEAD_M, direction.distance_m))),
        row=(point(-90, _HALF_ROW_M), point(90, _HALF_ROW_M)),
    ).encode()
