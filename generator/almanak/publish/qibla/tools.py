"""Figures to measure with: the dial and the qibla triangle."""

from functools import cache

from markupsafe import Markup

from almanak.falak.qibla import CARDINALS_DEG
from almanak.falak.survey.tape import Triangle
from almanak.render.drawing import arrowhead, azimuth_of, bounds, cardinal_points, line, toward, xy
from almanak.render.press import Press
from almanak.sky.angles import cos_deg, sin_deg
from almanak.wording.qibla import notations

_TRIANGLE_SIZE = 190


def dial(press: Press, qibla_deg: float) -> Markup:
    """Draw the dial that is printed to measure with, as an SVG of 180 × 196 mm."""
    upright = -90 if qibla_deg < 180 else 90
    return press.render(
        "figures/dial.svg",
        turn=f"{qibla_deg:.4f}",
        upright=upright,
        row_upright=180 if 90 < qibla_deg < 270 else 0,
        azimuth=notations(press.lang, qibla_deg, 0)[0].value,
        sector=_sector(),
        letters=cardinal_points(61),
    )


@cache
def _sector() -> str:
    """Return the marks of ten degrees of the scale, half a degree apart and exact to a micrometre."""
    ticks = []
    for half in range(20):
        length = 8 if half == 0 else 6 if half == 10 else 2 if half % 2 else 4
        outer, inner = toward(half / 2, 80), toward(half / 2, 80 - length)
        ticks.append(f"M{outer.real:.3f} {outer.imag:.3f} {inner.real:.3f} {inner.imag:.3f}")
    return "".join(ticks)


def triangle_figure(press: Press, triangle: Triangle) -> Markup:
    """Draw the slimmer of a qibla's two triangles, with north up."""
    lang = press.lang
    along, across = toward(CARDINALS_DEG[triangle.baseline]), toward(CARDINALS_DEG[triangle.toward])
    corner = along * _TRIANGLE_SIZE * float(cos_deg(triangle.angle_deg))
    end = corner + across * _TRIANGLE_SIZE * float(sin_deg(triangle.angle_deg))
    ahead = end / abs(end)
    arrow = end + 30 * ahead

    def label(text: str, point: complex, away: complex) -> tuple[str, complex]:
        return text, point + away * (abs(away.real) * len(text) * 3.3 + abs(away.imag) * 5 + 8)

    def side(centimetres: float) -> str:
        return f"{lang.number(centimetres, 1)} cm"

    outward, slim = ahead * across / along, triangle.angle_deg < 15
    labels = [
        label(side(triangle.baseline_cm), corner / 2, -across),
        label(side(triangle.offset_cm), *((corner, -across) if slim else ((corner + end) / 2, along))),
        label(side(triangle.hypotenuse_cm), end / 2, outward),
        label(lang.t("rashd.label.qibla"), arrow, outward),
    ]
    upper_left, lower_right = bounds([0j, arrow, *(point for _, point in labels)])
    middle, top = (upper_left.real + lower_right.real) / 2, upper_left.imag
    height = lower_right.imag - top + 36
    return press.render(
        "figures/triangle.svg",
        box=f"{xy(complex(middle - 160, top - 18))} 320 {height:.0f}",
        north=xy(complex(middle + 146, top - 12)),
        legs=line(0, corner, end),
        square=line(corner - 10 * along, corner + 10 * (across - along), corner + 10 * across),
        shaft=line(0, arrow - 8 * ahead),
        head=arrowhead(arrow, azimuth_of(ahead), 13),
        labels=[(text, xy(point)) for text, point in labels],
    )
