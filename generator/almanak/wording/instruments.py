"""The instruments' figures in words, for the survey page, the field sheet and the commands."""

from collections.abc import Iterable

from almanak.falak.survey.compass import GIVEN, MODEL_YEARS, Compass
from almanak.falak.survey.tape import RowCorrection, ShadowTriangle, Triangle
from almanak.lookup.survey import Sighting
from almanak.wording.language import Language
from almanak.wording.notation import NO_EVENT
from almanak.wording.rashd.rows import POOR_MARK

# Rows that are out by more were probably measured along their length.
_DOUBTFUL_TURN_DEG = 45


def columns(lang: Language) -> dict[str, list[str]]:
    """Return the headings for `sighting_rows`, `compass_row` and `triangle_rows`."""
    return {
        table: [lang.t(f"survey.columns.{table}.{number + 1}") for number in range(count)]
        for table, count in (("sightings", 8), ("compass", 4), ("triangle", 5))
    }


def sighting_rows(lang: Language, sightings: Iterable[Sighting]) -> list[list[str]]:
    rows = []
    for each in sightings:
        angles = (each.azimuth_deg, each.shadow_azimuth_deg, each.turn_to_north_deg, each.turn_to_qibla_deg)
        rows.append(
            [
                lang.hms(each.time) + (f" {POOR_MARK}" if each.poor and each.sun_up else ""),
                lang.dm(each.altitude_deg),
                *(lang.dms(angle_deg) if each.sun_up else NO_EVENT for angle_deg in angles),
                *_shadow_cells(lang, each.shadow_triangle),
            ]
        )
    return rows


def _shadow_cells(lang: Language, triangle: ShadowTriangle | None) -> tuple[str, str]:
    if triangle is None:
        return NO_EVENT, NO_EVENT
    side = lang.t(f"rashd.{triangle.side}")
    return lang.t(f"rashd.label.{triangle.start}"), f"{side} {lang.number(triangle.offset_cm, 1)}"


def shadow_triangle_text(lang: Language, triangle: ShadowTriangle | None) -> str:
    """Say how to lay the triangle on a shadow, or that it would be too steep."""
    if triangle is None:
        return lang.t("survey.shadow.steep")
    lay = lang.t(
        "survey.shadow.lay",
        offset=lang.number(triangle.offset_cm, 1),
        side=lang.t(f"rashd.{triangle.side}"),
        hypotenuse=lang.number(triangle.hypotenuse_cm, 1),
    )
    return f"{lang.t(f'rashd.stand.{triangle.start}')} {lay}"


def compass_row(lang: Language, compass: Compass) -> list[str]:
    """Return the declination, the bearing, and the numbers on prayer-mat dials of 400 and of 40."""
    return [
        lang.dm(compass.declination_deg, plus=True),
        lang.dm(compass.bearing_deg),
        lang.number(compass.needle_400),
        lang.number(compass.needle_400 / 10, 1),
    ]


def compass_note(lang: Language, compass: Compass | None) -> str:
    """Say where the magnetic declination comes from, or why there is none."""
    if compass is None:
        return lang.t("survey.compass.no_model", first=MODEL_YEARS[0], last=MODEL_YEARS[-1])
    if compass.source == GIVEN:
        return lang.t("survey.compass.given")
    note = lang.t("survey.compass.model", model=compass.source)
    return f"{note} {lang.t('survey.compass.weak')}" if compass.weak_field else note


def triangle_rows(lang: Language, triangles: Iterable[Triangle]) -> list[list[str]]:
    def side(centimetres: float) -> str:
        return f"{lang.number(centimetres, 2)}\xa0cm"

    return [
        [
            lang.t(f"survey.triangle.{each.north}", point=lang.t(f"qibla.point.{each.baseline}")),
            side(each.baseline_cm),
            f"{side(each.offset_cm)} {lang.t(f'qibla.point.{each.toward}')}",
            side(each.hypotenuse_cm),
            lang.dms(each.angle_deg),
        ]
        for each in triangles
    ]


def correction_text(lang: Language, rows: RowCorrection) -> str:
    measured, angle = lang.dms(rows.measured_azimuth_deg), lang.dms(abs(rows.turn_deg))
    if angle == lang.dms(0):
        return lang.t("survey.rows.correct", measured=measured)
    side = lang.t("rashd.right" if rows.turn_deg > 0 else "rashd.left")
    sentences = [lang.t("survey.rows.turn", measured=measured, angle=angle, side=side)]
    if rows.offset_cm is not None:
        length, offset = lang.number(rows.row_length_m, 1), lang.number(rows.offset_cm, 1)
        end = lang.t(f"rashd.{rows.forward_end}")
        sentences.append(lang.t("survey.rows.move", length=length, offset=offset, end=end))
    if abs(rows.turn_deg) > _DOUBTFUL_TURN_DEG:
        sentences.append(lang.t("survey.rows.doubt"))
    return " ".join(sentences)
