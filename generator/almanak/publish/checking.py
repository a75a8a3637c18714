"""Reads the maintainer's own templates, words and pages, to find their mistakes without building."""

from collections.abc import Iterator
from contextlib import contextmanager

from almanak.config.model import Config
from almanak.config.sources import Sources, read_overrides
from almanak.errors import InputError
from almanak.publish.guide.plan import site_chapters
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.render.templating import Templates
from almanak.wording.words import load_words


def check_overrides(config: Config) -> None:
    """Raises one `InputError`, with the first mistake of each file."""
    overrides = read_overrides(config.path.parent)
    mistakes: list[str] = []
    for name, data in overrides:
        alone, (folder, *inside) = Sources([(name, data)]), name.split("/")
        with _noting(mistakes):
            if folder == "content" and inside[1:-1] == ["words"] and name.endswith(".yaml"):
                load_words(alone, inside[0])
            elif folder == "templates" and inside[0] != "static" and name.endswith((".html", ".svg", ".css")):
                Templates(alone).compile("/".join(inside))
    for code in config.site.languages if overrides else ():
        with _noting(mistakes):
            site_chapters(Press(Inputs(config.site, overrides)).in_language(code))
    if mistakes:
        raise InputError("\n".join(dict.fromkeys(mistakes)))


@contextmanager
def _noting(mistakes: list[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        mistakes += str(error).splitlines()
