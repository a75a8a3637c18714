import click

from almanak.cli.options import place_options
from almanak.cli.output import emit, format_option, print_table, warn
from almanak.cli.qibla_options import qibla_options
from almanak.cli.qibla_output import print_paragraph, print_place
from almanak.falak.qibla import QiblaSettings
from almanak.lookup.qibla import Qibla, compare_models
from almanak.messages import say
from almanak.places.place import Place
from almanak.wording.language import present_words
from almanak.wording.qibla import caution_text, length_text, model_rows, notations


@click.command("qibla")
@place_options
@qibla_options
@format_option
def command(place: Place, settings: QiblaSettings, output_format: str) -> None:
    """The direction and distance of the Ka'bah, on three models of the Earth."""
    qibla = compare_models(place, settings)
    emit(qibla, output_format, lambda: _print(place, settings, qibla))
    if qibla.near:
        warn(caution_text(present_words(), qibla))


def _print(place: Place, settings: QiblaSettings, qibla: Qibla) -> None:
    lang = present_words()
    print_place(place, settings, azimuth=False)
    if qibla.azimuth_deg is None or qibla.miss_per_degree_m is None:
        return
    quoted = notations(lang, qibla.azimuth_deg)
    click.echo()
    print_table(
        (),
        [
            *((f"{each.meaning} ({each.short})", each.value) for each in quoted),
            (say("Azimuth in degrees"), lang.degrees(qibla.azimuth_deg, 6)),
            (lang.t("qibla.distance"), length_text(lang, qibla.distance_m)),
            (lang.t("qibla.one_degree"), length_text(lang, qibla.miss_per_degree_m)),
        ],
    )
    click.echo()
    print_table(
        [say("Model"), *(each.short for each in quoted), say("Distance"), say("Difference"), say("Miss")],
        [[row.name, *row.angles, row.distance, row.difference, row.miss] for row in model_rows(lang, qibla)],
    )
    print_paragraph(say("The miss is how far from the Ka’bah the difference lands."))
