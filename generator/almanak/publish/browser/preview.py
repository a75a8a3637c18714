"""The one picture that a chat program shows beside any link to the site."""

import textwrap
from io import BytesIO

from PIL import Image, ImageDraw, ImageFont, ImageOps

from almanak.publish.browser.install import draw_emblem, draw_star
from almanak.publish.browser.pictures import short_address
from almanak.render import palette, urls
from almanak.render.inputs import Files
from almanak.render.press import Press

# Drawn at twice its size, because Pillow does not smooth the edges of shapes.
_WIDTH, _HEIGHT = 2400, 1260
_LOGO_BOX = (520, 300)
_TEXT_WIDTH = 1900
_SMALLEST_TYPE = 44


def preview_file(press: Press) -> Files:
    """Draw the mark, the title and the publisher in the middle, since some programs show only a square."""
    colours, site = press.colours, press.site
    image = Image.new("RGB", (_WIDTH, _HEIGHT), colours["band"])
    draw = ImageDraw.Draw(image)
    for x in (0, _WIDTH):
        for ring, radius in enumerate(range(520, 0, -65)):
            shade = palette.mix(colours["band"], palette.BLACK, 0.07 if ring % 2 else 0.16)
            draw_star(draw, complex(x, _HEIGHT / 2 - 90), radius, shade)
    draw.rectangle((0, _HEIGHT - 190, _WIDTH, _HEIGHT), colours["page"])
    draw.rectangle((0, _HEIGHT - 204, _WIDTH, _HEIGHT - 190), colours["sun"])

    title = _fitted(press, site.title, "serif-bold", 170)
    names = (site.publisher.name or "", short_address(press))
    publisher = next(filter(None, (_fitted(press, name, "sans-bold", 72) for name in names)), None)
    _draw_mark(press, image, 290 if title else 450)
    lines = (
        (title, 680, "white"),
        (_fitted(press, press.lang.t("share.preview"), "sans-regular", 66), 925, "#ffdf9b"),
        (publisher, _HEIGHT - 98, colours["accent"]),
    )
    for fitted, y, colour in lines:
        if fitted:
            text, font = fitted
            draw.multiline_text(
                (_WIDTH / 2, y), text, colour, font, "mm", spacing=font.size / 6, align="center"
            )
    image.reduce(2).save(png := BytesIO(), "PNG")
    return press.file(urls.LINK_PREVIEW, png.getvalue())


def _draw_mark(press: Press, image: Image.Image, y: int) -> None:
    """Draw the logo on a white tile. Pillow cannot read SVG, so the emblem stands in for such a logo."""
    draw, logo = ImageDraw.Draw(image), press.site.publisher.logo
    if logo is None or logo.suffix == ".svg":
        draw_emblem(draw, complex(_WIDTH / 2, y), 11, press.colours["band"])
        return
    with Image.open(BytesIO(logo.data)) as original:
        upright = ImageOps.exif_transpose(original).convert("RGBA")
    scale = min(_LOGO_BOX[0] / upright.width, _LOGO_BOX[1] / upright.height)
    mark = upright.resize((max(1, round(upright.width * scale)), max(1, round(upright.height * scale))))
    left, top = (_WIDTH - mark.width) // 2, y - mark.height // 2
    draw.rounded_rectangle((left - 30, top - 30, left + mark.width + 30, top + mark.height + 30), 36, "white")
    image.paste(mark, (left, top), mark)


def _fitted(press: Press, text: str, face: str, largest: int) -> tuple[str, ImageFont.FreeTypeFont] | None:
    """Return the text in lines, with the largest type that fits, or None if the face cannot set it.

    Pillow joins Arabic letters only on some systems. A preview shows the title as text too.
    """
    from fontTools.ttLib import TTFont

    text = " ".join(text.split())
    source = TTFont(BytesIO(press.sources.read(f"templates/fonts/{face}.woff2")), recalcTimestamp=False)
    if not text or not set(map(ord, text)) <= set(source.getBestCmap()):
        return None
    source.flavor = None  # Not every build of Pillow reads WOFF2.
    source.save(plain := BytesIO())
    for size in range(largest, _SMALLEST_TYPE, -4):
        font = ImageFont.truetype(BytesIO(plain.getvalue()), size, layout_engine=ImageFont.Layout.BASIC)
        wrapped = size < 0.8 * largest
        lines = textwrap.wrap(text, len(text) * 6 // 10 + 1, break_long_words=False) if wrapped else [text]
        if len(lines) <= 2 and max(map(font.getlength, lines)) <= _TEXT_WIDTH:
            return "\n".join(lines), font
    return None
