"""Which Markdown files there are, and what their headers say."""

import posixpath
import re
from dataclasses import dataclass

from almanak.errors import InputError, unknown
from almanak.messages import _, located
from almanak.overrides.folders import FOREWORDS
from almanak.overrides.sources import Sources
from almanak.parsing.slugs import slugify
from almanak.wording.words import FALLBACK

FOREWORD = "pengantar"
"""The foreword has this name in its address, whichever of `FOREWORDS` its file has."""
_HEADER = re.compile(r"\A\s*?^---[ \t]*\n(.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_KEYS = ("title", "description", "order", "book")
_FLAGS = {"yes": True, "ya": True, "true": True, "no": False, "tidak": False, "false": False}
_DEFAULT_ORDER = 100


@dataclass(frozen=True)
class GuidePage:
    name: str
    """This is the name in the page's address, which is the same in every language."""
    source: str
    language: str
    text: str
    """The text is Markdown, with blank lines in place of the header so that lines keep their numbers."""
    title: str = ""
    description: str = ""
    order: int = _DEFAULT_ORDER
    book: bool = False

    def error(self, near: str, message: str) -> InputError:
        """Return an error that points at the first line that holds `near`."""
        line = self.text.count("\n", 0, max(self.text.find(near), 0)) + 1
        return InputError(located(self.source, line, message))


def page_name(path: str) -> str:
    name = slugify(posixpath.splitext(posixpath.basename(path))[0], "halaman")
    return FOREWORD if name in FOREWORDS else name


def read_pages(sources: Sources, code: str, languages: tuple[str, ...]) -> list[GuidePage]:
    """Read all pages in the language `code`. One that it lacks comes from English, or another language."""
    found: dict[str, tuple[str, str]] = {}
    for language in dict.fromkeys((code, FALLBACK, *languages)):
        for name, source in _files(sources, language).items():
            found.setdefault(name, (source, language))
    pages = [
        _read(name, source, language, sources.text(source)) for name, (source, language) in found.items()
    ]
    return sorted(pages, key=lambda page: (page.name != FOREWORD, page.order, page.name))


def _files(sources: Sources, language: str) -> dict[str, str]:
    names = (
        name for name in sources.names(f"content/{language}") if name.lower().endswith((".md", ".md.txt"))
    )
    files: dict[str, str] = {}
    # Ours come first, so that an owner's page of the same name replaces ours from any folder.
    for source in sorted(names, key=lambda name: name in sources.overrides):
        name = page_name(source)
        if source.lower().endswith(".txt"):
            raise InputError(
                located(
                    source,
                    0,
                    _("Notepad has added .txt to the name. Rename it to {right}.", right=source[:-4]),
                )
            )
        if name == "index":
            raise InputError(
                located(source, 0, _("index is the address of the guide's contents. Rename the file."))
            )
        if files.get(name) in sources.overrides:
            raise InputError(
                _(
                    '{source}: {other} is already the page "{name}". Rename one of them.',
                    source=source,
                    other=files[name],
                    name=name,
                )
            )
        files[name] = source
    return files


def _read(name: str, source: str, language: str, text: str) -> GuidePage:
    header = _HEADER.match(text)
    if header is None:
        return GuidePage(name, source, language, text)
    values: dict[str, str] = {}
    first_line = text.count("\n", 0, header.start(1)) + 1
    for number, line in enumerate(header[1].split("\n"), start=first_line):
        try:
            values |= _header_line(line, values)
        except InputError as error:
            raise InputError(located(source, number, error)) from None
    return GuidePage(
        name,
        source,
        language,
        "\n" * header[0].count("\n") + text[header.end() :],
        values.get("title", ""),
        values.get("description", ""),
        int(values.get("order", _DEFAULT_ORDER)),
        _FLAGS[values.get("book", "no").casefold()],
    )


def _header_line(line: str, earlier: dict[str, str]) -> dict[str, str]:
    if not line.strip():
        return {}
    key, colon, value = (part.strip() for part in line.partition(":"))
    key = key.casefold()
    if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
        value = value[1:-1]
    if not colon:
        raise InputError(_('between the two "---" lines, write one key to a line, such as "order: 15".'))
    if key not in _KEYS:
        raise unknown(_("key"), key, _KEYS)
    if key in earlier:
        raise InputError(_("{key}: is given twice. Remove one.", key=key))
    if key == "order" and not re.fullmatch(r"-?[0-9]{1,6}", value):
        raise InputError(_('order: "{value}" is not a whole number. Write one such as 15.', value=value))
    if key == "book" and value.casefold() not in _FLAGS:
        raise InputError(_('book: "{value}" is neither yes nor no. Write one of those.', value=value))
    return {key: value}
