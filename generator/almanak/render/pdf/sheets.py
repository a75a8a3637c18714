"""The pages that `@page` rules describe, drawn for a browser: their size, margins and running heads.

A browser paints nothing in a page's margins, and knows no bleed. So it prints on a larger sheet with no
margins, where the text block always has the same place, and each page is afterwards cut out of its sheet.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

import tinycss2

from almanak.render.pdf.paged_css import Declarations, PageRule, content_terms

BLEED_PX = 48
"""What a page paints within this distance of its edges, which is 12.7 mm, is kept for a print shop."""
_SIZES_MM = {
    "a3": (297, 420), "a4": (210, 297), "a5": (148, 210), "a6": (105, 148), "a7": (74, 105),
    "b4": (250, 353), "b5": (176, 250), "b6": (125, 176), "letter": (215.9, 279.4), "legal": (215.9, 355.6),
}  # fmt: skip
_ALIGNMENTS = {"top": "start", "middle": "center", "bottom": "end"}


@dataclass(frozen=True)
class Frame:
    """A frame gives the measures of one document's pages, in CSS pixels."""

    width: float
    height: float
    top: float
    bottom: float
    lefts: Sequence[float]
    """These are the left margins of an even page and of an odd one."""
    text_width: float

    def corner(self, number: int) -> tuple[float, float]:
        return BLEED_PX + max(self.lefts) - self.lefts[number % 2], BLEED_PX


def cascade(rules: Sequence[PageRule], name: str, states: set[str]) -> dict[str, Declarations]:
    """Return the declarations of a page and of its margin boxes. Of two that disagree, the later counts."""
    boxes: dict[str, Declarations] = {"": []}
    for rule in sorted(rules, key=lambda rule: rule.specificity):
        if rule.name in ("", name) and rule.states <= states:
            for box, declarations in rule.boxes.items():
                boxes[box] = [*boxes.get(box, ()), *declarations]
    return boxes


def page_shapes(rules: Sequence[PageRule]) -> dict[str, list[str]]:
    """Return, for each name of a page, the styles of two boxes shaped as its even and its odd pages."""
    names = sorted({"", *(rule.name for rule in rules)})
    return {name: [_shape(cascade(rules, name, {side})[""]) for side in ("left", "right")] for name in names}


def margin_boxes(
    boxes: dict[str, Declarations], frame: Frame, number: int, values: Mapping[tuple[str, ...], str]
) -> str:
    """Return the HTML of a page's background and margin boxes. `values` has its counters and strings."""
    left = frame.lefts[number % 2]
    right, text_height = frame.width - left - frame.text_width, frame.height - frame.top - frame.bottom
    across, along = f"left:{left}px;width:{frame.text_width}px", f"top:{frame.top}px;height:{text_height}px"
    rows = {"top": f"top:0;height:{frame.top}px", "bottom": f"bottom:0;height:{frame.bottom}px"}
    columns = {"left": f"left:0;width:{left}px", "right": f"right:0;width:{right}px"}
    strips = [
        *((f"{row};{across}", [f"{y}-{x}" for x in ("left", "center", "right")]) for y, row in rows.items()),
        *(
            (f"{column};{along};flex-flow:column", [f"{x}-{y}" for y in _ALIGNMENTS])
            for x, column in columns.items()
        ),
        *((f"{rows[y]};{columns[x]}", [f"{y}-{x}-corner"]) for y in rows for x in columns),
    ]
    parts = []
    if ground := _style([each for each in boxes[""] if each[0].startswith("background")]):
        parts.append(f'<paged-strip style="inset:-{BLEED_PX}px;z-index:-99;{ground}"></paged-strip>')
    for place, names in strips:
        cells = [_box(name, boxes.get(name, []), values) for name in names]
        if len(cells) > 1 and cells[1]:  # The middle box stays in the middle, whatever is beside it.
            cells[::2] = (f'<paged-box style="flex:1 1 0">{cell}</paged-box>' for cell in cells[::2])
        if any(cells):
            parts.append(f'<paged-strip style="{place}">{"".join(cells)}</paged-strip>')
    inherited = _style([each for each in boxes[""] if re.match("font|color|line-|letter-|text-", each[0])])
    return f'<paged-margins style="{inherited}">{"".join(parts)}</paged-margins>'


def _box(name: str, declarations: Declarations, values: Mapping[tuple[str, ...], str]) -> str:
    latest = dict(declarations)
    terms = _terms(latest.get("content", "none"))
    if not terms or terms[0][0] == "ident":
        return ""
    text = "".join(
        term[1] if term[0] == "text" else values.get(term, values.get(term[:2], "")) for term in terms
    )
    where = name.split("-")[1]
    align = where if where in ("left", "right") else "center"
    vertical = _ALIGNMENTS.get(latest.get("vertical-align", where), "center")
    style = _style([each for each in declarations if each[0] != "content"])
    return (
        f'<paged-box style="text-align:{align};align-content:{vertical};{style}">{escape(text)}</paged-box>'
    )


@lru_cache(maxsize=64)
def _terms(content: str) -> list[tuple[str, ...]]:
    return list(map(tuple, content_terms(tinycss2.parse_component_value_list(content))))


def _shape(declarations: Declarations) -> str:
    words = dict(declarations).get("size", "").lower().split()
    sides = [word for word in words if word[0] in ".0123456789"]
    sides = sides or [
        f"{mm}mm" for mm in next((_SIZES_MM[w] for w in words if w in _SIZES_MM), _SIZES_MM["a4"])
    ]
    width, height = (sides[-1], sides[0]) if "landscape" in words else (sides[0], sides[-1])
    margins = "".join(f"{name}:{value};" for name, value in declarations if name.startswith("margin"))
    return f"width:{width};height:{height};margin:75px;{margins}"


def _style(declarations: Declarations) -> str:
    return escape("".join(f"{name}:{value};" for name, value in declarations))
