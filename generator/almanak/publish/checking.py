"""Reads the owner's own templates, words and pages, to find their mistakes without building."""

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
    """Raise one `InputError` that lists the first mistake in each of the owner's files, if there is any."""
    overrides = read_overrides(config.path.parent)
    mistakes: list[str] = []
    for name, data in overrides:
        alone = Sources([(name, data)])
        folder, *inside = name.split("/")
        with _collecting(mistakes):
            if folder == "content" and inside[1:-1] == ["words"] and name.endswith(".yaml"):
                load_words(alone, inside[0])
            elif folder == "templates" and inside[0] != "static" and name.endswith((".html", ".svg", ".css")):
                Templates(alone).compile("/".join(inside))
    for code in config.site.languages if overrides else ():
        with _collecting(mistakes):
            site_chapters(Press(Inputs(config.site, overrides)).in_language(code))
    if mistakes:
        raise InputError("\n".join(dict.fromkeys(mistakes)))


@contextmanager
def _collecting(mistakes: list[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        mistakes += str(error).splitlines()
