"""A book's cover, whose dial shows the Sun's paths through that place's own sky, and its qibla."""

from datetime import date
from functools import cache
from math import sqrt
from typing import Any

import numpy as np
from markupsafe import Markup

from almanak.config.model import Location
from almanak.falak.clock import day_number
from almanak.lookup.qibla import direction_of
from almanak.publish.books.binder import Binder
from almanak.publish.books.logo import reduced_logo
from almanak.render import palette
from almanak.render.drawing import cardinal_points, line, radial_ticks, toward, xy
from almanak.render.press import Press
from almanak.sky.angles import Floats, tan_deg
from almanak.sky.units import DAY_S

_HORIZON = 100
_BELOW_DEG = -12
"""Paths are followed this far below the horizon, so that the dial's edge cuts them cleanly."""
_SMALLEST_REM = 0.7


def add_cover(binder: Binder, name: str, detail: str, location: Location) -> None:
    binder.add(
        "cover.html",
        name=name,
        detail=detail,
        dial=sky_dial(binder.press, location, binder.year),
        **cover_variables(binder),
    )


def add_back_cover(binder: Binder) -> None:
    binder.add("back.html", **cover_variables(binder))


def cover_variables(binder: Binder) -> dict[str, Any]:
    """Return the template variables that the covers and the wall calendar's masthead share."""
    press, year = binder.press, binder.year
    first, last = (press.calendar.hijri(day).year for day in (date(year, 1, 1), date(year, 12, 31)))
    return {
        "hijri_years": press.lang.t("books.hijri_years", first=first, last=last),
        "gold": palette.dark(press.site.publisher.colour)["sun"],
        "logo": reduced_logo(press.site.publisher.logo) or press.logo_path,
        "type_size": type_size,
    }


def type_size(text: str, largest_rem: float, room: int) -> str:
    """Return the font size that fits `text` into an area that holds `room` letters of the largest size."""
    return f"{max(_SMALLEST_REM, largest_rem * sqrt(min(1, room / max(1, len(text))))):.2f}rem"


def sky_dial(press: Press, location: Location, year: int) -> Markup:
    """Draw the sky as an astrolabe does, with the Sun's arc on seven days and each hour's yearly loop."""
    place, direction = location.place, direction_of(location.place, location.qibla)

    def paths(days: Floats, hours: Floats) -> str:
        time_s = (days + hours / 24 - place.longitude_deg / 360) * DAY_S
        sun = press.sky.sun(time_s.ravel()).geocentric(place.observer)
        rows = zip(sun.altitude_deg.reshape(time_s.shape), sun.azimuth_deg.reshape(time_s.shape), strict=True)
        return "".join(_sun_path(altitude_deg, azimuth_deg) for altitude_deg, azimuth_deg in rows)

    twenty_firsts = np.array([[day_number(date(year, month, 21))] for month in range(6, 13)], dtype=float)
    all_year = day_number(date(year, 1, 1)) + np.rint(np.linspace(0, 365, 37))
    return press.render(
        "figures/cover_dial.svg",
        days=paths(twenty_firsts, np.linspace(0, 24, 73)),
        hours=paths(all_year, np.arange(24.0)[:, np.newaxis]),
        ticks=_degree_marks(),
        letters=cardinal_points(_HORIZON + 21),
        qibla_deg=round(direction.azimuth_deg, 2) if direction.defined else None,
        kaaba=xy(toward(direction.azimuth_deg, _HORIZON + 21)) if direction.defined else None,
        gold=palette.dark(press.site.publisher.colour)["sun"],
        shade=palette.mix(press.colours["band"], palette.BLACK, 0.22),
    )


def _sun_path(altitude_deg: Floats, azimuth_deg: Floats) -> str:
    radii = _HORIZON * tan_deg((90 - altitude_deg) / 2)
    shown = np.flatnonzero(altitude_deg > _BELOW_DEG)
    runs = np.split(shown, np.flatnonzero(np.diff(shown) > 1) + 1)
    return "".join(line(*(toward(azimuth_deg[n], radii[n]) for n in run)) for run in runs if len(run) > 1)


@cache
def _degree_marks() -> str:
    ends = ((at_deg, _HORIZON + (6.5 if at_deg % 10 else 11)) for at_deg in range(0, 360, 2))
    return radial_ticks(_HORIZON + 3, ends)
