"""Maps of the crescent at sunset: contours over Indonesia, and the world in zones of visibility.

Each is a whole SVG file with its title and legend. Shades differ in lightness, so they survive a copier.
"""

from dataclasses import dataclass
from datetime import date
from functools import cache, lru_cache
from math import ceil, floor

import numpy as np
from markupsafe import Markup

from almanak.falak.clock import day_number
from almanak.falak.hijri_month import HijriMonth
from almanak.falak.hilal.conjunction import conjunction_s
from almanak.falak.hilal.criteria import Measure
from almanak.falak.hilal.evening import Sunset, mean_noon_s
from almanak.falak.hilal.verdict import spare
from almanak.falak.hilal.visibility import Scale, Visibility, world_visibility
from almanak.publish.hilal.contours import Chart, path
from almanak.render import palette
from almanak.render.coastlines import Layer, coastlines
from almanak.render.press import Press
from almanak.sky.angles import Floats
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.wording.hilal.rows import mapped_criterion
from almanak.wording.language import Language

INDONESIA = Chart(93, 143, -13, 8, 24, 0.5)
# Beyond 60° the Moon may stay up, or down, all day.
WORLD = Chart(-180, 180, -60, 60, 4, 1.5)

_STEPS_DEG = (0.1, 0.2, 0.25, 0.5, 1.0, 2.0)
_MOST_LINES = 9
_DARKEST_ZONE = 0.68


@dataclass(frozen=True)
class VisibilityZone:
    letter: str
    path: str
    """This is the outline of this zone together with all better ones."""
    label_at: tuple[int, int] | None


def indonesia_title(lang: Language, evening: date, measure: Measure) -> str:
    return lang.t("hilal.maps.indonesia", quantity=lang.t(f"hilal.maps.{measure}"), date=lang.date(evening))


def world_title(lang: Language, evening: date, scale: Scale) -> str:
    return lang.t("hilal.maps.world", author=scale.name.title(), date=lang.date(evening))


def indonesia_map(press: Press, month: HijriMonth, evening: date, measure: Measure) -> Markup:
    """Draw the contours and limit of one of MABIMS's two quantities, and the area where both are met."""
    lang, chart, criterion = press.lang, INDONESIA, mapped_criterion(press, month)
    limit = next(each for need in criterion.needs for each in need if each.measure == measure)
    sunset = _indonesian_sunset(press.sky, month, evening)
    field: Floats = getattr(sunset, measure)
    step_deg = next((step for step in _STEPS_DEG if np.ptp(field) / step <= _MOST_LINES), _STEPS_DEG[-1])
    levels = [n * step_deg for n in range(ceil(field.min() / step_deg), floor(field.max() / step_deg) + 1)]
    lines = [
        (level, line)
        for level in levels
        if abs(level - limit.minimum) > step_deg / 4 or not field.min() < limit.minimum < field.max()
        for line in chart.lines(field, level)
    ]
    limits = chart.lines(field, limit.minimum)
    decimals = 2 if step_deg == 0.25 else 1
    labelled = [
        *((level, line, False) for level, line in lines),
        *((limit.minimum, line, True) for line in limits),
    ]
    return press.render(
        "figures/hilal_indonesia.svg",
        title=indonesia_title(lang, evening, measure),
        chart=chart,
        land=_land_path(chart, "indonesia"),
        neighbours=_land_path(chart, "neighbours"),
        met=chart.region(spare(criterion, sunset)),
        contours=path(line for _, line in lines),
        limit=path(limits),
        minimum=lang.degrees(limit.minimum, 1),
        labels=[
            (*at, lang.degrees(level, decimals), bold)
            for level, line, bold in labelled
            if (at := _label_point(chart, line, bold))
        ],
        **_labelled_grid(lang, chart, 10, 5),
    )


def world_map(press: Press, month: HijriMonth, evening: date, scale: Scale) -> Markup:
    zones, unborn = world_zones(press.sky, month, evening, scale)
    shares = np.linspace(_DARKEST_ZONE, 0, len(zones)).tolist()
    shades = [palette.mix(palette.WHITE, press.colours["accent"], share) for share in shares]
    return press.render(
        "figures/hilal_world.svg",
        title=world_title(press.lang, evening, scale),
        chart=WORLD,
        land=_land_path(WORLD, "world"),
        hatching=_hatching(WORLD),
        zones=list(zip(zones, shades, strict=True)),
        unborn=unborn,
        scale=scale.name,
        **_labelled_grid(press.lang, WORLD, 60, 30),
    )


@lru_cache(maxsize=8)
def world_zones(sky: Sky, month: HijriMonth, evening: date, scale: Scale) -> tuple[list[VisibilityZone], str]:
    """Return the zones from best to worst, and the line along which conjunction falls at sunset."""
    seen = _world_visibility(sky, month, evening)
    # Every zone ends where the Moon sets first or is not yet new, whatever the formula gives beyond.
    possible = np.minimum(seen.lag_minutes, seen.age_hours)
    score = seen.score(scale)
    bounds = (np.inf, *scale.floors, -np.inf)
    zones = [
        VisibilityZone(
            letter,
            WORLD.region(np.minimum(possible, seen.formulas[scale] - lowest)),
            WORLD.innermost((lowest <= score) & (score < highest), least_depth=2),
        )
        for letter, highest, lowest in zip(scale.zones, bounds, bounds[1:], strict=False)
    ]
    return zones, path(WORLD.lines(seen.age_hours, 0))


@lru_cache(maxsize=2)
def _world_visibility(sky: Sky, month: HijriMonth, evening: date) -> Visibility:
    born_s = conjunction_s(sky, month)
    return world_visibility(sky, born_s, day_number(evening), WORLD.latitudes_deg, WORLD.longitudes_deg)


@lru_cache(maxsize=2)
def _indonesian_sunset(sky: Sky, month: HijriMonth, evening: date) -> Sunset:
    points = Observer(INDONESIA.latitudes_deg[:, np.newaxis], INDONESIA.longitudes_deg)
    return Sunset(
        sky, points, mean_noon_s(day_number(evening), points.longitude_deg), conjunction_s(sky, month)
    )


@cache
def _land_path(chart: Chart, layer: Layer) -> str:
    return chart.outline(coastlines(layer))


@cache
def _hatching(chart: Chart) -> str:
    """Return diagonal lines over the whole chart. Some printers would turn an SVG pattern into pixels."""
    starts = np.arange(12, chart.width + chart.height, 12)
    return path(
        np.array([
            (min(start, chart.width), max(start - chart.width, 0)),
            (max(start - chart.height, 0), min(start, chart.height)),
        ])
        for start in starts
    )  # fmt: skip


def _label_point(chart: Chart, line: Floats, is_limit: bool) -> tuple[int, int] | None:
    """Find a point at sea for a contour's label: in the south, but in the north for the limit's own line."""
    margin = np.array((48, 24))
    clear = line[((line > margin) & (line < (chart.width, chart.height) - margin)).all(axis=1)]
    shore = np.vstack(coastlines("indonesia"))
    across, up = chart.x(shore[:, 0]), chart.y(shore[:, 1])
    for x, y in clear[np.argsort(clear[:, 1] if is_limit else -clear[:, 1], kind="stable")]:
        if ((np.abs(x - across) > margin[0]) | (np.abs(y - up) > margin[1])).all():
            return round(x), round(y)
    return None


def _labelled_grid(lang: Language, chart: Chart, across_deg: int, up_deg: int) -> dict[str, object]:
    """Return the position and label of each meridian and parallel, as template variables."""

    def label(degrees: int, negative: str, positive: str) -> str:
        side = lang.t(f"common.{negative if degrees < 0 else positive}") if degrees % 180 else ""
        return f"{abs(degrees)}° {side}".strip()

    return {
        "meridians": [
            (int(chart.x(degrees)), label(degrees, "west", "east"))
            for degrees in range(chart.west_deg + 1, chart.east_deg)
            if degrees % across_deg == 0
        ],
        "parallels": [
            (int(chart.y(degrees)), label(degrees, "south", "north"))
            for degrees in range(chart.south_deg + 1, chart.north_deg)
            if degrees % up_deg == 0
        ],
    }
