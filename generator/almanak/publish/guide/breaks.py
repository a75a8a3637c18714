"""Keeps the line breaks and lists of a page typed in Notepad, which Markdown alone would run together."""

import re
from itertools import pairwise

_ITEM = re.compile(r" {0,3}(\d{1,3}\.|[-*+]) +\S")
_FIRST_ITEM = re.compile(r" {0,3}(1\.|[-*+]) ")
_NOT_PROSE = re.compile(r"\s*(#|\||: |[-=|: ]{3,}$)")
# An editor wraps at one of these widths. A longer line is a whole paragraph, and a shorter one was ended.
_WRAPPED = range(60, 141)
_FULL_LINE = 90


def keep_breaks(text: str) -> str:
    """Return `text` with Markdown's own breaks added wherever the writer seems to have ended a line."""
    lines, in_list = [], False
    for line, following in pairwise([*text.split("\n"), ""]):
        in_list = bool(line.strip()) and (in_list or bool(_ITEM.match(line)))
        end = ""
        if line.strip() and following.strip() and not (_NOT_PROSE.match(line) or _NOT_PROSE.match(following)):
            wrapped = _is_wrapped(line.rstrip(), following.strip())
            if _ITEM.match(following):
                end = "\n" if not in_list and (_FIRST_ITEM.match(following) or not wrapped) else ""
            elif in_list and not wrapped and not following[0].isspace():
                end, in_list = "\n", False
            elif not wrapped:
                end = "  "
        lines.append(line + end)
    return "\n".join(lines)


def _is_wrapped(line: str, following: str) -> bool:
    """Tell whether `line` ends only because it was full, and so continues in `following`."""
    if len(line) not in _WRAPPED:
        return False
    return len(line) >= _FULL_LINE or following[0].islower() or line[-1] not in ".:!?,"
