"""The record of what a project has published: its fields, and the text of its file.

The file lies beside the configuration and is meant to be committed, so it names no person. Later releases
must go on reading it; `docs/lasting.md` describes it.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, TypeAdapter, ValidationError

from almanak.errors import InputError
from almanak.messages import _, located, system_reason

FORMAT = 1
SUFFIX = ".published.json"
_ABOUT = "What this almanac has published. `almanak build` writes it. Keep it with the configuration."
_REMEDY = _("Run `almanak recover` to go back to the last good one.").coded("record-damaged")
_KEY_LINE = re.compile(rb'^(  |    )("[a-z0-9-]+": .*[^,{\s]),?\s*$', re.MULTILINE)

_Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]{0,63}$")]
_Year = Annotated[int, Field(ge=1, le=9998)]
_Revision = Annotated[int, Field(ge=0, le=1_000_000)]
_StoredLatitude = Annotated[float, Field(ge=-90, le=90)]
_StoredLongitude = Annotated[float, Field(ge=-180, le=180)]


class DamagedRecord(InputError):
    """The record's file cannot be read, as after a merge conflict or a power cut."""


@dataclass(frozen=True, slots=True)
class PublishedPlace:
    """This place has, or once had, a folder under `tempat/`."""

    name: str = ""
    code: str = ""
    at: tuple[_StoredLatitude, _StoredLongitude] | None = None
    """The point is left out where the code stands for it, or where an earlier site did not show it."""
    since: int = 0
    """This is the earliest year for which the place has had pages."""
    basis: str = ""
    """This is a digest of what the place's own times depend on."""
    revision: _Revision = 0
    """This counts how often `basis` has changed."""
    former: tuple[_Slug, ...] = ()
    """The place had these slugs before, the earliest first."""
    removed: bool = False
    brief: bool = False
    full_years: tuple[_Year, ...] = ()
    """A place that is now brief was once published in full for these years."""
    entry: str = ""
    """If a list's row has an entry of its own, this is that entry's name and point, by which it follows."""


@dataclass(frozen=True, slots=True)
class Stated:
    """This holds what a certificate's public page states."""

    place: str
    at: tuple[_StoredLatitude, _StoredLongitude]
    timezone: str
    measured: str
    hijri: tuple[int, Annotated[int, Field(ge=1, le=12)], int]
    issuer: str
    model: str
    kaaba: tuple[str, float, float]
    ellipsoid: tuple[str, float, float]
    azimuth: float
    decimals: Annotated[int, Field(ge=0, le=9)]


@dataclass(frozen=True, slots=True)
class IssuedCertificate:
    """This certificate has been published, so somebody may hold a copy of it."""

    number: str
    stated: Stated | None = None
    """This is None for a certificate of which only a page or a PDF was found."""
    printed_for: tuple[str, ...] = ()
    """This lists each `base_url` that the certificate's QR code has led to."""
    unpinned: bool = False
    """Release 1.0 published such a certificate without pinning, so its figures follow the settings."""
    withdrawn: bool = False


@dataclass(frozen=True)
class Published:
    years: tuple[_Year, ...] = ()
    """These are all the years that the site has ever had."""
    basis: str = ""
    """This is a digest of what every place's times depend on."""
    revision: _Revision = 0
    """This counts how often `basis` has changed."""
    places: dict[_Slug, PublishedPlace] = field(default_factory=dict)
    certificates: dict[_Slug, IssuedCertificate] = field(default_factory=dict)


def published_path(config_path: Path) -> Path:
    """Return the path of a configuration's record. Each configuration in a folder has its own."""
    return config_path.with_name(config_path.stem + SUFFIX)


def copies_folder(config_path: Path) -> Path:
    """Return the folder in which a configuration keeps the PDFs of its issued certificates."""
    return config_path.with_name(f"{config_path.stem}.issued")


def spare_paths(config_path: Path, output: Path) -> tuple[Path, ...]:
    """Return where a build leaves copies of the record, for when that is lost, damaged or out of date."""
    return output / ".almanak" / published_path(config_path).name, copies_folder(config_path) / SUFFIX


def read_published(config_path: Path) -> bytes | None:
    """Return the bytes of a configuration's record, or None if it has none yet."""
    path = published_path(config_path)
    try:
        return path.read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise InputError(
            _("{path}: {reason}. Check that you may read it.", path=path, reason=system_reason(error))
        ) from None


def parse_published(data: bytes, path: Path) -> Published:
    """Return what a record's file says, or raise an `InputError` that names `path`."""
    try:
        # An owner who deletes the last line of a list leaves a comma behind.
        keys = json.loads(re.sub(rb",(\s*\n\s*})", rb"\1", data))
    except json.JSONDecodeError as error:
        raise DamagedRecord(
            located(
                path,
                error.lineno,
                _("this file is damaged at this line or the one before. {remedy}", remedy=_REMEDY),
            )
        ) from None
    except (ValueError, RecursionError):
        keys = None
    if not isinstance(keys, dict) or not isinstance(keys.get("format"), int):
        raise DamagedRecord(
            located(path, 1, _("this is not a record of what was published. {remedy}", remedy=_REMEDY))
        )
    if keys["format"] > FORMAT:
        raise InputError(located(path, 0, _("a newer Almanak Falak wrote this file. Upgrade Almanak Falak.")))
    try:
        return _adapter().validate_python(keys)
    except ValidationError as invalid:
        where = invalid.errors()[0]["loc"]
        key = where[1] if len(where) > 2 else where[0]
        line = data.count(b"\n", 0, max(data.find(f'"{key}":'.encode()), 0)) + 1
        raise DamagedRecord(
            located(
                path,
                line,
                _("{where} has a wrong value. {remedy}", where=".".join(map(str, where)), remedy=_REMEDY),
            )
        ) from None


def whole_lines(damaged: bytes) -> Iterator[Published]:
    """Yield what each line of a damaged record says, if that line is whole."""
    for indent, pair in _KEY_LINE.findall(damaged):
        with suppress(ValueError, RecursionError):
            keys = json.loads(b"{%s}" % pair)
            if indent == b"    ":
                keys = {"certificates" if b'{"number": ' in pair else "places": keys}
            yield _adapter().validate_python(keys)


def published_text(published: Published) -> str:
    """Return the file's text: JSON with one line for each place and certificate, in the order of slugs."""
    keys: dict[str, Any] = _adapter().dump_python(published, exclude_defaults=True)
    spell = json.JSONEncoder(ensure_ascii=False).encode
    lines = []
    for key, value in ({"about": _ABOUT, "format": FORMAT} | keys).items():
        if isinstance(value, dict):
            items = ",\n".join(f"    {spell(slug)}: {spell(value[slug])}" for slug in sorted(value))
            lines.append(f'  "{key}": {{\n{items}\n  }}')
        else:
            lines.append(f'  "{key}": {spell(value)}')
    return "{\n" + ",\n".join(lines) + "\n}\n"


@cache
def _adapter() -> TypeAdapter[Published]:
    return TypeAdapter(Published)
