"""What is known of an eclipse before a place is named."""

from dataclasses import dataclass, field
from typing import Literal

from almanak.falak.eclipse.track import Track

Body = Literal["sun", "moon"]
EclipseKind = Literal["penumbral", "partial", "annular", "total", "hybrid"]
Event = Literal[
    "penumbral_begins", "partial_begins", "central_begins", "greatest",
    "central_ends", "partial_ends", "penumbral_ends", "rise", "set",
]  # fmt: skip
"""An event is a named moment of an eclipse. The central stage is the total or annular one."""

STAGES: dict[str, tuple[Event, Event]] = {
    "penumbral": ("penumbral_begins", "penumbral_ends"),
    "partial": ("partial_begins", "partial_ends"),
    "central": ("central_begins", "central_ends"),
}


@dataclass(frozen=True)
class GlobalEclipse:
    body: Body
    kind: EclipseKind
    greatest_s: float
    magnitude: float
    gamma: float
    """The Moon passes this many Earth radii north of the Earth's centre, or of the shadow's axis."""
    latitude_deg: float
    longitude_deg: float
    """With `latitude_deg`, this is where a solar eclipse is greatest, or the eclipsed Moon is overhead."""
    track: Track = field(repr=False, compare=False)
    umbral_magnitude: float | None = None
    penumbral_magnitude: float | None = None
    contacts_s: dict[Event, float] = field(default_factory=dict, compare=False)
    """Only a lunar eclipse has contacts here, since every place sees them at the same instants."""


def stage_contacts_s(stage: str, zeros_s: list[float]) -> dict[Event, float]:
    """Return a stage's beginning and end by name, or nothing if the stage is not reached."""
    return dict(zip(STAGES[stage], (zeros_s[0], zeros_s[-1]), strict=True)) if zeros_s else {}
