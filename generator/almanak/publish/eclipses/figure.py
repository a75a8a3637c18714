"""The eclipsed disc as someone sees it, the zenith upward."""

import math
from dataclasses import replace

from markupsafe import Markup

from almanak.falak.eclipse.discs import Discs
from almanak.render.press import Press
from almanak.wording.eclipses import EclipseRow

_RADIUS = 50


def diagram(press: Press, row: EclipseRow) -> Markup:
    """Draw the deepest phase that the place sees, as a square SVG. It is empty if none is seen."""
    if row.view is None:
        return Markup()
    seen = row.view.seen
    # The penumbra has no edge to the eye: it deepens inward, so it is drawn as pale layers.
    insets = (0.0, 0.4, 0.8, 1.2, 1.6) if seen.kind == "penumbral" else (0.0,)
    discs = seen.discs
    layers = (replace(discs, cover_radius_deg=discs.cover_radius_deg - n * discs.radius_deg) for n in insets)
    return press.render(
        "figures/eclipse.svg",
        body=row.eclipse.body,
        kind=seen.kind,
        radius=_RADIUS,
        covered=[outline for outline in map(covered_outline, layers) if outline],
        bearing_deg=round(seen.bearing_deg),
        label=press.lang.t("eclipses.diagram", name=row.view.name, time=row.view.peak),
    )


def covered_outline(discs: Discs) -> str:
    """Return an SVG path around the covered part of a disc at the origin, with the cover straight above."""
    scale = _RADIUS / discs.radius_deg
    cover, apart = scale * discs.cover_radius_deg, scale * discs.separation_deg
    if apart >= _RADIUS + cover:
        return ""
    if apart <= abs(_RADIUS - cover):
        radius, height = (_RADIUS, 0.0) if cover >= _RADIUS else (cover, apart)
        half = f"a{radius:.1f} {radius:.1f} 0 0 1"
        return f"M{-radius:.1f} {-height:.1f}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0Z"
    # The two edges cross on a level chord.
    height = (apart**2 + _RADIUS**2 - cover**2) / (2 * apart)
    width = math.sqrt(_RADIUS**2 - height**2)
    return (
        f"M{-width:.2f} {-height:.2f}A{_RADIUS} {_RADIUS} 0 {height < 0:d} 1 {width:.2f} {-height:.2f}"
        f"A{cover:.2f} {cover:.2f} 0 {height > apart:d} 1 {-width:.2f} {-height:.2f}Z"
    )
