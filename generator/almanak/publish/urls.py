"""Every published address, relative to a language's root. Readers bookmark these, so they never change.

Each names its file, because a folder has no index page under `file://`.
"""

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


def guide_page(name: str) -> str:
    return f"panduan/{name}.html"


def province(slug: str) -> str:
    return f"provinsi/{slug}.html"


def lunation(hijri_year: int, hijri_month: int) -> str:
    return f"hilal/{hijri_year}-{hijri_month:02}.html"


def calendar_year(year: int) -> str:
    return f"kalender/{year}.html"


def eclipse_year(year: int) -> str:
    return f"gerhana/{year}.html"


def place(slug: str, name: str = "index.html") -> str:
    return f"tempat/{slug}/{name}"


def place_year(slug: str, year: int, name: str) -> str:
    return place(slug, f"{year}/{name}")


def qibla(slug: str) -> str:
    return place(slug, "kiblat.html")


def survey(slug: str) -> str:
    return place(slug, "ukur.html")


def rashd(slug: str) -> str:
    return place(slug, "rashdul.html")


def rashd_month(slug: str, year: int, month: int) -> str:
    return place_year(slug, year, f"rashdul-{month:02}.html")


def prayer(slug: str) -> str:
    return place(slug, "salat.html")


def prayer_month(slug: str, year: int, month: int) -> str:
    return place_year(slug, year, f"salat-{month:02}.html")


def imsakiyah(slug: str, hijri_year: int, suffix: str = "html") -> str:
    return place(slug, f"imsakiyah-{hijri_year}.{suffix}")


def place_hilal(slug: str, year: int) -> str:
    return place_year(slug, year, "hilal.html")


def place_eclipses(slug: str, year: int) -> str:
    return place_year(slug, year, "gerhana.html")


def screen(slug: str) -> str:
    return place(slug, "layar.html")
