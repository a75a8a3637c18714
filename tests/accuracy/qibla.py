from almanak.lookup.qibla import qibla
from tests.accuracy.row import Row
from tests.qibla_literature import place_of, printed


def misses(row):
    """In arc-seconds, and in metres where the source prints a distance."""
    ours = qibla(place_of(row), model=row["model"], kaaba=row["kaaba"])
    metres = abs(ours.distance_m - float(row["distance_m"])) if row["distance_m"] else 0.0
    return 3600 * abs(ours.azimuth_deg - float(row["azimuth_deg"])), metres


def rows(published_dir):
    arcsec, metres = zip(*map(misses, printed("qibla_azimuths.csv")), strict=True)
    result = f"azimuth within {max(arcsec):.3f}″, distance within {max(metres):.1f} m"
    yield Row("Qibla, on three models", "five falak books and papers", len(arcsec), result)
