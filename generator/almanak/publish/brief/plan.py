from collections.abc import Iterator

from almanak.config.model import Config, Location
from almanak.publish.brief.nearby import Nearby
from almanak.publish.brief.periods import periods_file, years_of_ramadans
from almanak.publish.front.pages import qibla_card
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.prayer.description import describe, describe_iqamah
from almanak.wording.prayer.timetable import date_span, ramadan_dates, year_schedule
from almanak.wording.where import region_text


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    # A site with no brief place has the page too, so that links to it outlive a change to `pages: full`.
    yield job("shared timetable", _timetable_page)


def front_page(press: Press, location: Location, nearby: Nearby | None) -> Files:
    lang, place = press.lang, location.place
    return press.page(
        urls.place(location.slug),
        "site/brief/place.html",
        title=lang.t("front.place_title", place=place.name),
        description=lang.t("brief.description", place=place.name),
        location=location,
        place=place,
        region=region_text(lang, place),
        nearby=nearby,
        ramadans=[
            (month, date_span(lang, *ramadan_dates(press, month))) for month in years_of_ramadans(press)
        ],
        method=describe(lang, year_schedule(press, location, press.site.years[0]).rules),
        iqamah_rules=describe_iqamah(lang, location.prayer.iqamah),
        **qibla_card(press, location),
    )


def _timetable_page(press: Press) -> Files:
    return periods_file(press) | press.page(
        urls.TIMETABLE,
        "site/brief/timetable.html",
        title=press.lang.t("prayer.overview.title"),
        description=press.lang.t("brief.timetable.description"),
        ramadans=list(years_of_ramadans(press)),
    )
