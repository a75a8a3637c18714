"""The western horizon at sunset, with the crescent of each evening where it stands from the Sun."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from almanak.render.press import Press
from almanak.wording.hilal.rows import EveningRow

_LEFT, _RIGHT, _TOP, _HORIZON, _BOTTOM = 34, 296, 14, 150, 196
_MIDDLE = (_LEFT + _RIGHT) // 2
_LINES = 3


class _Crescent(NamedTuple):
    x: int
    y: int
    tilt: int
    label: str
    label_x: int
    label_y: int
    anchor: str
    born: bool


def horizon_diagram(press: Press, evenings: Sequence[EveningRow]) -> Markup:
    """Draw an SVG of 300 × 216 units, to scale except for the discs. It is empty if the Sun does not set."""
    shown = [
        (row, figures.azimuth_difference_deg, figures.altitude_apparent_deg)
        for row in evenings
        if (figures := row.figures).azimuth_difference_deg is not None
        and figures.altitude_apparent_deg is not None
    ]
    if not shown:
        return Markup()
    lang, line_gap = press.lang, (_HORIZON - _TOP) / _LINES
    # Degrees between the lines: five, unless a crescent would then fall outside.
    reach = max(
        max(abs(aside) / 110, up / (_HORIZON - _TOP), -up / (_BOTTOM - _HORIZON - 8))
        for _, aside, up in shown
    )
    step_deg = max(5, ceil(reach * line_gap))
    scale = line_gap / step_deg
    crescents = []
    for row, aside_deg, up_deg in shown:
        x, y = round(_MIDDLE + aside_deg * scale), round(_HORIZON - up_deg * scale)
        # The label goes on the side away from the Sun, if there is room.
        to_right = x < _LEFT + 84 or _MIDDLE <= x <= _RIGHT - 84
        # It keeps clear of the horizon's line, and of the Sun if it must pass that way.
        highest = _HORIZON + (26 if to_right == (x < _MIDDLE) else 13)
        label_y = min(y + 4, _HORIZON - 4) if y <= _HORIZON else max(y + 4, highest)
        crescents.append(
            _Crescent(
                x,
                y,
                round(row.figures.tilt_deg or 0),
                f"{row.day}: {lang.degrees(up_deg, 1)}",
                x + (12 if to_right else -12),
                label_y,
                "start" if to_right else "end",
                (row.figures.age_hours or 0) > 0,
            )
        )
    return press.render(
        "figures/horizon.svg",
        crescents=crescents,
        lines=[(round(_HORIZON - line * line_gap), line * step_deg) for line in range(_LINES + 1)],
        sun_azimuth=lang.degrees(shown[0][0].figures.sun_azimuth_deg or 0, 0),
        summary="; ".join(crescent.label for crescent in crescents),
    )
