"""The coasts on which a criterion is tested. `scripts/coastlines.py` derives them from Natural Earth.

Along a parallel the Sun sets later toward the west, where the crescent is older, higher and farther from it.
So a territory's best point is on its western edge, and its worst on its eastern edge.
"""

import json
from functools import cache
from importlib.resources import files
from typing import Literal

import numpy as np

from almanak.sky.position import Observer

Edge = Literal["indonesia-west", "indonesia-east", "america-west"]


@cache
def coast(*edges: Edge) -> Observer:
    """Return the points along these edges of a territory, at sea level."""
    data = json.loads((files("almanak.falak.hilal") / "territories.json").read_bytes())
    longitude_deg, latitude_deg = np.array([point for edge in edges for point in data[edge]]).T
    return Observer(latitude_deg, longitude_deg)
