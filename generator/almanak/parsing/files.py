"""Reading a maintainer's files: of bounded size, and in whichever encoding they were saved."""

import codecs
import re
from difflib import get_close_matches
from pathlib import Path

from almanak.errors import InputError
from almanak.messages import _, system_reason

LINE_END = re.compile(r"\r{0,2}\n|\r")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# What Indonesian and English text holds besides ASCII. Anything else may be another code page misread.
_UNUSUAL_IN_1252 = re.compile("[^\x00-\x7f\xa0°º‘’“”´–—…±éèê]")
# What is left when some other program has read the text in the wrong encoding and saved it again.
_MISREAD_EARLIER = re.compile("\ufffd|Ã[©¨]|â€|Â°")
_SAVE_AS_UTF8 = _('Save the file as UTF-8 (in Excel: "CSV UTF-8").')


class LineError(InputError):
    """This error is at a line of the file being read, whose name the caller knows."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line

    def __reduce__(self) -> tuple[type, tuple[int, str]]:
        return type(self), (self.line, str(self))


def read_bytes(path: Path, limit_mb: int) -> bytes:
    require_file(path)
    try:
        if path.stat().st_size > limit_mb * 1_000_000:
            raise InputError(
                _(
                    '"{name}" is over the limit of {limit_mb} MB. Make it smaller.',
                    name=path.name,
                    limit_mb=limit_mb,
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            _(
                'cannot read "{name}": {reason}. If another program has it open, close that.',
                name=path.name,
                reason=system_reason(error),
            )
        ) from None


def require_file(path: Path) -> None:
    try:
        if path.is_file():
            return
        if path.exists():
            raise InputError(_('"{path}" is not a file. Name a file, not a folder.', path=path))
        siblings = sorted(file.name for file in path.parent.iterdir())
    except OSError:
        siblings = []
    # Windows hides extensions, so Notepad's "x.yaml" is often "x.yaml.txt".
    similar = [name for name in siblings if name.casefold().startswith(f"{path.stem.casefold()}.")]
    similar.sort(key=lambda name: name.casefold() != path.name.casefold())
    similar = similar or get_close_matches(path.name.casefold(), siblings, n=1, cutoff=0.85)
    remedy = _('Did you mean "{name}"?', name=similar[0]) if similar else _("Check its name and its folder.")
    raise InputError(_('there is no file "{path}". {remedy}', path=path, remedy=remedy))


def decode(data: bytes) -> tuple[str, LineError | None]:
    """Return a file's text, with `\\n` ending each line, and a doubt if its encoding is uncertain."""
    encoding = encoding_of(data)
    try:
        text = _unix_lines(data.decode(encoding))
    except UnicodeDecodeError as error:
        line = _unix_lines(data[: error.start].decode(encoding, "replace")).count("\n") + 1
        raise LineError(
            line, _("this line is damaged, or in another encoding. {remedy}", remedy=_SAVE_AS_UTF8)
        ) from None
    if "\0" in text:
        raise LineError(
            text.count("\n", 0, text.index("\0")) + 1, _("this is not text. {remedy}", remedy=_SAVE_AS_UTF8)
        )
    suspect = _UNUSUAL_IN_1252 if encoding == "cp1252" else _MISREAD_EARLIER
    if not text.isascii() and (odd := suspect.search(text)):
        doubt = _(
            '"{odd}" may be a letter read in the wrong encoding. Check it. {remedy}',
            odd=odd[0],
            remedy=_SAVE_AS_UTF8,
        )
        return text, LineError(text.count("\n", 0, odd.start()) + 1, doubt)
    return text, None


def encoding_of(data: bytes) -> str:
    """Return the codec that turns a file into text and back into the same bytes, byte order mark included."""
    return next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked(data)


def _unmarked(data: bytes) -> str:
    """Return the likeliest encoding of a file that has no byte order mark."""
    start = data[:2000]
    if start.count(0) * 4 > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    # One well-formed multibyte letter means UTF-8; a code page hardly ever forms one by chance.
    return "utf-8" if data.isascii() or not data.decode("utf-8", "ignore").isascii() else "cp1252"


def _unix_lines(text: str) -> str:
    for line_end in ("\r\r\n", "\r\n", "\r"):  # This is many times quicker than `LINE_END.sub`.
        text = text.replace(line_end, "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")
