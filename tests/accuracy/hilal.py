from almanak.lookup.hilal import hilal
from almanak.places.place import Place
from tests.accuracy.row import Row

# BMKG's reports give apparent altitudes at sea level: the place, the month, the day of the month, degrees.
BMKG_ALTITUDES = [
    (Place("Jayapura", -2.53, 140.72, "Asia/Jayapura"), (1443, 9), 1, 1.12),
    (Place("Sabang", 5.89, 95.32, "Asia/Jakarta"), (1446, 1), 6, 5.84),
    (Place("Merauke", -8.49, 140.40, "Asia/Jayapura"), (1446, 1), 6, 3.06),
]


def evening_of(place, month, day):
    return next(evening for evening in hilal(place, *month).evenings if evening.date.day == day)


def rows(published_dir):
    worst = max(abs(evening_of(*case).altitude_apparent_deg - printed) for *case, printed in BMKG_ALTITUDES)
    yield Row(
        "The crescent's apparent altitude", "BMKG's reports", len(BMKG_ALTITUDES), f"within {worst:.3f}°"
    )
