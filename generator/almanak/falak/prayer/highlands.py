"""The regencies where Kemenag's schedule uses lower angles, as fitted from its published times."""

from typing import NamedTuple


class HighlandAngles(NamedTuple):
    """These altitudes replace the fields of the same names in a `Method`."""

    horizon_deg: float
    fajr_altitude_deg: float
    isha_altitude_deg: float


_HIGH = (
    "11.04", "11.13", "11.17", "12.02", "12.06", "12.08", "12.11", "12.12", "12.15", "12.16", "12.17",
    "13.02", "13.11", "13.74", "13.75", "15.01", "15.72", "16.72", "17.02", "17.08", "18.04", "32.04",
    "32.05", "32.08", "32.17", "32.71", "32.72", "32.73", "32.77", "33.07", "33.23", "33.73", "35.79",
    "53.02", "53.09", "53.10", "53.13", "71.02", "71.73", "73.18", "73.26", "76.03", "94.06", "94.08",
    "95.01", "95.02", "95.03", "95.04", "95.05", "95.06",
)  # fmt: skip
_HIGHEST = ("92.12", "94.02", "94.03", "94.05", "94.07", "95.07")

HIGHLANDS = {
    **dict.fromkeys(_HIGH, HighlandAngles(-2.0, -20.0, -18.0)),
    **dict.fromkeys(_HIGHEST, HighlandAngles(-2.0, -21.0, -19.0)),
}
