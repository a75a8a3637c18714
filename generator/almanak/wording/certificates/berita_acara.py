"""The opening sentence of a berita acara, which by custom spells its date out."""

from almanak.config.model import Certificate
from almanak.wording.language import Language

_UNITS = ("", "satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan")
_POWERS = ((1000, "ribu"), (100, "ratus"), (10, "puluh"))


def opening(lang: Language, certificate: Certificate) -> str:
    day, (month, hijri_day) = certificate.measured_day, certificate.hijri
    spell = terbilang if lang.code == "id" else str
    return lang.t(
        "certificates.berita_acara.opening",
        weekday=lang.weekday(day),
        day=spell(day.day),
        month=lang.month(day.month),
        year=spell(day.year),
        figures=f"{day:%d-%m-%Y}",
        hijri=lang.hijri(month.year, month.month, hijri_day),
    )


def terbilang(number: int) -> str:
    """Spell a number from 1 to 9999 in Indonesian."""
    if 10 < number < 20:
        return "sebelas" if number == 11 else f"{_UNITS[number - 10]} belas"
    for power, name in _POWERS:
        times, rest = divmod(number, power)
        if times:
            return f"{'se' if times == 1 else _UNITS[times] + ' '}{name} {terbilang(rest)}".strip()
    return _UNITS[number]
