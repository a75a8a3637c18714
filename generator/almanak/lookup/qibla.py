from dataclasses import dataclass, replace
from typing import Literal

from almanak.errors import InputError
from almanak.falak.qibla import MODELS, Direction, Ellipsoid, Kaaba, Model, QiblaSettings, qibla_direction
from almanak.lookup.qibla_settings import NameOrPair, qibla_settings
from almanak.messages import _
from almanak.places.place import Place
from almanak.places.points import as_place
from almanak.sky.angles import wrap_180


@dataclass(frozen=True)
class ModelQibla:
    model: Model
    azimuth_deg: float | None
    distance_m: float
    difference_arcmin: float | None
    """This model's azimuth lies this far clockwise of the chosen model's."""
    miss_m: float | None
    """The difference between the two azimuths lands this far from the Ka'bah."""


@dataclass(frozen=True)
class Qibla:
    latitude_deg: float
    longitude_deg: float
    azimuth_deg: float | None
    """The azimuth is clockwise from true north. It is None at the Ka'bah and at its antipode."""
    distance_m: float
    miss_per_degree_m: float | None
    """An error of 1° lands this far from the Ka'bah."""
    near: Literal["kaaba", "antipode"] | None
    """This is set near the Ka'bah or its antipode, where a small change of place or model turns the qibla."""
    model: Model
    kaaba: Kaaba
    ellipsoid: Ellipsoid
    models: tuple[ModelQibla, ...]


def qibla(
    place: Place | str,
    *,
    model: str = "ellipsoid",
    kaaba: NameOrPair = "hambali",
    ellipsoid: NameOrPair = "wgs84",
) -> Qibla:
    """Return the direction and distance of the Ka'bah by one model, with all three beside it.

    `kaaba` is an author's name or (latitude, longitude); `ellipsoid` is a name or (a in metres, 1/f).
    """
    place = as_place(place)
    return compare_models(place, qibla_settings(model, kaaba, ellipsoid))


def direction_of(place: Place, settings: QiblaSettings) -> Direction:
    return qibla_direction(place.latitude_deg, place.longitude_deg, settings)


def required_azimuth_deg(place: Place, settings: QiblaSettings) -> float:
    """Return the qibla's azimuth, or refuse a place where it has no one direction."""
    direction = direction_of(place, settings)
    if not direction.defined:
        where = _("the Ka'bah itself") if direction.near == "kaaba" else _("the antipode of the Ka'bah")
        raise InputError(
            _(
                "{name} is {where}, where the qibla has no one direction. Give another place.",
                name=place.name,
                where=where,
            )
        )
    return direction.azimuth_deg


def compare_models(place: Place, settings: QiblaSettings) -> Qibla:
    chosen = direction_of(place, settings)
    return Qibla(
        place.latitude_deg,
        place.longitude_deg,
        chosen.azimuth_deg if chosen.defined else None,
        chosen.distance_m,
        chosen.miss_m(chosen.azimuth_deg + 1) if chosen.defined else None,
        chosen.near,
        settings.model,
        settings.kaaba,
        settings.ellipsoid,
        tuple(_against(chosen, direction_of(place, replace(settings, model=model))) for model in MODELS),
    )


def _against(chosen: Direction, other: Direction) -> ModelQibla:
    if not chosen.defined:
        return ModelQibla(other.settings.model, None, other.distance_m, None, None)
    difference_deg = float(wrap_180(other.azimuth_deg - chosen.azimuth_deg))
    miss_m = chosen.miss_m(other.azimuth_deg) if difference_deg else 0.0
    return ModelQibla(other.settings.model, other.azimuth_deg, other.distance_m, 60 * difference_deg, miss_m)
