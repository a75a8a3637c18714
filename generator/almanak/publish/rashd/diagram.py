"""A construction as a plan, north up, for one qibla."""

from itertools import pairwise

from markupsafe import Markup

from almanak.falak.rashd.construction import Construction
from almanak.render.drawing import arrowhead, bounds, line, toward, xy
from almanak.render.press import Press
from almanak.wording.rashd.text import instruction

_SHADOW = 72
_LETTER_WIDTH = 6.2


def construction_diagram(press: Press, qibla_deg: float, way: Construction) -> Markup:
    """Draw an SVG of 230 × 200 units, for a construction with a turn of 0°, 45° or 90°."""
    facing_deg = qibla_deg - way.turn_deg
    shadow_deg = facing_deg if way.start == "stick" else facing_deg + 180
    square_deg = facing_deg + (90 if way.turn_deg > 0 else -90)
    start, far = 0j, toward(facing_deg, _SHADOW)
    stick, tip = (start, far) if way.start == "stick" else (far, start)
    corner = far + toward(square_deg, _SHADOW * (way.side_per_shadow or 0))
    arrow = toward(
        qibla_deg, 84 if way.side_per_shadow is None else abs(corner) + (24 if way.turn_deg else 38)
    )
    sun_ahead = way == Construction("tip", 0)
    sun = stick - toward(shadow_deg, 62 if sun_ahead else 46)

    # Each label goes into the widest gap between the lines that meet at its point.
    at_start, at_far = [facing_deg, qibla_deg], [facing_deg + 180]
    if way.side_per_shadow is not None:
        at_far.append(square_deg if way.turn_deg else facing_deg)
    at_stick, at_tip = (at_start, at_far) if way.start == "stick" else (at_far, at_start)
    at_arrow = [qibla_deg + 180] if way.turn_deg else [qibla_deg + 180, qibla_deg]
    lang = press.lang
    labels = [
        _label(lang.t("rashd.label.stick"), stick, [*at_stick, shadow_deg + 180]),
        _label(lang.t("rashd.label.tip"), tip, at_tip),
        _label(
            lang.t("rashd.label.qibla"),
            arrow,
            at_arrow,
            flip=True,
        ),
    ]
    extent = [stick, tip, corner, arrow, sun, *(point for _, point in labels)]
    upper_left, lower_right = bounds(extent)
    return press.render(
        "figures/construction.svg",
        description=instruction(lang, way),
        shift=xy(-(upper_left + lower_right) / 2),
        stick=xy(stick),
        sun=xy(sun),
        shadow=line(stick, tip),
        side=line(far, corner) if way.side_per_shadow else "",
        marks=_marks(way, far, corner, facing_deg, square_deg),
        shaft=line(start, arrow - toward(qibla_deg, 8)),
        head=arrowhead(arrow, qibla_deg, 13),
        labels=[(text, xy(point)) for text, point in labels],
    )


def _marks(way: Construction, far: complex, corner: complex, facing_deg: float, square_deg: float) -> str:
    """Return the path data that marks the right angle, and a stroke across each of the two equal sides."""
    ahead, across = toward(facing_deg), toward(square_deg)
    if way.side_per_shadow is None:
        return line(13 * ahead, 13 * (ahead + across), 13 * across)
    if not way.turn_deg:
        return ""
    middle = (far + corner) / 2
    return (
        line(far - 13 * ahead, far + 13 * (across - ahead), far + 13 * across)
        + line(far / 2 - 7 * across, far / 2 + 7 * across)
        + line(middle - 7 * ahead, middle + 7 * ahead)
    )


def _label(text: str, point: complex, lines_deg: list[float], flip: bool = False) -> tuple[str, complex]:
    """Place a label in the widest gap between the lines at `point`. `flip` takes the last of equal gaps."""
    angles_deg = sorted(round(angle_deg % 360, 3) for angle_deg in lines_deg)
    gaps = list(pairwise([*angles_deg, angles_deg[0] + 360]))
    first_deg, second_deg = max(gaps[::-1] if flip else gaps, key=lambda gap: round(gap[1] - gap[0]))
    away = toward((first_deg + second_deg) / 2)
    reach = abs(away.real) * len(text) * _LETTER_WIDTH / 2 + abs(away.imag) * 6 + 9
    return text, point + away * reach
