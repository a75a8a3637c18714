"""The pages from which the books are downloaded."""

from almanak.config.model import Location
from almanak.publish.books.shelf import editions, place_books, site_books
from almanak.publish.hilal.groups import MOST_ON_A_PAGE, group_places
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press


def download_pages(press: Press, locations: tuple[Location, ...]) -> Files:
    """Return the page of books and, if the list of places is long, a page for each province."""
    lang = press.lang
    if locations and not place_books(press, locations[0]):
        locations = ()
    groups = group_places(locations) if len(locations) > MOST_ON_A_PAGE else {}
    files = press.page(
        urls.BOOKS,
        "site/books/index.html",
        title=lang.t("books.page.title"),
        description=lang.t("books.page.description"),
        editions=[each for each in editions(press) if locations or each not in urls.PLACE_EDITIONS],
        books=site_books(press),
        shelves=[] if groups else [(each, place_books(press, each)) for each in locations],
        groups=[(urls.books_group(group.slug), group.title(lang)) for group in groups],
    )
    for group, members in groups.items():
        files |= press.page(
            urls.books_group(group.slug),
            "site/books/group.html",
            title=f"{lang.t('books.page.title')}: {group.title(lang)}",
            description=lang.t("books.page.group_description", where=group.title(lang)),
            shelves=[(each, place_books(press, each)) for each in members],
        )
    return files
