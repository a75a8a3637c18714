"""Every colour of the site, the books and the figures, from the publisher's one colour."""

from collections.abc import Mapping
from colorsys import hls_to_rgb, rgb_to_hls
from functools import cache

from markupsafe import Markup

WHITE, BLACK = "#ffffff", "#000000"
# This is WCAG's level AAA, which leaves room for the tinted backgrounds that the accent also stands on.
_TEXT_CONTRAST = 7.0


@cache
def light(colour: str) -> dict[str, str]:
    """Return the colours for paper and light screens. The accent is `colour`, made dark enough to read."""
    accent = _readable(colour, on=WHITE, toward=BLACK)
    return {
        "page": "#fbfaf6",
        "paper": WHITE,
        "ink": "#1d2321",
        "muted": "#59615e",
        "rule": "#d9d7ce",
        "soft": mix(WHITE, accent, 0.08),
        "accent": accent,
        "band": accent,
        "sun": "#b97a0a",
        "warn": "#8f3c10",
    }


@cache
def dark(colour: str) -> dict[str, str]:
    paper = "#1b201f"
    hue, _, saturation = rgb_to_hls(*(channel / 255 for channel in bytes.fromhex(colour[1:])))
    # Mixing with white alone would turn a deep colour grey.
    bright = bytes(round(share * 255) for share in hls_to_rgb(hue, 0.62, min(saturation, 0.45)))
    accent = _readable(f"#{bright.hex()}", on=paper, toward=WHITE)
    return {
        "page": "#131716",
        "paper": paper,
        "ink": "#e9e8e1",
        "muted": "#a9b0ac",
        "rule": "#39413e",
        "soft": mix(paper, accent, 0.1),
        "accent": accent,
        "band": mix(light(colour)["accent"], BLACK, 0.25),
        "sun": "#e6b450",
        "warn": "#f2ab7e",
    }


def paint(colours: Mapping[str, str], fill: str = "", stroke: str = "") -> Markup:
    """Return SVG attributes that colour a shape, with the classes that recolour it on a dark screen."""
    named = {name: colour for name, colour in (("fill", fill), ("stroke", stroke)) if colour}
    classes = " ".join(f"{name[0]}-{colour}" for name, colour in named.items())
    attributes = {"fill": "none"} | {name: colours[colour] for name, colour in named.items()}
    return Markup(" ").join(
        Markup('{}="{}"').format(name, value) for name, value in ({"class": classes} | attributes).items()
    )


def mix(colour: str, other: str, share: float) -> str:
    """Return the colour that lies `share` of the way from `colour` to `other`."""
    channels = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(start + (end - start) * share) for start, end in channels).hex()


def contrast(colour: str, other: str) -> float:
    """Return the contrast ratio of two colours, from 1 to 21, as WCAG 2 defines it."""
    darker, lighter = sorted(map(_luminance, (colour, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _readable(colour: str, on: str, toward: str) -> str:
    shades = (mix(colour, toward, step / 50) for step in range(51))
    return next(shade for shade in shades if contrast(shade, on) >= _TEXT_CONTRAST)


def _luminance(colour: str) -> float:
    shares = (channel / 255 for channel in bytes.fromhex(colour[1:]))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in shares)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
