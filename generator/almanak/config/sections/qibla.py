"""The `qibla:` section, of the site or of one place."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import PlainValidator

from almanak.config.checking.section import Latitude, Longitude, Number, Section, parsed
from almanak.errors import InputError
from almanak.falak.qibla import Ellipsoid, Kaaba, Model, QiblaSettings
from almanak.lookup.qibla_settings import NameOrPair, parse_ellipsoid, parse_kaaba, parse_model
from almanak.messages import _, all_of


class _PointSection(Section):
    latitude: Latitude
    longitude: Longitude


class _Axes(Section):
    a: Number
    inverse_flattening: Number


def _name_or_pair(value: object, pair: type[Section]) -> NameOrPair:
    if isinstance(value, list):
        if len(value) != 2:
            raise InputError(
                _("expected a name, or the keys {model_fields}.", model_fields=all_of(pair.model_fields))
            )
        value = dict(zip(pair.model_fields, value, strict=True))
    if not isinstance(value, Mapping):
        return str(value)
    first, second = pair.model_validate(value).model_dump().values()
    return first, second


def _kaaba(value: object) -> Kaaba:
    return parse_kaaba(_name_or_pair(value, _PointSection))


def _ellipsoid(value: object) -> Ellipsoid:
    return parse_ellipsoid(_name_or_pair(value, _Axes))


ModelField = Annotated[Model, parsed(parse_model)]
KaabaField = Annotated[Kaaba, PlainValidator(_kaaba)]
EllipsoidField = Annotated[Ellipsoid, PlainValidator(_ellipsoid)]


class QiblaSection(Section):
    model: ModelField | None = None
    kaaba: KaabaField | None = None
    ellipsoid: EllipsoidField | None = None

    def resolve(self, inherited: QiblaSettings) -> QiblaSettings:
        return QiblaSettings(
            self.model or inherited.model,
            self.kaaba or inherited.kaaba,
            self.ellipsoid or inherited.ellipsoid,
        )
