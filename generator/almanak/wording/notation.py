"""Figures as text. Rounding comes first and carries, so a minutes or seconds place never shows 60."""

from dataclasses import dataclass

from almanak.wording.clock_time import ClockReading, Shown, clock_text, seconds_of_day

MINUS = "−"
NO_EVENT = "–"
SHIFT_SIGNS = {1: "⁺¹", -1: "⁻¹"}
"""One of these signs follows a time that falls on the next date, or on the one before."""
_TWO_DIGITS = [f"{number:02}" for number in range(60)]


@dataclass(frozen=True)
class Notation:
    decimal_mark: str = "."
    group_mark: str = ","

    def number(self, value: float, decimals: int = 0, *, plus: bool = False) -> str:
        size = abs(value)
        if size < 999:  # Most have no groups, and take half the time so.
            digits = "%.*f" % (decimals, size)  # noqa: UP031
            text = digits.replace(".", self.decimal_mark)
        else:
            digits = f"{size:,.{decimals}f}"
            text = digits.translate({ord("."): self.decimal_mark, ord(","): self.group_mark})
        return _sign(value, bool(digits.strip("0.,")), plus) + text if plus or value < 0 else text

    def degrees(self, angle_deg: float, decimals: int = 2, *, plus: bool = False) -> str:
        return self.number(angle_deg, decimals, plus=plus) + "°"

    def dms(self, angle_deg: float, decimals: int = 0, *, plus: bool = False) -> str:
        """Write an angle as 294°23′04.21″, with `decimals` on the seconds."""
        sign, degrees, minutes, seconds = self._sexagesimal(angle_deg * 3600, decimals, plus)
        return f"{sign}{degrees}°{_TWO_DIGITS[minutes]}′{seconds}″"

    def dm(self, angle_deg: float, *, plus: bool = False) -> str:
        """Write an angle as 294°23′, to the nearest minute."""
        minutes = round(abs(angle_deg) * 60)
        return f"{_sign(angle_deg, minutes > 0, plus)}{minutes // 60}°{_TWO_DIGITS[minutes % 60]}′"

    def hms(self, reading: ClockReading, decimals: int = 0) -> str:
        """Return a time of day as 14:39:05, rounded to the nearest second or to `decimals` of one."""
        _, hours, minutes, seconds = self._sexagesimal(seconds_of_day(reading), decimals, False)
        return f"{_TWO_DIGITS[hours % 24]}:{_TWO_DIGITS[minutes]}:{seconds}"

    def hm(self, reading: ClockReading) -> str:
        """Return a time of day as 14:39, rounded to the nearest minute. It is here for owners' templates."""
        return clock_text(reading, Shown.NEAREST_MINUTE)

    def _sexagesimal(self, seconds: float, decimals: int, plus: bool) -> tuple[str, int, int, str]:
        if decimals:
            whole, fraction = divmod(ticks := round(abs(seconds) * 10**decimals), 10**decimals)
            last = f"{_TWO_DIGITS[whole % 60]}{self.decimal_mark}{str(fraction).zfill(decimals)}"
        else:
            whole = ticks = round(abs(seconds))
            last = _TWO_DIGITS[whole % 60]
        return _sign(seconds, ticks > 0, plus), whole // 3600, whole // 60 % 60, last


def _sign(value: float, nonzero: bool, plus: bool) -> str:
    """Return the sign to print. A value that is rounded to zero has none."""
    if not nonzero:
        return ""
    if value < 0:
        return MINUS
    return "+" if plus else ""
