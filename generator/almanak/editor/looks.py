"""The site's own type and colours, for the editor's pages. The owner's templates are never used here."""

from functools import lru_cache
from importlib.resources import files

from almanak.config.model import Publisher, Site
from almanak.publish.front.assets import assets
from almanak.render.inputs import Inputs
from almanak.render.press import Press

TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml", "woff2": "font/woff2"}


@lru_cache(maxsize=4)
def plain_press(colour: str, code: str) -> Press:
    """Return a press with the packaged templates and words, in a publisher's colour."""
    return Press(Inputs(Site((), publisher=Publisher(colour=colour), languages=(code,))))


@lru_cache(maxsize=4)
def asset_files(colour: str) -> dict[str, bytes]:
    made = assets(plain_press(colour, "en"))
    own = {each.name: each.read_bytes() for each in (files("almanak.editor") / "static").iterdir()}
    return {name.removeprefix("site/assets/"): data for name, data in made.items() if data} | own
