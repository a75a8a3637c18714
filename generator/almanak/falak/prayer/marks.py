"""Why a time is not simply the Sun's: what stands in for it, or why it is missing."""

from enum import IntEnum


class Mark(IntEnum):
    NONE = 0

    MIDDLE = 1
    SEVENTH = 2
    ANGLE = 3
    NEAREST_LATITUDE = 4
    NEAREST_DAY = 5

    SUN_STAYS_ABOVE = 6
    SUN_STAYS_BELOW = 7
    NO_SUCH_DATE = 8

    @property
    def word(self) -> str:
        """Return the mark's public name, such as `nearest-day`. A substituted time is marked by its rule."""
        return self.name.lower().replace("_", "-")

    @property
    def substituted(self) -> bool:
        return Mark.NONE < self < Mark.SUN_STAYS_ABOVE

    @staticmethod
    def of_rule(rule: str) -> "Mark":
        return Mark[rule.upper().replace("-", "_")]
