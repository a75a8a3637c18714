"""From a stick's shadow to the qibla, on the ground."""

from dataclasses import dataclass
from typing import Literal

from almanak.sky.angles import tan_deg, wrap_180


@dataclass(frozen=True)
class Construction:
    """To find the qibla, stand at one end of the shadow, face the other end, and turn."""

    start: Literal["stick", "tip"]
    turn_deg: float
    """The turn is to the right, or to the left if negative, and is 90° at most."""

    @property
    def side_per_shadow(self) -> float | None:
        """Return the side to lay square to the shadow's far end, so that the hypotenuse is the qibla."""
        return None if abs(self.turn_deg) == 90 else abs(float(tan_deg(self.turn_deg)))


def construction(shadow_to_qibla_deg: float) -> Construction:
    """Return the construction for a qibla this far clockwise of the line from stick to shadow's tip."""
    # Adding 0.0 turns −0.0 into 0.0, which prints without a sign.
    angle_deg = float(wrap_180(shadow_to_qibla_deg)) + 0.0
    if abs(angle_deg) <= 90:
        return Construction("stick", angle_deg)
    return Construction("tip", float(wrap_180(angle_deg + 180)) + 0.0)
