"""The site's typeface inside a map. A browser loads no other file into an SVG that it shows as a picture."""

import re
from base64 import b64encode
from functools import lru_cache
from html import unescape
from io import BytesIO
from string import ascii_letters, digits

from almanak.render.press import Press

_FACES = {"regular": 400, "bold": 600}
# With these always in it, one cut of a face serves nearly all maps.
_USUAL = frozenset(f"{ascii_letters}{digits} .,()°−’")


def with_fonts(press: Press, svg: str) -> str:
    """Return the SVG with the letters that it uses, from the site's sans-serif font, embedded in it."""
    letters = _USUAL.union(unescape("".join(re.findall(r"<text[^>]*>([^<]*)", svg))))
    faces = "".join(
        f'@font-face{{font-family:"Almanak Sans";font-weight:{weight};src:url(data:font/woff2;base64,'
        f"{_cut(press.sources.read(f'templates/fonts/sans-{face}.woff2'), letters)})}}"
        for face, weight in _FACES.items()
    )
    drawing, end, rest = str(svg).rpartition("</svg>")
    return f"{drawing}<style>{faces}</style>\n{end}{rest}"


@lru_cache(maxsize=16)
def _cut(font_file: bytes, letters: frozenset[str]) -> str:
    """Return a font with only these letters, as WOFF2 in base 64."""
    from fontTools import subset, ttLib

    font = ttLib.TTFont(BytesIO(font_file), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=["kern"]))
    subsetter.populate(text="".join(sorted(letters)))
    subsetter.subset(font)
    font.flavor = "woff2"
    font.save(cut := BytesIO())
    return b64encode(cut.getvalue()).decode()
