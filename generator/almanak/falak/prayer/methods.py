"""The authorities' methods, as plain data. A new method is a new row."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from almanak.errors import unknown

Rounding = Literal["up", "nearest", "down"]


class Minutes(NamedTuple):
    """Some minutes for each of the day's times."""

    imsak: int = 0
    fajr: int = 0
    sunrise: int = 0
    duha: int = 0
    dhuhr: int = 0
    asr: int = 0
    maghrib: int = 0
    isha: int = 0


TIMES: tuple[str, ...] = Minutes._fields
"""The day's times in order. Every array of them has a row for each."""
IMSAK, FAJR, SUNRISE, DUHA, DHUHR, ASR, MAGHRIB, ISHA = range(len(TIMES))
PRAYERS = ("fajr", "dhuhr", "asr", "maghrib", "isha")
"""The five that have an adhan."""

STANDARD_HORIZON_DEG = -50 / 60  # 34′ of refraction and 16′ of semidiameter.


@dataclass(frozen=True)
class Method:
    """Altitudes are of the apparent geocentric Sun's centre, and already allow for refraction."""

    name: str
    authority: str
    fajr_altitude_deg: float
    isha_altitude_deg: float | None
    """None where Isha follows Maghrib by a fixed time."""
    isha_after_maghrib_min: int | None = None
    isha_after_maghrib_ramadan_min: int | None = None
    horizon_deg: float = STANDARD_HORIZON_DEG
    duha_altitude_deg: float = 4.5
    asr_shadow_ratio: int = 1
    imsak_before_fajr_min: int = 10
    margins_min: Minutes = Minutes()  # noqa: RUF009
    """The *ihtiyat*, added after rounding."""
    rounding: Rounding = "nearest"
    sunrise_rounding: Rounding = "nearest"
    sun_at: Literal["event", "kemenag", "noon"] = "event"
    """When δ and e are taken: at each event; likewise, but at 00:00 UT for Duha and for Asr's altitude;
    or at 12:00 by the clock."""
    dip: Literal["none", "horizon", "twilight"] = "none"
    """What elevation lowers: nothing, sunrise and Maghrib, or Fajr and Isha as well."""
    highlands: bool = False
    """Whether the regencies on Kemenag's highland list have their own angles."""


KEMENAG = Method(
    "kemenag",
    "Kementerian Agama RI",
    fajr_altitude_deg=-20.0,
    isha_altitude_deg=-18.0,
    horizon_deg=-1.0,
    margins_min=Minutes(fajr=2, sunrise=-2, duha=2, dhuhr=3, asr=2, maghrib=2, isha=2),
    rounding="up",
    sunrise_rounding="down",
    sun_at="kemenag",
    highlands=True,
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
            margins_min=KEMENAG.margins_min._replace(dhuhr=2),
            sun_at="noon",
            dip="twilight",
            highlands=False,
        ),
        replace(KEMENAG, name="muhammadiyah", authority="Muhammadiyah", fajr_altitude_deg=-18.0),
        Method(
            "muis",
            "Majlis Ugama Islam Singapura",
            -20.0,
            -18.0,
            margins_min=Minutes(dhuhr=1),
            rounding="up",
            sunrise_rounding="up",
        ),
        Method("jakim", "Jabatan Kemajuan Islam Malaysia", -18.0, -18.0),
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
        ),
        Method(
            "diyanet",
            "Diyanet İşleri Başkanlığı",
            -18.0,
            -17.0,
            margins_min=Minutes(sunrise=-7, dhuhr=5, asr=4, maghrib=7),
        ),
    )
}


def find_method(name: str) -> Method:
    try:
        return METHODS[name.strip().casefold()]
    except KeyError:
        raise unknown("prayer method", name, METHODS) from None
