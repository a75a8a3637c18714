"""Eclipse predictions by Fred Espenak and Jean Meeus, NASA's GSFC, against ours."""

import csv
from datetime import datetime

from almanak.falak.eclipse.search import eclipses_of_year
from almanak.sky.ephemeris import open_sky
from tests.accuracy.row import Row

KINDS = {"N": "penumbral", "P": "partial", "A": "annular", "T": "total", "H": "hybrid"}


def paired(published_dir, body):
    """Each row of NASA's catalogue with our eclipse, and how many seconds later ours is greatest.

    Fails unless the catalogue's years have as many eclipses by our search.
    """
    sky = open_sky()
    name = "nasa_solar_eclipses.csv" if body == "sun" else "nasa_lunar_eclipses.csv"
    catalogue = list(csv.DictReader((published_dir / name).read_text(encoding="utf-8").splitlines()))
    years = range(int(catalogue[0]["date"][:4]), int(catalogue[-1]["date"][:4]) + 1)
    ours = [eclipse for year in years for eclipse in eclipses_of_year(sky, year) if eclipse.body == body]
    pairs = []
    for row, eclipse in zip(catalogue, ours, strict=True):
        theirs_s = datetime.fromisoformat(
            f"{row['date']}T{row.get('greatest_td') or row['greatest_ut']}Z"
        ).timestamp()
        if "greatest_td" in row:
            theirs_s -= float(sky.tt_minus_utc_s(eclipse.greatest_s))
        pairs.append((row, eclipse, eclipse.greatest_s - theirs_s))
    return pairs


def rows(published_dir):
    for body, what, against, column, field, decimals in (
        ("sun", "Solar eclipses", "NASA, 2016-2032, in TD", "magnitude", "magnitude", 4),
        (
            "moon",
            "Lunar eclipses",
            "NASA, 2020-2032, printed to the minute",
            "umbral_mag",
            "umbral_magnitude",
            3,
        ),
    ):
        pairs = paired(published_dir, body)
        same = sum(eclipse.kind == KINDS[row["type"][0]] for row, eclipse, _ in pairs)
        worst_s = max(abs(late_s) for *_, late_s in pairs)
        worst = max(abs(getattr(eclipse, field) - float(row[column])) for row, eclipse, _ in pairs)
        result = f"{same} of the same kind, none extra; greatest within {worst_s:.1f} s, "
        result += f"magnitude {worst:.{decimals}f}"
        yield Row(what, against, len(pairs), result)
