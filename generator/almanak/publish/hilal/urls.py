"""The hilal reports' further addresses."""

from almanak.falak.hijri.month import HijriMonth


def indonesia_map(month: HijriMonth, measure: str) -> str:
    return f"hilal/{month}/{'tinggi' if measure.startswith('altitude') else 'elongasi'}.svg"


def world_map(month: HijriMonth, scale: str, evening_number: int) -> str:
    return f"hilal/{month}/{scale}-{evening_number}.svg"


def places_table(month: HijriMonth, group: str) -> str:
    return f"hilal/{month}/{group}.html"
