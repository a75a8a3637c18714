from collections.abc import Iterator

from almanak.config.model import Config
from almanak.errors import InputError
from almanak.messages import join
from almanak.publish.guide.markup import Chapter, chapter, picture_path
from almanak.publish.guide.pages import read_pages
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    yield job("guide", _guide)


def site_chapters(press: Press) -> list[Chapter]:
    """Return every page of one language, or raise one error that lists the first mistake of each page."""
    pages = read_pages(press.sources, press.lang.code, press.site.languages)
    names = [page.name for page in pages]
    chapters, mistakes = [], []
    for page in pages:
        try:
            chapters.append(chapter(press, page, names))
        except InputError as error:
            mistakes.append(str(error))
    if mistakes:
        raise InputError(join("\n", mistakes))
    return chapters


def _guide(press: Press) -> Files:
    chapters = site_chapters(press)
    files = press.page(
        urls.GUIDE,
        "site/guide/index.html",
        title=press.lang.t("guide.title"),
        description=press.lang.t("guide.lead"),
        chapters=chapters,
    )
    neighbours = [None, *((urls.guide_page(each.name), each.title) for each in chapters), None]
    for number, each in enumerate(chapters):
        files |= press.page(
            urls.guide_page(each.name),
            "site/guide/page.html",
            title=each.title,
            description=each.description,
            chapter=each,
            chapters=chapters,
            previous=neighbours[number],
            next=neighbours[number + 2],
        )
        for source in each.pictures:
            files |= press.file(picture_path(source), press.sources.read(source))
    return files
