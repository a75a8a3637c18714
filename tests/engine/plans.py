"""Small plans to stand in for the whole one, and the command run with one of them in its own process.

python -m tests.engine.plans toy build -c site_config.yaml
"""

import os
import sys
import time
from pathlib import Path

from almanak.cli.main import main
from almanak.publish import plan as planning
from almanak.publish.jobs import job

whole = planning.plan


def toy(config, inputs):
    """A few bytes for each place and year, so that a test can afford hundreds of builds."""
    places = [job(f"place {each.slug}", toy_place, each) for each in config.locations]
    return [job("home", toy_home), job("certificate", toy_certificate).once(), *places]


def toy_home(press):
    home = f'<meta name="generator" content="Almanak Falak">{press.site.title}'
    hidden = '<meta name="robots" content="noindex">'
    return (
        press.file("index.html", home)
        | press.file("404.html", "Lost")
        | press.file("not listed.html", hidden)
    )


def toy_certificate(press):
    return {"certificates/1.pdf": press.site.title.encode()}


def toy_place(press, location):
    name = location.place.name
    gated(press, location.slug)
    if os.environ.get("TOY_FAIL") == location.slug:
        raise ZeroDivisionError(name)
    if name == "Kota Tegal":
        press.warn("Tegal is doubtful")
    files = press.file(f"tempat/{location.slug}/index.html", name)
    for year in press.site.years:
        files |= press.file(f"tempat/{location.slug}/{year}/page.html", f"{press.site.title} {name} {year}")
    return files


def gated(press, slug):
    """Says which process has reached this place, and waits there while the test holds the gate closed."""
    if gate := os.environ.get("TOY_GATE"):
        Path(gate, f"{os.getpid()} {slug}").touch()
        while Path(gate, "closed").exists() and not Path(gate, f"pass {slug}").exists():
            time.sleep(0.01)
    return {}


def printed(config, inputs):
    """A PDF of one line for each place."""
    return [job(f"pdf {each.slug}", printed_place, each) for each in config.locations]


def printed_place(press, location):
    data = press.pdf("print/base.html", title=location.place.name)
    return gated(press, location.slug) | press.file(f"{location.slug}.pdf", data)


def checks(config, inputs):
    """Only the real check of each place's prayer settings, which may warn."""
    return [job(each.slug, checked_place, each) for each in config.locations]


def checked_place(press, location):
    from almanak.publish.prayer.plan import check_place

    check_place(press, location)
    return gated(press, location.slug) | press.file(f"{location.slug}.html", location.place.name)


def short(config, inputs):
    """A few of the real jobs: the assets, the 404 page and each place's prayer page."""
    from almanak.publish.front import plan as front
    from almanak.publish.prayer import plan as prayer

    shared = [each for each in front.jobs(config, inputs) if each.name in ("assets", "404")]
    return shared + [job(each.slug, prayer.place_files, each) for each in config.locations]


if __name__ == "__main__":
    from tests.engine import plans

    planning.plan = getattr(plans, sys.argv[1])
    main(sys.argv[2:])
