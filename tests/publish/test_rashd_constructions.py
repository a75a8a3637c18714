"""The instructions and the diagrams, followed as plane geometry from the shadow that skyfield casts."""

import cmath
import math
import re
from datetime import date

import numpy as np
import pytest

from almanak.config.model import Site
from almanak.falak.rashd.construction import Construction
from almanak.lookup.qibla import qibla
from almanak.lookup.rashd import rashd
from almanak.places.place import Place
from almanak.publish.rashd.diagram import construction_diagram
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.wording.language import packaged_language
from almanak.wording.rashd.rows import SUN_TO_QIBLA_DEG, WAYS
from almanak.wording.rashd.text import instruction
from tests import reference
from tests.accuracy.rashd import sun_deg

PLACES = [
    Place("Semarang", -7, 110.4, "Asia/Jakarta"),
    Place("Tromsø", 69.65, 18.96, "Europe/Oslo"),
    Place("Lima", -12.05, -77.04, "America/Lima"),
]
# Where to stand; the side; how long a line to lay from the far end; and from where the qibla runs.
READING = {
    "en": (
        r"Stand at the (?P<stand>stick|shadow’s tip), .*?\. (?:You face the qibla"
        r"|The qibla is square to the shadow, to your (?P<square>\w+)"
        r"|From the (?P<corner>\w+), lay a line (?P<factor>[\d.]+ times )?as long as the shadow, "
        r"square to it, to your (?P<side>\w+)\. The qibla runs from the (?P<origin>\w+) to .*)\."
    ),
    "id": (
        r"Berdirilah di (?:pangkal )?(?P<stand>\w+).*?\. (?:Anda menghadap kiblat"
        r"|Kiblat tegak lurus bayangan, ke (?P<square>\w+) Anda"
        r"|Dari (?P<corner>\w+).*?tegak lurus sepanjang (?P<factor>[\d,]+ kali )?bayangan "
        r"ke (?P<side>\w+) Anda\. Kiblat mengarah dari (?P<origin>\w+) .*)\."
    ),
}
# North is 1 and east is 1j, so that a turn to the right multiplies by 1j.
TURNS = {"right": 1j, "kanan": 1j, "left": -1j, "kiri": -1j}


def follow(code, text, tip):
    told = re.fullmatch(READING[code], text)

    def point(name):
        return 0 if name in ("stick", "tongkat") else tip

    facing = tip - 2 * point(told["stand"])
    if not told["side"]:
        return facing * TURNS.get(told["square"], 1)
    factor = float(told["factor"].split()[0].replace(",", ".")) if told["factor"] else 1
    return point(told["corner"]) + factor * facing * TURNS[told["side"]] - point(told["origin"])


def apart_deg(vector, azimuth_deg):
    return abs(math.remainder(math.degrees(cmath.phase(vector)) - azimuth_deg, 360))


def events(place, offsets):
    moments = [each for month in range(1, 13) for each in rashd(place, date(2027, month, 9), offsets=offsets)]
    time = reference.skyfield_time(np.array([each.time.timestamp() for each in moments]))
    _, azimuths_deg = sun_deg(time, place.latitude_deg, place.longitude_deg)
    return [
        (Construction(each.start, each.turn_deg), at) for each, at in zip(moments, azimuths_deg, strict=True)
    ]


@pytest.mark.parametrize("code", READING)
@pytest.mark.parametrize("place", PLACES, ids=lambda place: place.name)
def test_following_the_words_arrives_at_the_qibla(place, code):
    found = events(place, (0, 45, 90, 315, 30, 100, 180, 200.5, -90))
    for way, sun_azimuth_deg in found:
        tip = -cmath.rect(1, math.radians(sun_azimuth_deg))
        arrived = follow(code, instruction(packaged_language(code), way), tip)
        # A side's length is printed to four decimals, which is 10″.
        assert apart_deg(arrived, qibla(place).azimuth_deg) < 11 / 3600, way
    assert {way for way, _ in found} >= set(WAYS.values())


@pytest.mark.parametrize("place", PLACES, ids=lambda place: place.name)
def test_each_diagram_and_theodolite_turn_fits_its_events_sun(place):
    press, qibla_deg = Press(Inputs(Site((2027,)))), qibla(place).azimuth_deg
    letters = {way: letter for letter, way in WAYS.items()}

    def drawn(svg, colour):
        x1, y1, x2, y2 = map(float, re.search(rf'd="M([-\d. ]+)" class="s-{colour}"', svg)[1].split())
        return complex(y1 - y2, x2 - x1)

    for way, sun_azimuth_deg in events(place, (0, 45, 90, 315)):
        svg = construction_diagram(press, qibla_deg, way)
        assert apart_deg(drawn(svg, "muted"), sun_azimuth_deg + 180) < 0.2
        assert apart_deg(drawn(svg, "accent"), qibla_deg) < 0.2
        assert abs(math.remainder(sun_azimuth_deg + SUN_TO_QIBLA_DEG[letters[way]] - qibla_deg, 360)) < 1e-3
