"""The authorities' methods, as plain data. A new method is a new row."""

from dataclasses import dataclass, replace
from typing import Literal

from almanak.falak.prayer.times import DAY_TIMES, NO_MINUTES, TIMES, Minutes

Rounding = Literal["up", "nearest", "down"]


STANDARD_HORIZON_DEG = -50 / 60  # 34′ of refraction and 16′ of semidiameter.
_DISC_PASSES_S = 64  # From the transit of the Sun's centre to that of its trailing limb.


@dataclass(frozen=True)
class SunAt:
    """This says when a method reads the Sun's declination δ and the equation of time e.

    They are read at each time itself, except where the method holds one reading for the whole day.
    """

    held_times: tuple[str, ...] = ()
    """These times are worked with the held reading."""
    held_shadow: bool = False
    """This says whether Asr's altitude comes from the held δ, whatever its hour angle comes from."""
    held_at: Literal["0h", "noon"] = "0h"
    """The held reading is that of 00:00 UT, or of 12:00 by the clock."""
    only_in_indonesia: bool = False
    """If this is true, the method holds nothing abroad, where 00:00 UT is no longer the same morning."""


SUN_AT = {
    "event": SunAt(),
    "kemenag": SunAt(("duha",), held_shadow=True, only_in_indonesia=True),
    "noon": SunAt(TIMES, held_shadow=True, held_at="noon"),
    "0h": SunAt(TIMES, held_shadow=True),
}
"""Each of these names is also the key of a word, under `prayer.method.sun_at`."""


@dataclass(frozen=True)
class Method:
    """A method is an authority's rules for the day's times.

    Altitudes are of the apparent geocentric Sun's centre, and already allow for refraction.
    """

    name: str
    authority: str
    fajr_altitude_deg: float
    isha_altitude_deg: float | None
    """The altitude is None where Isha follows Maghrib by a fixed time."""
    isha_after_maghrib_min: int | None = None
    isha_after_maghrib_ramadan_min: int | None = None
    horizon_deg: float = STANDARD_HORIZON_DEG
    duha_altitude_deg: float = 4.5
    asr_shadow_ratio: int = 1
    imsak_before_fajr_min: int = 10
    margins_min: Minutes = NO_MINUTES
    """The margins are the *ihtiyat*, which is added after rounding."""
    dhuhr_after_transit_s: int = 0
    """This margin for Dhuhr is added before rounding."""
    maghrib_ramadan_min: int = 0
    """Maghrib gets this further margin in Ramadan, and on the day before and the day after it, since
    the authority may begin or end the month a day apart from the calendar in use."""
    rounding: Rounding = "nearest"
    sunrise_rounding: Rounding = "nearest"
    """This rounding applies to every time that is a deadline, as sunrise is."""
    sun_at: str = "event"
    """This is one of the names in `SUN_AT`."""
    dip: Literal["none", "horizon", "twilight"] = "none"
    """This says what elevation lowers: nothing, sunrise and Maghrib, or Fajr and Isha as well."""
    highlands: bool = False
    """This says whether the regencies on Kemenag's highland list have their own angles."""
    markaz: bool = False
    """If this is true, a regency's times are for Kemenag's reference point, and not for its seat."""

    @property
    def sun(self) -> SunAt:
        return SUN_AT[self.sun_at]

    def figure(self, row: int) -> float | None:
        """Return the altitude or the minutes in a time's rule, or None if this method has none for it."""
        figure = DAY_TIMES[row].figure
        return getattr(self, figure) if isinstance(figure, str) else figure

    def offset_min(self, row: int, anchor_row: int) -> float:
        """Return the minutes from an anchor to the time that is counted from it, negative if earlier."""
        minutes = self.figure(row) or 0
        return minutes if row > anchor_row else -minutes

    def rounding_of(self, row: int) -> Rounding:
        return self.sunrise_rounding if DAY_TIMES[row].deadline else self.rounding


KEMENAG = Method(
    "kemenag",
    "Kementerian Agama RI",
    fajr_altitude_deg=-20.0,
    isha_altitude_deg=-18.0,
    horizon_deg=-1.0,
    margins_min=Minutes.of(fajr=2, sunrise=-2, duha=2, dhuhr=3, asr=2, maghrib=2, isha=2),
    rounding="up",
    sunrise_rounding="down",
    sun_at="kemenag",
    highlands=True,
    markaz=True,
)

METHODS = {
    method.name: method
    for method in (
        KEMENAG,
        replace(
            KEMENAG,
            name="kemenag-2013",
            authority="Buku Saku Hisab Rukyat, Kementerian Agama RI (2013)",
            fajr_altitude_deg=STANDARD_HORIZON_DEG - 19,
            isha_altitude_deg=STANDARD_HORIZON_DEG - 17,
            horizon_deg=STANDARD_HORIZON_DEG,
            margins_min=KEMENAG.margins_min.changed({"dhuhr": 2}),
            sun_at="noon",
            dip="twilight",
            highlands=False,
            markaz=False,
        ),
        replace(
            KEMENAG,
            name="muhammadiyah",
            authority="Muhammadiyah",
            fajr_altitude_deg=-18.0,
            # Its own Maghrib allows for elevation by a rule that we do not know. Kemenag's is never earlier.
            margins_min=KEMENAG.margins_min.changed({"fajr": 1, "dhuhr": 1, "asr": 1, "isha": 1}),
            markaz=False,
        ),
        Method(
            "muis",
            "Majlis Ugama Islam Singapura",
            -20.0,
            -18.0,
            dhuhr_after_transit_s=_DISC_PASSES_S,
            maghrib_ramadan_min=1,
            rounding="up",
            sunrise_rounding="up",
        ),
        Method(
            "jakim",
            "Jabatan Kemajuan Islam Malaysia",
            -18.0,
            -18.0,
            dhuhr_after_transit_s=_DISC_PASSES_S,
            rounding="up",
            sunrise_rounding="down",
        ),
        Method(
            "brunei",
            "Kementerian Hal Ehwal Ugama, Brunei Darussalam",
            -20.0,
            -18.0,
            duha_altitude_deg=4.7,
            dhuhr_after_transit_s=_DISC_PASSES_S,
            sun_at="0h",
        ),
        Method("mwl", "Muslim World League", -18.0, -17.0),
        Method("isna", "Islamic Society of North America", -15.0, -15.0),
        Method("egypt", "Egyptian General Authority of Survey", -19.5, -17.5),
        Method("karachi", "University of Islamic Sciences, Karachi", -18.0, -18.0),
        Method(
            "umm-al-qura",
            "Umm al-Qura, Makkah",
            -18.5,
            None,
            isha_after_maghrib_min=90,
            isha_after_maghrib_ramadan_min=120,
            rounding="up",
            sunrise_rounding="down",
        ),
        Method(
            "diyanet",
            "Diyanet İşleri Başkanlığı",
            -18.0,
            -17.0,
            margins_min=Minutes.of(sunrise=-7, dhuhr=5, asr=4, maghrib=7),
            sun_at="0h",
        ),
    )
}
