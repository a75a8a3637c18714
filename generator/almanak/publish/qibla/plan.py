"""A place's qibla page, its survey page, dial and KML, and its worked steps."""

from datetime import date, time

import numpy as np

from almanak.config.model import Location
from almanak.falak.clock import date_of
from almanak.falak.hand.qibla import qibla_steps
from almanak.falak.hand.rashd import rashd_steps
from almanak.falak.hand.sun import sun_steps
from almanak.falak.qibla import Direction
from almanak.falak.rashd.daily import excess_deg
from almanak.falak.survey.compass import compass_on
from almanak.falak.survey.sighting import sight_sun
from almanak.falak.survey.tape import correct_rows, triangles
from almanak.lookup.qibla import compare_models, direction_of
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.publish.qibla.globe import route_map
from almanak.publish.qibla.kml import qibla_kml
from almanak.publish.qibla.tools import dial, triangle_figure
from almanak.render import urls
from almanak.render.inputs import Files
from almanak.render.press import Press
from almanak.wording import instruments
from almanak.wording import qibla as text
from almanak.wording.rashd.rows import SUN_TO_QIBLA_DEG, year_moments
from almanak.wording.steps import write_steps

_ROW_ERRORS_DEG = (0.5, 1, 2, 3, 5, 10, 15, 20, 25)
_ROW_LENGTHS_M = (1, 5, 10, 20)
_SIGHTING_HOURS = (9, 10, 11, 8, 12)


def place_files(press: Press, location: Location) -> Files:
    direction = direction_of(location.place, location.qibla)
    if not direction.defined:
        files = no_qibla_page(press, location, urls.qibla(location.slug), "qibla")
        return files | no_qibla_page(press, location, urls.survey(location.slug), "survey")
    files = press.file(urls.qibla_kml(location.slug), qibla_kml(press, location.place.name, direction))
    for make in (_qibla_page, _survey_page, _dial_page, _steps_page):
        files |= make(press, location, direction)
    return files


def no_qibla_page(press: Press, location: Location, path: str, topic: str) -> Files:
    """Make a page that says why a place at the Ka'bah or its antipode has no figures on `topic`."""
    why = text.caution_text(press.lang, compare_models(location.place, location.qibla))
    title = press.lang.t(f"{topic}.title")
    return press.place_page(
        location, path, "site/qibla/undefined.html", title=title, description=why, tab=topic
    )


def _page(press: Press, location: Location, path: str, template: str, words: str, **context: object) -> Files:
    return press.place_page(
        location,
        path,
        f"site/qibla/{template}.html",
        title=press.lang.t(f"{words}.title"),
        description=press.lang.t(f"{words}.description", place=location.place.name),
        method=text.qibla_method_text(press.lang, location.qibla),
        **context,
    )


def _qibla_page(press: Press, location: Location, direction: Direction) -> Files:
    lang, qibla = press.lang, compare_models(location.place, location.qibla)
    return _page(
        press,
        location,
        urls.qibla(location.slug),
        "qibla",
        "qibla",
        quoted=text.notations(lang, direction.azimuth_deg),
        degrees=lang.degrees(direction.azimuth_deg, 4),
        where=text.where_text(lang, location.place),
        distance=text.length_text(lang, qibla.distance_m),
        one_degree=text.length_text(lang, qibla.miss_per_degree_m or 0),
        caution=text.caution_text(lang, qibla),
        models=text.model_rows(lang, qibla),
        diagram=qibla_diagram(press, direction.azimuth_deg),
        map=route_map(press, direction, location.place.name),
    )


def _survey_page(press: Press, location: Location, direction: Direction) -> Files:
    lang, qibla_deg = press.lang, direction.azimuth_deg
    compasses = {
        year: compass_on(qibla_deg, location.place.observer, date(year, 7, 1)) for year in press.site.years
    }
    sides = triangles(qibla_deg)
    return _page(
        press,
        location,
        urls.survey(location.slug),
        "survey",
        "survey",
        azimuth=text.notations(lang, qibla_deg, 0)[0].value,
        turns={letter: lang.degrees(turn_deg, 0) for letter, turn_deg in SUN_TO_QIBLA_DEG.items()},
        columns=instruments.columns(lang),
        compasses=[[year, *instruments.compass_row(lang, each)] for year, each in compasses.items() if each],
        compass_notes=list(
            dict.fromkeys(instruments.compass_note(lang, each) for each in compasses.values())
        ),
        triangles=instruments.triangle_rows(lang, sides),
        triangle=triangle_figure(press, sides[0]),
        row_lengths=[lang.t("survey.rows.length", length=length_m) for length_m in _ROW_LENGTHS_M],
        row_offsets=[
            [
                lang.degrees(error_deg, 1 if error_deg % 1 else 0),
                *(
                    f"{lang.number(correct_rows(error_deg, 0, length_m).offset_cm or 0, 1)}\xa0cm"
                    for length_m in _ROW_LENGTHS_M
                ),
            ]
            for error_deg in _ROW_ERRORS_DEG
        ],
    )


def _dial_page(press: Press, location: Location, direction: Direction) -> Files:
    figure = dial(press, direction.azimuth_deg)
    return _page(press, location, urls.qibla_dial(location.slug), "dial", "survey.dial", dial=figure)


def _steps_page(press: Press, location: Location, direction: Direction) -> Files:
    lang, sky, observer, clock = press.lang, press.sky, location.place.observer, location.place.clock
    day = _example_day(press, location)
    times_s = np.array([clock.instant_s(day, time(hour)) for hour in _SIGHTING_HOURS])
    altitudes_deg = sight_sun(sky, observer, times_s, direction.azimuth_deg).altitude_deg
    chosen = int(excess_deg(altitudes_deg).argmin())
    when = f"{_SIGHTING_HOURS[chosen]:02}:00 {clock.abbreviation(times_s[chosen])}"
    parts = {
        "qibla": qibla_steps(direction),
        "rashd": rashd_steps(
            sky, observer, clock, direction, day, known=year_moments(sky, location, day.year)
        ),
        "sun": sun_steps(sky, observer, clock, direction.azimuth_deg, times_s[chosen]),
    }
    return _page(
        press,
        location,
        urls.qibla_steps(location.slug),
        "steps",
        "hand",
        parts=[
            (name, lang.t(f"hand.part.{name}", date=lang.date(day), time=when), write_steps(lang, stages))
            for name, stages in parts.items()
        ],
    )


def _example_day(press: Press, location: Location) -> date:
    """Pick the day of the first year whose shadow lies along the qibla with the Sun nearest 40° high."""
    year = press.site.years[0]
    moments = year_moments(press.sky, location, year)
    if moments is None or not (direct := moments.offset_deg == 0).any():
        return date(year, 3, 21)
    return date_of(int(moments.day[direct][np.abs(moments.altitude_deg[direct] - 40).argmin()]))
