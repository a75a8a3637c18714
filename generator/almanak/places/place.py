"""A named point on the Earth, with its clocks."""

from dataclasses import dataclass

from almanak.falak.clock import Clock
from almanak.sky.position import Observer


@dataclass(frozen=True)
class Place:
    name: str
    latitude_deg: float
    longitude_deg: float
    timezone: str
    """An IANA name such as `Asia/Jakarta`, or a fixed `UTC+07:00`."""
    elevation_m: float | None = None
    """None where it is not known."""
    code: str | None = None
    """Its own code, for a regency or district of the gazetteer."""
    regency_code: str | None = None
    """The regency that it is, or lies in."""
    regency: str | None = None
    province: str | None = None

    @property
    def observer(self) -> Observer:
        return Observer(self.latitude_deg, self.longitude_deg, self.elevation_m or 0.0)

    @property
    def clock(self) -> Clock:
        return Clock(self.timezone)
