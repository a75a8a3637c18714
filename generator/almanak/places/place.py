"""A named point on the Earth, with its clocks."""

from contextlib import suppress
from dataclasses import dataclass

from almanak.errors import InputError
from almanak.falak.clock import Clock
from almanak.messages import _
from almanak.parsing.numbers import ELEVATION_RANGE_M
from almanak.parsing.zones import parse_zone
from almanak.sky.position import Observer


@dataclass(frozen=True)
class Place:
    name: str
    latitude_deg: float
    longitude_deg: float
    timezone: str
    """The zone is an IANA name like `Asia/Jakarta`, or a fixed `UTC+07:00`. `WIB` or `+7` is converted."""
    elevation_m: float | None = None
    """The elevation is above sea level. It is None where it is not known."""
    code: str | None = None
    """This is the place's own code, if it is a regency or district of the gazetteer."""
    regency_code: str | None = None
    """This is the code of the regency that the place is, or lies in."""
    regency: str | None = None
    province: str | None = None
    gazetteer_elevation_m: float | None = None
    """This equals `elevation_m` while that is the gazetteer's figure, and not one that the user gave."""
    near_district: str | None = None
    """This is the nearest village's district, if the place's regency was found from that village."""

    def __post_init__(self) -> None:
        _require("latitude_deg", self.latitude_deg, -90, 90)
        _require("longitude_deg", self.longitude_deg, -180, 180)
        if self.elevation_m is not None:
            _require("elevation_m", self.elevation_m, *ELEVATION_RANGE_M)
        object.__setattr__(self, "timezone", parse_zone(str(self.timezone)))

    @property
    def observer(self) -> Observer:
        return Observer(self.latitude_deg, self.longitude_deg, self.elevation_m or 0.0)

    @property
    def hilal_observer(self) -> Observer:
        """Return the crescent's observer, who stands at sea level unless the user gave an elevation.

        A town on a plateau has no sea horizon, so the gazetteer's elevation must not delay its sunset.
        """
        own = self.elevation_m != self.gazetteer_elevation_m
        return self.observer if own else Observer(self.latitude_deg, self.longitude_deg)

    @property
    def clock(self) -> Clock:
        return Clock(self.timezone)


def _require(name: str, value: float, lowest: int, highest: int) -> None:
    with suppress(TypeError):
        if lowest <= value <= highest:
            return
    raise InputError(
        _(
            "a place's {name} is {value}. Give a number from {lowest} to {highest}.",
            name=name,
            value=repr(value),
            lowest=lowest,
            highest=highest,
        )
    )
