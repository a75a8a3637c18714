"""The months of the Hijri era, in one sequence."""

from dataclasses import dataclass
from typing import Self

RAMADAN = 9


@dataclass(frozen=True, order=True)
class HijriMonth:
    year: int
    month: int

    @classmethod
    def from_index(cls, index: int) -> Self:
        return cls(index // 12 + 1, index % 12 + 1)

    @property
    def index(self) -> int:
        """Return the number of months since Muharram of the year 1."""
        return (self.year - 1) * 12 + self.month - 1

    def __add__(self, months: int) -> Self:
        return self.from_index(self.index + months)

    def __sub__(self, months: int) -> Self:
        return self + -months

    def __str__(self) -> str:
        return f"{self.year}-{self.month:02}"
