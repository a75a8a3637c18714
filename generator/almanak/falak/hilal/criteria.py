"""The criteria for the start of a month, as data."""

from dataclasses import dataclass, replace
from datetime import date, time
from typing import Literal, Self

from almanak.errors import InputError
from almanak.falak.clock import Clock
from almanak.falak.hijri_month import RAMADAN, HijriMonth
from almanak.messages import _

Measure = Literal[
    "altitude_geocentric_deg",
    "altitude_apparent_deg",
    "altitude_upper_limb_deg",
    "elongation_geocentric_deg",
    "age_hours",
    "lag_minutes",
]
"""A measure is the quantity that a limit tests, named as the attribute of `Sunset` that holds it."""


@dataclass(frozen=True)
class Limit:
    measure: Measure
    minimum: float


@dataclass(frozen=True)
class Markaz:
    """A markaz is the one place at which a criterion is tested, at sea level."""

    name: str
    latitude_deg: float
    longitude_deg: float
    zone: str

    def noon_s(self, day: date) -> float:
        return Clock(self.zone).instant_s(day, time(12))


@dataclass(frozen=True)
class Criterion:
    """A criterion tests the crescent at a sunset after conjunction.

    It is met where every group in `needs` has at least one limit that is reached.
    """

    name: str
    needs: tuple[tuple[Limit, ...], ...]
    where: Literal["indonesia", "globe"] | Markaz
    adjusted: bool = False
    """This says whether the user has changed the named criterion."""
    earlier: "tuple[HijriMonth, Criterion] | None" = None
    """This holds the first month that `needs` decides, and the criterion for the months before it."""

    def during(self, first: HijriMonth, last: HijriMonth) -> "Criterion":
        """Return the criterion in force for all these months, or this one if it changes among them."""
        if self.earlier is None:
            return self
        since, former = self.earlier
        if last < since:
            return former
        return self if first < since else replace(self, name=MABIMS.name, earlier=None)

    def at(self, month: HijriMonth) -> "Criterion":
        return self.during(month, month)

    @property
    def zone(self) -> str:
        if isinstance(self.where, Markaz):
            return self.where.zone
        return "UTC+07:00" if self.where == "indonesia" else "UTC+00:00"

    def with_limit(self, new: Limit) -> Self:
        """Return the criterion with a new minimum for its altitude, elongation or age.

        A limit of that kind keeps its own measure, such as geocentric or apparent. If there is none, `new` is
        added.
        """
        kind = new.measure.split("_")[0]
        if not any(limit.measure.startswith(kind) for need in self.needs for limit in need):
            return replace(self, needs=(*self.needs, (new,)), adjusted=True)
        needs = tuple(
            tuple(replace(old, minimum=new.minimum) if old.measure.startswith(kind) else old for old in need)
            for need in self.needs
        )
        return replace(self, needs=needs, adjusted=self.adjusted or needs != self.needs)


@dataclass(frozen=True)
class Arithmetic:
    """This calendar has months of 30 and 29 days in turn, with 11 leap days in 30 years."""

    name: str
    first_ordinal: int
    """This is the day of 1 Muharram of the year 1, as `date.toordinal` counts it."""
    adjusted: bool = False


Rule = Criterion | Arithmetic

AFTER_CONJUNCTION = Limit("age_hours", 0.0)
YOGYAKARTA = Markaz("Yogyakarta", -7.8, 110.35, "UTC+07:00")
JAKARTA = Markaz("Jakarta", -(6 + 10 / 60), 106 + 49 / 60, "UTC+07:00")
MECCA = Markaz("Makkah", 21.4225, 39.8262, "UTC+03:00")

MABIMS_ALTITUDE = Limit("altitude_apparent_deg", 3.0)
MABIMS_ELONGATION = Limit("elongation_geocentric_deg", 6.4)
MABIMS = Criterion("mabims", ((MABIMS_ALTITUDE,), (MABIMS_ELONGATION,)), "indonesia")
MABIMS_1992 = Criterion(
    "mabims-1992",
    (
        (Limit("altitude_apparent_deg", 2.0),),
        (Limit("elongation_geocentric_deg", 3.0), Limit("age_hours", 8.0)),
    ),
    "indonesia",
)
GOVERNMENT = replace(MABIMS, name="government", earlier=(HijriMonth(1443, RAMADAN), MABIMS_1992))
"""This is the rule that Indonesia's government had at each date. Today's limits date from April 2022."""
KHGT = Criterion(
    "khgt", ((Limit("altitude_geocentric_deg", 5.0),), (Limit("elongation_geocentric_deg", 8.0),)), "globe"
)
WUJUDUL_HILAL = Criterion("wujudul-hilal", ((Limit("altitude_upper_limb_deg", 0.0),),), YOGYAKARTA)
UMM_AL_QURA = Criterion("umm-al-qura", ((Limit("lag_minutes", 0.0),),), MECCA)
IJTIMA = Criterion("ijtima", ((AFTER_CONJUNCTION,),), JAKARTA)
URFI = Arithmetic("urfi", 227_015)  # Friday 16 July 622, Julian.
URFI_THURSDAY = Arithmetic("urfi-thursday", URFI.first_ordinal - 1)

NU_CERTAINTY = Criterion("nu", ((MABIMS_ALTITUDE,), (Limit("elongation_geocentric_deg", 9.9),)), "indonesia")
"""Above this *qath'i rukyah*, NU needs no sighting. Below it, NU's month may start a day after MABIMS's."""

COMPARED: tuple[Rule, ...] = (MABIMS, KHGT, UMM_AL_QURA, MABIMS_1992, WUJUDUL_HILAL, IJTIMA, URFI)
RULES: dict[str, Rule] = {rule.name: rule for rule in (GOVERNMENT, *COMPARED, URFI_THURSDAY)}

# Beyond these a crescent may fail for three evenings running, and months of 29 or 30 days cannot follow it.
HIGHEST: dict[Measure, float] = {
    "altitude_apparent_deg": 10,
    "elongation_geocentric_deg": 15,
    "age_hours": 24,
}
_LIMIT_NAMES = {
    "altitude_apparent_deg": _("altitude"),
    "elongation_geocentric_deg": _("elongation"),
    "age_hours": _("age"),
}


def checked_limit(measure: Measure, minimum: float) -> Limit:
    if not 0 <= minimum <= HIGHEST[measure]:
        kind, unit = _LIMIT_NAMES[measure], _("hours") if measure == "age_hours" else _("degrees")
        raise InputError(
            _(
                "the least {kind} must be from 0 to {highest} {unit}, not {minimum}.",
                kind=kind,
                highest=HIGHEST[measure],
                unit=unit,
                minimum=f"{minimum:g}",
            )
        )
    return Limit(measure, minimum)


def adjust(
    rule: Rule,
    min_altitude_deg: float | None = None,
    min_elongation_deg: float | None = None,
    min_age_hours: float | None = None,
    markaz: Markaz | None = None,
) -> Rule:
    """Return a named rule with the user's own thresholds or place."""
    minima = zip(HIGHEST, (min_altitude_deg, min_elongation_deg, min_age_hours), strict=True)
    limits = [checked_limit(measure, minimum) for measure, minimum in minima if minimum is not None]
    if not limits and markaz is None:
        return rule
    if isinstance(rule, Arithmetic):
        raise InputError(
            _(
                "{name} is arithmetic, so it has no thresholds and no place. Leave them out, or choose a "
                "criterion such as mabims.",
                name=rule.name,
            )
        )
    if limits and rule == GOVERNMENT:
        rule = MABIMS  # One's own limits hold for every year.
    if markaz is not None:
        if rule.where == "globe":
            raise InputError(
                _("{name} is one calendar for the whole world. Leave the place out.", name=rule.name)
            )
        if abs(markaz.latitude_deg) > 60:
            raise InputError(
                _(
                    "at {name} the Sun or the Moon does not set in some months. Test the criterion at a "
                    "place within 60° of the equator.",
                    name=markaz.name,
                )
            )
        rule = _tested_at(rule, markaz)
    for limit in limits:
        rule = rule.with_limit(limit)
    return rule


def _tested_at(criterion: Criterion, markaz: Markaz) -> Criterion:
    earlier = criterion.earlier and (criterion.earlier[0], _tested_at(criterion.earlier[1], markaz))
    return replace(criterion, where=markaz, adjusted=True, earlier=earlier)
