"""From a stick's shadow to the qibla, on the ground."""

from dataclasses import dataclass
from typing import Literal

from almanak.sky.angles import tan_deg, wrap_180


@dataclass(frozen=True)
class Construction:
    """Stand at one end of the shadow, face the other end, and turn."""

    start: Literal["stick", "tip"]
    turn_deg: float
    """To the right, or if negative to the left; 90° at most."""

    @property
    def side_per_shadow(self) -> float | None:
        """The side to lay square to the shadow's far end, so that the hypotenuse is the qibla."""
        return None if abs(self.turn_deg) == 90 else abs(float(tan_deg(self.turn_deg)))


def construction(shadow_to_qibla_deg: float) -> Construction:
    """For a qibla that lies this far clockwise from the shadow, which runs from the stick to the tip."""
    angle_deg = float(wrap_180(shadow_to_qibla_deg)) + 0.0
    if abs(angle_deg) <= 90:
        return Construction("stick", angle_deg)
    return Construction("tip", float(wrap_180(angle_deg + 180)) + 0.0)
