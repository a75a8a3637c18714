"""Every published address, relative to a language's root. Readers bookmark these, so they never change.

Each names its file, because a folder has no index page under `file://`. The scripts in `templates/js/` spell
the addresses of their data for themselves.
"""

from datetime import date

from almanak.falak.hijri_month import HijriMonth

HOME = "index.html"
NOT_FOUND = "404.html"
GUIDE = "panduan/index.html"
HILAL = "hilal/index.html"
CALENDAR = "kalender/index.html"
ECLIPSES = "gerhana/index.html"
EPHEMERIS = "efemeris/index.html"
BOOKS = "buku/index.html"
CALCULATOR = "kalkulator.html"
COMPASS = "kompas.html"
CRITERIA = "kalender/kriteria.html"
OFFLINE = "luring.html"
TIMETABLE = "jadwal.html"
EMBEDDED_PANEL = "panel.html"
VERIFICATIONS = "sertifikat/"
APP_MANIFEST = "app.webmanifest"
WORDS_DATA = "assets/data/words.js"
FIELD_DATA = "assets/data/field.js"
PERIODS_DATA = "assets/data/periods.js"
PICTURE_DATA = "assets/data/picture.js"

# These three are under the site's root, and serve every language.
SERVICE_WORKER = "sw.js"
PLACES_DATA = "assets/data/places.js"
LINK_PREVIEW = "assets/preview.png"

_BOOK_NAMES = {"pocket": "buku-saku", "booklet": "buklet", "wall": "kalender-dinding"}
PLACE_EDITIONS = tuple(_BOOK_NAMES)
_MAWAQIT_FOLDERS = {"mawaqit": "mawaqit", "mawaqit-standard": "mawaqit-standar"}


# The site's own pages


def guide_page(name: str) -> str:
    return f"panduan/{name}.html"


def province(slug: str) -> str:
    return f"provinsi/{slug}.html"


def calendar_year(year: int) -> str:
    return f"kalender/{year}.html"


def eclipse_year(year: int) -> str:
    return f"gerhana/{year}.html"


def lunation(hijri_year: int, hijri_month: int) -> str:
    return f"hilal/{hijri_year}-{hijri_month:02}.html"


def indonesia_map(month: HijriMonth, measure: str) -> str:
    return f"hilal/{month}/{'tinggi' if measure.startswith('altitude') else 'elongasi'}.svg"


def world_map(month: HijriMonth, scale: str, evening_number: int) -> str:
    return f"hilal/{month}/{scale}-{evening_number}.svg"


def hilal_places(month: HijriMonth, group: str) -> str:
    return f"hilal/{month}/{group}.html"


def ephemeris_day(day: date) -> str:
    return f"efemeris/{day.year}/{day.month:02}-{day.day:02}.html"


def ephemeris_csv(year: int) -> str:
    """Return the path of a year's CSV file, which is under the site's root and serves all languages."""
    return f"efemeris/efemeris-{year}.csv"


# A place's pages


def place(slug: str, name: str = "index.html") -> str:
    return f"tempat/{slug}/{name}"


def place_year(slug: str, year: int, name: str) -> str:
    return place(slug, f"{year}/{name}")


def qibla(slug: str) -> str:
    return place(slug, "kiblat.html")


def qibla_steps(slug: str) -> str:
    return place(slug, "hitung-kiblat.html")


def survey(slug: str) -> str:
    return place(slug, "ukur.html")


def qibla_dial(slug: str) -> str:
    return place(slug, "busur.html")


def qibla_kml(slug: str) -> str:
    return place(slug, "kiblat.kml")


def rashd(slug: str) -> str:
    return place(slug, "rashdul.html")


def rashd_month(slug: str, year: int, month: int) -> str:
    return place_year(slug, year, f"rashdul-{month:02}.html")


def rashd_construction(slug: str, letter: str) -> str:
    return place(slug, f"rashdul-{letter.lower()}.svg")


def prayer(slug: str) -> str:
    return place(slug, "salat.html")


def prayer_month(slug: str, year: int, month: int) -> str:
    return place_year(slug, year, f"salat-{month:02}.html")


def perpetual(slug: str) -> str:
    return place(slug, "jadwal-abadi.html")


def istiwa(slug: str, year: int) -> str:
    return place_year(slug, year, "jam-istiwa.html")


def imsakiyah(slug: str, hijri_year: int, suffix: str = "html") -> str:
    return place(slug, f"imsakiyah-{hijri_year}.{suffix}")


def place_hilal(slug: str, year: int) -> str:
    return place_year(slug, year, "hilal.html")


def rukyat(slug: str, year: int, month: HijriMonth) -> str:
    return place_year(slug, year, f"rukyat-{month}.html")


def hilal_steps(slug: str, year: int) -> str:
    return place_year(slug, year, "hitung-hilal.html")


def place_eclipses(slug: str, year: int) -> str:
    return place_year(slug, year, "gerhana.html")


def screen(slug: str) -> str:
    return place(slug, "layar.html")


# The timetable that all places share


def timetable(slug: str, period: str = "") -> str:
    """Return the address of a place's times for a period, or by default for the reader's own month."""
    return f"{TIMETABLE}#{slug}/{period}".removesuffix("/")


def month_period(year: int, month: int) -> str:
    return f"{year}-{month:02}"


def ramadan_period(hijri_year: int | None = None) -> str:
    """Name a Ramadan in an address. With no year, it is the present or the coming one."""
    return f"ramadan-{hijri_year}" if hijri_year else "ramadan"


def timetable_month(slug: str, year: int, month: int) -> str:
    return timetable(slug, month_period(year, month))


# Exports


def prayer_export(slug: str, year: int, suffix: str) -> str:
    return place_year(slug, year, f"salat.{suffix}")


def icalendar(slug: str) -> str:
    return place(slug, "salat.ics")


def mawaqit_month(slug: str, year: int, export: str, month: int) -> str:
    return place_year(slug, year, f"{_MAWAQIT_FOLDERS[export]}/{month:02}.csv")


def mawaqit_notes(slug: str, year: int, export: str) -> str:
    return place_year(slug, year, f"{_MAWAQIT_FOLDERS[export]}/catatan.txt")


# Books


def books_group(slug: str) -> str:
    return f"buku/provinsi/{slug}.html"


def place_book(edition: str, slug: str, year: int) -> str:
    return place_year(slug, year, f"{_BOOK_NAMES[edition]}.pdf")


def regional_volume(year: int) -> str:
    return f"buku/almanak-wilayah-{year}.pdf"


def ephemeris_book(year: int) -> str:
    return f"efemeris/efemeris-{year}.pdf"


def for_print_shop(path: str) -> str:
    """Return the path of a book's copy with bleed and crop marks."""
    return f"{path.removesuffix('.pdf')}-percetakan.pdf"


# Certificates


def verification(slug: str) -> str:
    """Return the path of a certificate's public page. Framed certificates hold it in their QR code."""
    return f"{VERIFICATIONS}{slug}.html"


def certificate_pdf(slug: str) -> str:
    """Return a path in the output folder but outside the site, since a certificate names people."""
    return f"certificates/{slug}.pdf"


def berita_acara_pdf(slug: str) -> str:
    return f"certificates/berita-acara/{slug}.pdf"


# The scripts' files


def village_data(tile: str) -> str:
    return f"assets/data/villages/{tile}.js"


def sun_data(year: int) -> str:
    return f"assets/data/sun-{year}.js"


def days_data(slug: str, year: int) -> str:
    return place_year(slug, year, "days.js")


def icon(pixels: int) -> str:
    return f"assets/icon-{pixels}.png"
