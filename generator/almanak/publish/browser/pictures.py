"""What the script that draws a timetable as a picture needs to know of the site."""

import re
from base64 import b64encode

from almanak.publish.books.logo import reduced_logo
from almanak.publish.browser.scripts import given
from almanak.publish.browser.words import words_starting
from almanak.render import palette, urls
from almanak.render.inputs import Files
from almanak.render.press import Press


def picture_file(press: Press) -> Files:
    site = press.site
    data = {
        "publisher": site.publisher.name or site.title,
        "address": short_address(press),
        "colours": press.colours | {"night": palette.mix(press.colours["band"], palette.BLACK, 0.45)},
        "mark": _mark(press),
        "ownLogo": bool(site.publisher.logo),
        "words": words_starting(press.lang, ("share.picture.",)),
    }
    return press.file(urls.PICTURE_DATA, given(data))


def short_address(press: Press) -> str:
    """Return the site's address as a reader would type it, or an empty text without `base_url`."""
    return re.sub(r"^https?://|/$", "", press.public_url())


def _mark(press: Press) -> str:
    """Return the logo or the emblem as a `data:` address. Under file://, a file would lock the canvas."""
    logo = press.site.publisher.logo
    if logo is None:
        return _svg_address(press.render("figures/emblem.svg", colour=palette.WHITE).encode())
    if logo.suffix == ".svg":
        return _svg_address(logo.data)
    kind = "png" if logo.suffix == ".png" else "jpeg"
    return reduced_logo(logo) or f"data:image/{kind};base64,{b64encode(logo.data).decode()}"


def _svg_address(svg: bytes) -> str:
    """Give an SVG the size of its view box if it states none, since Firefox would not draw it on a canvas."""
    tag = re.search(rb"<svg\s[^>]*", svg)
    box = tag and re.search(rb"""viewBox=["']\s*\S+?[\s,]+\S+?[\s,]+([\d.]+)[\s,]+([\d.]+)""", tag[0])
    if tag and box and not re.search(rb"\s(width|height)\s*=", tag[0]):
        svg = svg.replace(tag[0], b'<svg width="%s" height="%s"' % box.groups() + tag[0][4:], 1)
    return f"data:image/svg+xml;base64,{b64encode(svg).decode()}"
