from collections import Counter
from collections.abc import Iterator

from almanak.config.model import Config, Location
from almanak.messages import _
from almanak.publish.front.assets import assets
from almanak.publish.front.directory import by_province, former_pages, province_page
from almanak.publish.front.pages import home, not_found, place_front
from almanak.publish.jobs import Job, job
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.words import untranslated

_MOST_ON_HOME = 24


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    yield job("assets", assets).once()
    yield job("404", not_found).once()
    yield job("translations", check_translation)
    pages = by_province(config.locations)
    # An address that was published stays, even if every place on it has since found its province.
    every = (*former_pages(config.locations), *pages)
    for path, page in {each.province.path(each.province.page): each for each in every}.items():
        yield job(path, province_page, page)
    [(clock, _)] = Counter(location.place.clock for location in config.locations).most_common(1)
    shown = config.locations if len(config.locations) <= _MOST_ON_HOME else ()
    yield job("home", home, clock, tuple(each.province for each in pages if each.province.page == 1), shown)


def place_files(press: Press, location: Location) -> Files:
    return place_front(press, location)


def check_translation(press: Press) -> Files:
    if missing := untranslated(press.sources, press.lang.code):
        topic, _dot, key = missing[0].partition(".")
        press.warn(
            _(
                "content/{code}/words: {count} texts are missing and appear in English. Add them, starting "
                "with {key} in {topic}.yaml.",
                code=press.lang.code,
                count=len(missing),
                key=key,
                topic=topic,
            )
        )
    return {}
