"""Names that only the templates of an earlier release use. An owner's copy of one must still render."""

from types import SimpleNamespace

from almanak.render import urls

FORMER_NAMES: dict[str, object] = {
    "own_urls": SimpleNamespace(
        day_page=urls.ephemeris_day, year_book=urls.ephemeris_book, year_csv=urls.ephemeris_csv
    ),
    "qibla_urls": SimpleNamespace(dial=urls.qibla_dial, steps=urls.qibla_steps),
}
