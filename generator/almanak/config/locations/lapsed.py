"""A published place whose row has gone bad is not left out with that row: it stays where it was published."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress

from almanak.config.list_reading import BadRow
from almanak.config.locations.entries import PARSERS, with_pasted_pair
from almanak.config.published import PublishedPlace
from almanak.errors import InputError
from almanak.lists.columns import POSITION_KEYS
from almanak.parsing.text import words


def lapsed_places(
    rows: Sequence[BadRow], missing: Mapping[str, PublishedPlace]
) -> Iterator[tuple[str, list[int], dict[str, str]]]:
    """Yield the slug, the rows' numbers and the keys of each of the `missing` places that has a bad row.

    A row is known by its point or, if that cannot be read, by its name. The keys are the published name and
    point, with those other cells that are sound and on which all such rows agree.
    """
    known: dict[Hashable, list[tuple[int, dict[str, str]]]] = defaultdict(list)
    for row in rows if missing else ():
        texts = _sound(with_pasted_pair(dict(row.texts)))
        for sign in (_point(texts), tuple(words(texts.get("name", "")))):
            if sign:
                known[sign].append((row.line, texts))
    for slug, place in missing.items():
        if place.at and (found := known.get(place.at) or known.get(tuple(words(place.name)))):
            agreed = {
                key: text
                for key, text in found[0][1].items()
                if key not in POSITION_KEYS and all(texts.get(key) == text for _line, texts in found)
            }
            # The row's own point has all its digits, and the record's only five decimals.
            own = {key: text for key, text in found[0][1].items() if key in POSITION_KEYS}
            point = own if _point(own) == place.at else {"coordinates": f"{place.at[0]:+f}, {place.at[1]:f}"}
            yield slug, [line for line, _texts in found], agreed | point | {"name": place.name}


def _sound(texts: Mapping[str, str]) -> dict[str, str]:
    sound = {}
    for key, text in texts.items():
        with suppress(InputError):
            PARSERS[key](text)
            sound[key] = text
    return sound


def _point(texts: Mapping[str, str]) -> tuple[float, ...]:
    parsed = {key: PARSERS[key](texts[key]) for key in POSITION_KEYS if key in texts}
    return tuple(round(degrees, 5) for degrees in parsed.get("coordinates") or parsed.values())
