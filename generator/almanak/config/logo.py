"""The publisher's logo, checked before it goes onto a public site and into every PDF."""

import io
import re
import warnings
from pathlib import Path

from almanak.config.model import Logo
from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import read_bytes

LOGO_LIMIT_MB = 2
LONGEST_SIDE_PX = 4000
_SUFFIXES = {"PNG": ".png", "JPEG": ".jpg", "MPO": ".jpg"}
_ACTIVE_ELEMENTS = {"script", "foreignobject", "iframe", "set", "animate"}
_OUTSIDE_STYLE = re.compile(r"""@import|url\(\s*+["']?+(?!#|data:)""", re.IGNORECASE)
_INSIDE_LINK = re.compile(r"#|data:image/(png|jpe?g)")


def read_logo(path: Path) -> Logo:
    data = read_bytes(path, LOGO_LIMIT_MB)
    if path.suffix.lower() == ".svg":
        _check_svg(data, path.name)
        return Logo(".svg", data)
    return Logo(_picture_suffix(data, path.name), data)


def _picture_suffix(data: bytes, name: str) -> str:
    """Return `.png` or `.jpg` by the picture's contents, since a renamed JPEG is common."""
    from PIL import Image, ImageFile

    # Importing WeasyPrint makes Pillow accept half a picture, for the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
        ):
            if max(image.size) <= LONGEST_SIDE_PX:
                image.load()
                return _SUFFIXES[image.format or ""]
    except Image.DecompressionBombError:
        pass
    except (OSError, SyntaxError, ValueError):
        raise InputError(
            _('"{name}" is not a whole PNG, JPEG or SVG picture. Save it again as PNG.', name=name)
        ) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    raise InputError(
        _(
            '"{name}" is over {longest_side_px} pixels across. Shrink it; 600 is enough.',
            name=name,
            longest_side_px=LONGEST_SIDE_PX,
        )
    )


def _check_svg(data: bytes, name: str) -> None:
    from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped]

    remedy = _("Export it as plain SVG, or as PNG.")
    try:
        root = fromstring(data)
    except (SyntaxError, ValueError, LookupError):
        root = None
    if root is None or root.tag != "{http://www.w3.org/2000/svg}svg":
        raise InputError(_('"{name}" cannot be read as SVG. {remedy}', name=name, remedy=remedy))
    for element in root.iter():
        attributes = {_local(key): value for key, value in element.attrib.items()}
        if (
            b"<?xml-stylesheet" in data[:2000]
            or _local(element.tag) in _ACTIVE_ELEMENTS
            or any(key.startswith("on") for key in attributes)
            or any(
                _local(key) in ("href", "src") and not _INSIDE_LINK.match(value)
                for key, value in element.items()
            )
            or any(map(_OUTSIDE_STYLE.search, [element.text or "", *attributes.values()]))
        ):
            raise InputError(
                _('"{name}" holds a script, or refers to another file. {remedy}', name=name, remedy=remedy)
            )


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()
