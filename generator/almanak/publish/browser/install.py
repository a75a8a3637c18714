"""What makes the site an app that works offline: the manifest, its icons, and the service worker."""

import hashlib
import io
import json
from cmath import rect
from dataclasses import replace
from math import radians

from PIL import Image, ImageDraw

from almanak.config.model import Location
from almanak.overrides.folders import FOLDERS
from almanak.publish.browser.scripts import SHEETS, WORKER_SOURCE, constant, modules, script_text
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.version import __version__

_ICON_PIXELS = (192, 512)
_DRAWN_PIXELS = 1536
# A longer index is kept only once a reader has searched it.
_MOST_PLACES_KEPT = 1000
_FONTS = ("sans-regular-common", "sans-bold-common", "serif-bold-common", "serif-regular")


def manifest_file(press: Press) -> Files:
    root = "../" * press.prefix.count("/")
    manifest = {
        "name": press.site.title,
        "lang": press.lang.code,
        "start_url": urls.HOME,
        "scope": root or "./",
        "display": "standalone",
        "background_color": press.colours["page"],
        "theme_color": press.colours["band"],
        "icons": [
            {
                "src": root + urls.icon(size),
                "sizes": f"{size}x{size}",
                "type": "image/png",
                "purpose": purpose,
            }
            for size in _ICON_PIXELS
            for purpose in ("any", "maskable")
        ],
        "shortcuts": [
            {"name": press.lang.t("nav.calculator"), "url": urls.CALCULATOR},
            {"name": press.lang.t("nav.compass"), "url": urls.COMPASS},
        ],
    }
    return press.file(urls.APP_MANIFEST, json.dumps(manifest, ensure_ascii=False, indent=1) + "\n")


def draw_star(draw: ImageDraw.ImageDraw, centre: complex, radius: float, colour: str) -> None:
    for turn_deg in (0, 45):
        corners = [centre + rect(radius, radians(turn_deg + 90 * corner)) for corner in range(4)]
        draw.polygon([(spot.real, spot.imag) for spot in corners], fill=colour)


def draw_emblem(draw: ImageDraw.ImageDraw, centre: complex, scale: float, background: str) -> None:
    """Draw the emblem in white, about 32 times `scale` across."""
    draw_star(draw, centre, 15.8 * scale, "white")
    draw_star(draw, centre, 14 * scale, background)
    needle = [centre + point * rect(scale, radians(-65)) for point in (-8.5j, 4.5 + 6j, 3.2j, -4.5 + 6j)]
    draw.polygon([(spot.real, spot.imag) for spot in needle], fill="white")


def icon_files(press: Press) -> Files:
    """Draw the emblem in the publisher's colour, small enough to survive a launcher's round mask."""
    image = Image.new("RGB", (_DRAWN_PIXELS,) * 2, press.colours["band"])
    draw_emblem(
        ImageDraw.Draw(image), (0.5 + 0.5j) * _DRAWN_PIXELS, _DRAWN_PIXELS / 42, press.colours["band"]
    )
    files: Files = {}
    for size in _ICON_PIXELS:
        png = io.BytesIO()
        image.reduce(_DRAWN_PIXELS // size).save(png, "PNG")
        files |= press.file(urls.icon(size), png.getvalue())
    return files


def worker_file(press: Press, locations: tuple[Location, ...]) -> Files:
    """Make the service worker. Its bytes change with each edition, which is how a browser learns of one."""
    prefixes = [press.in_language(code).prefix for code in press.site.languages]
    translated = (
        urls.HOME,
        urls.CALCULATOR,
        urls.COMPASS,
        urls.OFFLINE,
        urls.WORDS_DATA,
        urls.FIELD_DATA,
        urls.PERIODS_DATA,
        urls.PICTURE_DATA,
        *((urls.TIMETABLE,) if any(each.brief for each in locations) else ()),
    )
    core = [
        *(prefix + path for prefix in prefixes for path in translated),
        *modules(press),
        *(f"assets/{sheet}.css" for sheet in ("site", *SHEETS)),
        *(f"assets/fonts/{font}.woff2" for font in _FONTS),
        *map(urls.sun_data, press.site.years),
        "assets/icon.svg",
        *([press.logo_path] if press.logo_path else []),
        *([urls.PLACES_DATA] if len(locations) <= _MOST_PLACES_KEPT else []),
    ]
    site = {
        "edition": _edition(press, locations),
        "years": press.site.prayer_years,
        "prefixes": prefixes,
        "offline": urls.OFFLINE,
        "core": core,
    }
    return press.file(urls.SERVICE_WORKER, constant("SITE", site) + script_text(press, WORKER_SOURCE))


def _edition(press: Press, locations: tuple[Location, ...]) -> str:
    """Return a digest of everything that a figure or a page can depend on."""
    site = replace(press.site, ephemeris=None)
    settings = (__version__, press.inputs.key, site, press.sky.name, press.inputs.pdf)
    digest = hashlib.sha256(repr(settings).encode())
    for location in locations:
        digest.update(repr(location).encode())
    for folder in FOLDERS:
        for name in press.sources.names(folder):
            digest.update(name.encode() + press.sources.read(name))
    return digest.hexdigest()[:16]
