"""Fixed iqamahs that are well-formed times of day, but cannot be meant for their prayers."""

from collections.abc import Iterator
from datetime import time

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.dates import parse_time
from almanak.yamlfile.document import Spot

# Wide enough for northern Europe's summer and winter, and for zones that are far from the Sun's time.
_HOURS = {
    "fajr": [(time(1), time(9))],
    "dhuhr": [(time(11), time(14, 59))],
    "asr": [(time(13), time(19, 59))],
    "maghrib": [(time(15, 1), time(23, 59))],
    "isha": [(time(16), time(23, 59)), (time(0), time(0)), (time(0, 30), time(2))],
}


def iqamah_doubts(prayer: Spot) -> Iterator[tuple[Spot, str]]:
    """Yield a warning, with where it belongs, for each such iqamah in a `prayer:` section."""
    iqamah = prayer["iqamah"]
    for days in (iqamah, iqamah["ramadan"], iqamah["friday"]):
        for name, spans in _HOURS.items():
            text = days[name].value
            if not isinstance(text, str) or text.lstrip("+-").isdecimal():
                continue
            try:
                when = parse_time(text)
            except InputError:
                continue  # The section reports it.
            if not any(first <= when <= last for first, last in spans):
                yield days[name], _doubt(text, when, spans[0])


def _doubt(text: str, when: time, span: tuple[time, time]) -> str:
    read = _(
        "{text} is read as the time of day {when}, which is far from this prayer.",
        text=text,
        when=f"{when:%H:%M}",
    )
    later = when.replace(hour=when.hour % 12 + 12)
    if when.hour and when.minute and span[0] <= later <= span[1]:
        return _("{read} Did you mean {later}?", read=read, later=f"{later:%H:%M}")
    if when.hour and when.minute:
        return _(
            "{read} Write the minutes after the adhan as a whole number, or a time on the 24-hour clock.",
            read=read,
        )
    minutes = when.hour or when.minute
    return _(
        "{read} Did you mean {minutes} minutes after the adhan? Then write `{minutes}`.",
        read=read,
        minutes=minutes,
    ).coded("iqamah-as-minutes")
