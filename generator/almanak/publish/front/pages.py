"""The home page, a place's front page, and the page for a wrong address."""

from almanak.config.model import Location
from almanak.falak.clock import Clock
from almanak.lookup.qibla import compare_models, direction_of
from almanak.publish.books.shelf import place_books
from almanak.publish.front.directory import Province, listed_place
from almanak.publish.front.events import events
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording.eclipses import place_eclipse_rows
from almanak.wording.prayer.timetable import ramadans
from almanak.wording.qibla import caution_text, length_text, model_text, notations


def home(press: Press, clock: Clock, provinces: tuple[Province, ...], shown: tuple[Location, ...]) -> Files:
    lang = press.lang
    return press.page(
        urls.HOME,
        "site/front/home.html",
        title=press.site.title,
        description=lang.t("front.lead"),
        years=_years_text(press.site.years),
        provinces=provinces,
        entries=[listed_place(lang, location) for location in shown],
        events=events(press, clock),
    )


def place_front(press: Press, location: Location) -> Files:
    lang, place = press.lang, location.place
    return press.page(
        urls.place(location.slug),
        "site/front/place.html",
        title=lang.t("front.place_title", place=place.name),
        description=lang.t("front.place_description", place=place.name, years=_years_text(press.site.years)),
        location=location,
        place=place,
        ramadans=ramadans(press),
        eclipses_seen={
            year: sum(row.view is not None for row in place_eclipse_rows(lang, press.sky, place, year))
            for year in press.site.years
        },
        books=place_books(press, location),
        **qibla_card(press, location),
    )


def qibla_card(press: Press, location: Location) -> dict[str, object]:
    """Return the variables of `site/front/qibla_card.html`."""
    lang, direction = press.lang, direction_of(location.place, location.qibla)
    return {
        "notations": notations(lang, direction.azimuth_deg) if direction.defined else [],
        "diagram": qibla_diagram(press, direction.azimuth_deg, legend=False) if direction.defined else "",
        "distance": length_text(lang, direction.distance_m),
        "model": model_text(lang, location.qibla),
        "caution": caution_text(lang, compare_models(location.place, location.qibla))
        if direction.near
        else "",
    }


def not_found(press: Press) -> Files:
    title, description = press.lang.t("front.not_found"), press.lang.t("front.not_found_text")
    return press.page(
        urls.NOT_FOUND, "site/front/not_found.html", title=title, description=description, translations=()
    )


def _years_text(years: tuple[int, ...]) -> str:
    unbroken = len(years) > 1 and years[-1] - years[0] == len(years) - 1
    return f"{years[0]}–{years[-1]}" if unbroken else ", ".join(map(str, years))
