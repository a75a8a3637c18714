"""The qibla on a compass rose, with the angle of each notation drawn in."""

from functools import cache

from markupsafe import Markup

from almanak.falak.qibla import CARDINALS_DEG, bearings
from almanak.render.drawing import arc, arrowhead, cardinal_points, line, radial_ticks, toward, xy
from almanak.render.press import Press
from almanak.sky.angles import wrap_180
from almanak.wording.qibla import notations

_RING = 118
_ARC_RADII = (30, 56, 78)


def qibla_diagram(press: Press, azimuth_deg: float, *, legend: bool = True) -> Markup:
    """Draw an SVG of 300 × 368 units, or 300 × 300 without the legend of the three notations."""
    sweeps = [(0.0, azimuth_deg)]
    for bearing in bearings(azimuth_deg):
        start_deg = CARDINALS_DEG[bearing.start]
        sweeps.append((start_deg, float(wrap_180(azimuth_deg - start_deg))))
    return press.render(
        "figures/qibla.svg",
        legend=legend,
        quoted=notations(press.lang, azimuth_deg),
        ticks=_degree_marks(),
        letters=cardinal_points(_RING + 17),
        arcs=[arc(radius, *sweep) for radius, sweep in zip(_ARC_RADII, sweeps, strict=True)],
        shaft=line(0, toward(azimuth_deg, _RING - 26)),
        head=arrowhead(toward(azimuth_deg, _RING - 15), azimuth_deg, 16),
        kaaba=xy(toward(azimuth_deg, _RING - 3)),
    )


@cache
def _degree_marks() -> str:
    return radial_ticks(_RING, ((at_deg, _RING - (4 if at_deg % 30 else 9)) for at_deg in range(0, 360, 10)))
