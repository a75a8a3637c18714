"""Constructions, seasons and yearly transits in words."""

from collections.abc import Iterable
from typing import NamedTuple

from almanak.falak.rashd.construction import Construction
from almanak.falak.rashd.daily import Season
from almanak.lookup.rashd import GlobalRashd
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT


class TransitRow(NamedTuple):
    date: str
    time: str
    """The time is written with its zone."""
    kind: str
    usable: bool
    altitude: str
    """If the Sun is down, words that say so stand in place of its altitude."""
    error: str
    misses: list[str]
    """The misses are measured against the Ka'bah's geodetic, geocentric and reduced latitude."""


def instruction(lang: Language, way: Construction) -> str:
    """Say how to get from the shadow to the qibla."""
    side = lang.t("rashd.right" if way.turn_deg > 0 else "rashd.left")
    if way.turn_deg == 0:
        then = lang.t("rashd.straight")
    elif way.side_per_shadow is None:
        then = lang.t("rashd.square", side=side)
    else:
        length = lang.t("rashd.as_long")
        if abs(way.turn_deg) != 45:
            length = lang.t("rashd.times_as_long", factor=lang.number(way.side_per_shadow, 4))
        then = lang.t(f"rashd.triangle.{way.start}", side=side, length=length)
    return f"{lang.t(f'rashd.stand.{way.start}')} {then}"


def season_rows(lang: Language, seasons: Iterable[Season]) -> list[tuple[str, str, bool]]:
    """Return for each season its dates, what its days have, and whether that is two moments a day."""
    rows = []
    for season in seasons:
        ends = dict.fromkeys(lang.date(day, short=True, year=False) for day in (season.first, season.last))
        rows.append((" – ".join(ends), lang.t(f"rashd.why.{season.kind}"), season.kind == "two"))
    return rows


def transit_rows(lang: Language, transits: Iterable[GlobalRashd], zones: Iterable[str]) -> list[TransitRow]:
    """Return a row for each yearly transit. `zones` names the time zone at each one."""
    rows = []
    for transit, zone in zip(transits, zones, strict=True):
        time, altitude_deg, error_arcmin = transit.time, transit.sun_altitude_deg, transit.error_arcmin
        misses = (transit.miss_arcmin, transit.miss_geocentric_arcmin, transit.miss_reduced_arcmin)
        rows.append(
            TransitRow(
                lang.date(time.date(), short=True),
                f"{lang.hms(time)} {zone}",
                lang.t(f"rashd.kind.{transit.kind}"),
                bool(transit.sun_up),
                lang.degrees(altitude_deg, 1)
                if altitude_deg and transit.sun_up
                else lang.t("rashd.sun_down"),
                NO_EVENT if error_arcmin is None else f"{lang.number(error_arcmin, 1, plus=True)}′",
                [f"{lang.number(miss, 1)}′" for miss in misses],
            )
        )
    return rows
