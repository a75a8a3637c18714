"""The Sun and the Moon, tabulated from a JPL kernel by skyfield."""

from functools import cache, partial
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np
from skyfield.api import load, load_file
from skyfield.framelib import ecliptic_frame

from almanak.errors import InputError
from almanak.messages import _, passed_on
from almanak.sky.angles import Floats, Numbers, floats, wrap_180
from almanak.sky.position import Position, SunPosition
from almanak.sky.table import Cursor, InterpolationTable
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE

SUN_RADIUS_KM = 696_000.0  # 959.63″ at 1 au, as in the almanacs.
MOON_RADIUS_KM = 1738.09  # The IAU's k = 0.2725076 Earth radii.

_MOON_NAIF_ID = 301
_JD_1970 = 2_440_587.5
_TT_MINUS_TAI_S = 32.184
_TAI_MINUS_UTC_1972_S = 10.0
# A year's almanac reaches into its neighbours, for the lunations at both of its ends.
_SPARE_DAYS = 120
# Longer kernels are used only where the Gregorian calendar and ΔT mean something.
_WIDEST_YEARS = (1600, 2650)


class Sky:
    """The sky gives positions of the Sun and the Moon for any array of instants. Get one from `open_sky`."""

    def __init__(self, kernel_path: Path) -> None:
        self.name = kernel_path.stem.upper()
        self.timescale = load.timescale(builtin=True)
        self._bodies, first_day, last_day = _open_kernel(kernel_path)
        self._days = range(first_day + 3, last_day - 3)
        self.years = range(
            _year_of(first_day + _SPARE_DAYS) + 1,
            _year_of(last_day - _SPARE_DAYS),
        )
        self._leaps_s = (self.timescale.leap_dates - _JD_1970) * DAY_S
        self._tt_minus_utc_s = _TT_MINUS_TAI_S + np.append(_TAI_MINUS_UTC_1972_S, self.timescale.leap_offsets)
        self._sun = InterpolationTable(partial(self._sample, "sun"), self._days, steps_per_day=1, points=4)
        self._moon = InterpolationTable(partial(self._sample, "moon"), self._days, steps_per_day=2, points=8)

    def sun(self, time_s: Numbers) -> SunPosition:
        return SunPosition(self._sun, *self.locate(self._sun, time_s), SUN_RADIUS_KM)

    def moon(self, time_s: Numbers) -> Position:
        return Position(self._moon, *self.locate(self._moon, time_s), MOON_RADIUS_KM)

    def require_year(self, year: int) -> None:
        if year not in self.years:
            raise self._out_of_range(_("the year {year}", year=year))

    def tt_minus_utc_s(self, time_s: Numbers) -> Floats:
        return floats(self._tt_minus_utc_s[self._leaps_s.searchsorted(time_s, side="right")])

    def locate(self, table: InterpolationTable, time_s: Numbers) -> tuple[Floats, Cursor]:
        """Return instants as days of Terrestrial Time since 1970, and where they fall in a table."""
        day = (self.tt_minus_utc_s(time_s) + time_s) / DAY_S
        try:
            return day, table.locate(day)
        except IndexError:
            raise self._out_of_range(_("that date")) from None

    def skyfield_at(self, tt_day: Floats) -> tuple[Any, dict[str, Any]]:
        """Return skyfield's own time and bodies, for a quantity that the tables lack.

        Pass a few hundred instants at most.
        """
        whole = np.floor(tt_day)
        return self.timescale.tt_jd(_JD_1970 + whole, tt_day - whole), self._bodies

    def _out_of_range(self, what: str) -> InputError:
        return InputError(
            _(
                "{what} is outside {first}-{last}, the years that the ephemeris {name} covers. Choose a "
                "date in those years, or name a longer JPL kernel with `ephemeris:`.",
                what=what,
                first=self.years[0],
                last=self.years[-1],
                name=self.name,
            ).coded("outside-ephemeris")
        )

    def _sample(self, body: str, tt_day: Floats) -> dict[str, Floats]:
        time, bodies = self.skyfield_at(tt_day)
        earth = bodies["earth"].at(time)
        # Only the Sun bends light measurably here, and not its own or the Moon's.
        apparent = earth.observe(bodies[body]).apparent(deflectors=())
        right_ascension, declination, _ = apparent.radec("date")
        latitude, longitude, _ = apparent.frame_latlon(ecliptic_frame)
        hour_angle_deg = (time.gast - right_ascension.hours) * 15
        columns = {
            "declination": declination.degrees,
            "right_ascension": np.unwrap(right_ascension.hours * 15, period=360),
            "longitude": np.unwrap(longitude.degrees, period=360),
            "latitude": latitude.degrees,
            "distance": np.linalg.norm(bodies[body].at(time).xyz.km - earth.xyz.km, axis=0),
            "hour_angle_less_turns": np.unwrap(hour_angle_deg - 360 * (tt_day % 1), period=360),
        }
        if body == "sun":
            mean_hour_angle_deg = 360 * (tt_day % 1 - time.delta_t / DAY_S) - 180
            columns["equation_of_time"] = wrap_180(hour_angle_deg - mean_hour_angle_deg) * SECONDS_PER_DEGREE
        return columns


def open_sky(kernel_path: Path | None = None) -> Sky:
    """Return the `Sky` for a kernel, opened once in each process. The default is skyfield-data's DE421."""
    return _open_sky(kernel_path or Path(str(files("skyfield_data") / "data" / "de421.bsp")))


_open_sky = cache(Sky)


def _open_kernel(path: Path) -> tuple[dict[str, Any], int, int]:
    """Return a kernel's Earth, Sun and Moon, and the first and last day that it has for all of them."""
    try:
        kernel = load_file(str(path))
        bodies = {name: kernel[name] for name in ("earth", "sun", "moon")}
        segments = [segment for segment in kernel.spk.segments if segment.target == _MOON_NAIF_ID]
        first_jd, last_jd = min(s.start_jd for s in segments), max(s.end_jd for s in segments)
        bodies["moon"].at(load.timescale(builtin=True).tt_jd(last_jd - 1))
    except Exception as error:  # A damaged file fails in many ways inside the reader.
        raise InputError(
            _(
                "{name} is not a whole JPL kernel with the Sun, Earth and Moon ({error}). Download one such "
                "as de440s.bsp, or leave `ephemeris:` out.",
                name=path.name,
                error=passed_on(error, _("it is damaged, or of another kind")),
            )
        ) from error
    earliest, latest = (int(np.datetime64(f"{year}-01-01").astype(int)) for year in _WIDEST_YEARS)
    return bodies, max(int(first_jd - _JD_1970), earliest), min(int(last_jd - _JD_1970), latest)


def _year_of(day: int) -> int:
    return 1970 + int(np.datetime64(day, "D").astype("datetime64[Y]").astype(int))
