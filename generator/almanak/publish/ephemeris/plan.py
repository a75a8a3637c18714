from collections.abc import Iterator

from almanak.config.model import Config
from almanak.publish.ephemeris.book import year_book
from almanak.publish.ephemeris.pages import day_pages, index, year_csv
from almanak.publish.jobs import Job, job
from almanak.render.inputs import Inputs


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    with_books = inputs.pdf and "ephemeris" in config.site.print.editions
    yield job("ephemeris", index, with_books)
    for year in config.site.years:
        if with_books:
            yield job(f"ephemeris book {year}", year_book, year)
        yield job(f"ephemeris {year}", day_pages, year)
        yield job(f"ephemeris csv {year}", year_csv, year).once()
