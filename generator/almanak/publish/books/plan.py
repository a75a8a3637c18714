from collections.abc import Iterator

from almanak.config.model import Config, Location
from almanak.publish.books.downloads import download_pages
from almanak.publish.books.pocket import pocket_book
from almanak.publish.books.regional import regional_volume
from almanak.publish.books.wall import wall_calendar
from almanak.publish.featured import featured
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    editions = config.site.print.editions if inputs.pdf else ()
    listed, full = featured(config), tuple(each for each in config.locations if not each.brief)
    for year in config.site.years:
        if "regional" in editions:
            yield job(f"regional {year}", _regional, listed, year)
        for location in full:
            if "pocket" in editions or "booklet" in editions:
                yield job(f"pocket {location.slug} {year}", _pocket, location, year)
            if "wall" in editions:
                yield job(f"wall {location.slug} {year}", _wall, location, year)
    yield job("books", download_pages, full if editions else ())


def _pocket(press: Press, location: Location, year: int) -> Files:
    """Make the pocket book and the booklet in one job, since they have the same pages."""
    from almanak.publish.books import imposition

    book, settings = pocket_book(press, location, year), press.site.print
    files: Files = {}
    if "pocket" in settings.editions:
        files |= _with_print_shop_copy(press, urls.place_book("pocket", location.slug, year), book)
    if "booklet" in settings.editions:
        path = urls.place_book("booklet", location.slug, year)
        files |= press.file(path, imposition.booklet(book, settings))
        if settings.for_print_shop:
            files |= press.file(
                urls.for_print_shop(path), imposition.for_print_shop(book, settings, folded=True)
            )
    return files


def _wall(press: Press, location: Location, year: int) -> Files:
    return _with_print_shop_copy(
        press, urls.place_book("wall", location.slug, year), wall_calendar(press, location, year)
    )


def _regional(press: Press, locations: tuple[Location, ...], year: int) -> Files:
    return _with_print_shop_copy(press, urls.regional_volume(year), regional_volume(press, locations, year))


def _with_print_shop_copy(press: Press, path: str, book: bytes) -> Files:
    from almanak.publish.books import imposition

    files = press.file(path, book)
    if press.site.print.for_print_shop:
        files |= press.file(urls.for_print_shop(path), imposition.for_print_shop(book, press.site.print))
    return files
