"""The logo at the size that a book prints it, since a site has hundreds of books and a logo may be 2 MB."""

from base64 import b64encode
from functools import lru_cache
from io import BytesIO

from almanak.config.model import Logo

_SMALL_BYTES = 12_000
_LARGEST_PX = (640, 210)
"""This size gives about 300 dots to the inch on the largest cover."""


@lru_cache(maxsize=2)
def reduced_logo(logo: Logo | None) -> str:
    """Return a small copy of the logo on white as a `data:` address, or "" if the file is small already."""
    if logo is None or logo.suffix == ".svg" or len(logo.data) <= _SMALL_BYTES:
        return ""
    from PIL import Image, ImageOps

    with Image.open(BytesIO(logo.data)) as original:
        picture = ImageOps.exif_transpose(original).convert("RGBA")
    picture.thumbnail(_LARGEST_PX, Image.Resampling.LANCZOS)
    on_white = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture)
    on_white.convert("RGB").save(output := BytesIO(), "JPEG", quality=82, subsampling=0, optimize=True)
    return f"data:image/jpeg;base64,{b64encode(output.getvalue()).decode()}"
