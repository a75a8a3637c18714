"""Publishing the scripts, and data as scripts. `templates/js/types.d.ts` describes the data."""

import json
import re

from almanak.render import palette
from almanak.render.inputs import Files
from almanak.render.press import Press

WORKER_SOURCE = "templates/js/worker/worker.js"
SHEETS = ("field", "screen", "embedded")
"""Few pages need these stylesheets, so `site.css` leaves them out."""

_COMMENT_LINES = re.compile(r"^ *(//[^\n]*|/\*(?:(?!\*/).)*\*/)\n", re.MULTILINE | re.DOTALL)
_INDENTS_AND_GAPS = re.compile(r"^\s+", re.MULTILINE)


def constant(name: str, value: object) -> str:
    return f"const {name} = {_json(value)};\n"


def given(value: object) -> str:
    """Return a script that hands `value` to `Data.load`."""
    return f"Data.give({_json(value)});\n"


def script_text(press: Press, name: str) -> str:
    """Return a script's text. Ours lose their comments and indentation, to spare readers on slow lines."""
    text = press.sources.text(name)
    if name in press.sources.overrides:
        return text
    return _INDENTS_AND_GAPS.sub("", _COMMENT_LINES.sub("", text))


def modules(press: Press) -> dict[str, str]:
    """Return the source of each script that pages load, by its published path."""
    names = press.sources.names("templates/js", ".js")
    return {name.replace("templates/", "assets/", 1): name for name in names if name != WORKER_SOURCE}


def script_files(press: Press) -> Files:
    files: Files = {}
    for path, name in modules(press).items():
        files |= press.file(path, script_text(press, name))
    night = palette.mix(press.colours["band"], palette.BLACK, 0.5)
    for sheet in SHEETS:
        files |= press.file(f"assets/{sheet}.css", press.render(f"site/browser/{sheet}.css", night=night))
    return files


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)
