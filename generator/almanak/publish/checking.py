"""Finds, without building, the mistakes in the owner's own files and what a build would warn of."""

from collections.abc import Iterator
from contextlib import contextmanager

from almanak.config.model import Config
from almanak.errors import InputError
from almanak.messages import join, lines_of
from almanak.overrides.sources import Sources, read_overrides
from almanak.publish.exports.mawaqit import check_mawaqit
from almanak.publish.front.plan import check_translation
from almanak.publish.guide.plan import site_chapters
from almanak.publish.prayer.plan import check_place
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.render.templating import Templates
from almanak.wording.calendar.occasions import missed_dates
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
        raise InputError(join("\n", dict.fromkeys(mistakes)))


def foresee_warnings(config: Config) -> list[str]:
    """Return what a build would warn of besides `config.warnings`, except what only typesetting can show."""
    first = Press(Inputs(config.site, read_overrides(config.path.parent)))
    for code in config.site.languages:
        press = first.in_language(code)
        check_translation(press)
        for year in config.site.years:
            press.warnings.extend(missed_dates(press, year))
    for location in config.locations:
        check_place(first, location)
        for year in () if location.brief else config.site.years:
            check_mawaqit(first, location, year)
    return list(dict.fromkeys(first.warnings))


@contextmanager
def _collecting(mistakes: list[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        mistakes += lines_of(error)
