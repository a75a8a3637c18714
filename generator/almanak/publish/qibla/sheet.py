"""The field sheet that `almanak survey` prints, with the dial on a page of its own, and its KML."""

from almanak.config.model import Site
from almanak.config.sections.printing import PrintSettings
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import direction_of
from almanak.lookup.survey import Survey
from almanak.places.place import Place
from almanak.publish.qibla.kml import qibla_kml
from almanak.publish.qibla.tools import dial
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.wording import instruments
from almanak.wording import qibla as text


def _press(sheet: Survey, language: str, engine: str = "auto") -> Press:
    year = sheet.sightings[0].time.year
    return Press(Inputs(Site(years=(year,), languages=(language,), print=PrintSettings(engine=engine))))


def sheet_kml(place: Place, settings: QiblaSettings, sheet: Survey, language: str) -> bytes:
    return qibla_kml(_press(sheet, language), place.name, direction_of(place, settings))


def sheet_pdf(
    place: Place, settings: QiblaSettings, sheet: Survey, language: str, engine: str
) -> tuple[bytes, list[str]]:
    press = _press(sheet, language, engine)
    lang, first, last = press.lang, sheet.sightings[0].time, sheet.sightings[-1].time
    data = press.pdf(
        "print/survey.html",
        stylesheets=("print/survey.css",),
        title=f"{lang.t('survey.sheet.title')} · {place.name}",
        place=place,
        where=text.where_text(lang, place),
        day=lang.date(first.date(), weekday=True),
        zone=text.zones_text(place.clock, (first.timestamp(), last.timestamp())),
        quoted=text.notations(lang, sheet.qibla_azimuth_deg),
        method=text.qibla_method_text(lang, settings),
        columns=instruments.columns(lang),
        sightings=instruments.sighting_rows(lang, sheet.sightings),
        compass=sheet.compass and instruments.compass_row(lang, sheet.compass),
        compass_note=instruments.compass_note(lang, sheet.compass),
        triangles=instruments.triangle_rows(lang, sheet.triangles),
        correction=sheet.rows and instruments.correction_text(lang, sheet.rows),
        indoors=press.render("figures/guide/indoors.svg", label=lang.t("survey.indoors.title")),
        dial=dial(press, sheet.qibla_azimuth_deg),
    )
    return data, list(dict.fromkeys(press.warnings))
