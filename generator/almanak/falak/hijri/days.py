"""The Islamic days of note."""

DAYS_OF_NOTE = {
    (1, 1): "new_year",
    (1, 10): "ashura",
    (3, 12): "mawlid",
    (7, 27): "isra_miraj",
    (8, 15): "mid_shaban",
    (9, 1): "ramadan",
    (9, 17): "nuzul_quran",
    (10, 1): "eid_al_fitr",
    (12, 9): "arafah",
    (12, 10): "eid_al_adha",
    (12, 11): "tashriq",
    (12, 12): "tashriq",
    (12, 13): "tashriq",
}


def day_of_note(month: int, day: int) -> str | None:
    return DAYS_OF_NOTE.get((month, day))
