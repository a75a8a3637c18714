"""Outlines of land for maps, from Natural Earth. `scripts/coastlines.py` derives the data."""

import json
from functools import cache
from importlib.resources import files
from typing import Literal

import numpy as np

from almanak.sky.angles import Floats

Layer = Literal["world", "indonesia", "neighbours"]


@cache
def coastlines(layer: Layer) -> tuple[Floats, ...]:
    """Return closed rings of (longitude, latitude) rows in degrees. No ring crosses the date line."""
    layers = json.loads((files("almanak.render") / "coastlines.json").read_bytes())
    return tuple(np.array(ring, dtype=np.float64) for ring in layers[layer])
