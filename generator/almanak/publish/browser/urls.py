"""The scripts' addresses. The scripts in `templates/js/` spell the same ones."""

from almanak.publish.urls import place_year

# In each language's folder.
MANIFEST = "app.webmanifest"
OFFLINE = "luring.html"
WORDS = "assets/data/words.js"
FIELD = "assets/data/field.js"

# Under the site's root.
WORKER = "sw.js"
PLACES = "assets/data/places.js"


def sun(year: int) -> str:
    return f"assets/data/sun-{year}.js"


def icon(pixels: int) -> str:
    return f"assets/icon-{pixels}.png"


def days(slug: str, year: int) -> str:
    return place_year(slug, year, "days.js")
