"""Bring the message catalogues up to date with the code: `python scripts/messages.py [almanak] [editor]`.

A new message gets an empty translation, to be filled in. A translation that nothing uses is dropped.
"""

import ast
import inspect
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from almanak.messages.catalogue import FOLDER

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "generator" / "almanak"
DOMAINS = ("almanak", "editor")
KEYWORDS = {"_": None, "say": None, "unfilled": None, "ngettext": (1, 2)}

English = str | tuple[str, ...]
"""A message's text, or its singular and its plural."""


def sources(domain: str) -> list[Path]:
    """Return the files whose messages belong in a catalogue."""
    editor = [*(PACKAGE / "editor").rglob("*"), *(ROOT / "templates" / "editor").rglob("*")]
    if domain == "editor":
        return sorted(path for path in editor if path.suffix in (".py", ".html"))
    return sorted(set(PACKAGE.rglob("*.py")) - set(editor))


def messages_in(path: Path) -> Iterator[English]:
    if path.suffix == ".html":
        options = {"silent": "false"}
        for found in extract_from_file("jinja2.ext:babel_extract", path, KEYWORDS, options=options):
            yield found[1]
        return
    nodes = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.expr | ast.stmt))
    for node in sorted(nodes, key=lambda node: (node.lineno, node.col_offset)):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in KEYWORDS:
            arguments = node.args[: 2 if node.func.id == "ngettext" else 1]
            texts = tuple(str(ast.literal_eval(argument)) for argument in arguments)
            yield texts if len(texts) > 1 else texts[0]
        elif isinstance(node, ast.FunctionDef) and _is_command(node):
            yield inspect.cleandoc(ast.get_docstring(node) or "")


def _is_command(function: ast.FunctionDef) -> bool:
    """Tell whether click shows a function's docstring as help."""
    decorators = (ast.unparse(decorator) for decorator in function.decorator_list)
    return any(text.startswith(("click.command(", "click.group(")) for text in decorators)


def updated(domain: str) -> Catalog:
    """Return a catalogue of the messages that the code has now, with the translations that exist."""
    path = FOLDER / "id" / f"{domain}.po"
    before = Catalog()
    if path.exists():
        with path.open("rb") as file:
            before = read_po(file)
    catalogue = Catalog(locale="id", fuzzy=False)
    for source in sources(domain):
        for english in messages_in(source):
            known = before.get(english if isinstance(english, str) else english[0])
            location = source.relative_to(PACKAGE if source.is_relative_to(PACKAGE) else ROOT).as_posix()
            entry = catalogue.add(english, known.string if known else "", [(location, 0)])
            entry.flags.clear()
    return catalogue


def save(domain: str, catalogue: Catalog) -> None:
    with (FOLDER / "id" / f"{domain}.po").open("wb") as file:
        # Babel's own header holds the time, which would change the file at every run.
        file.write(b'msgid ""\nmsgstr ""\n"Language: id\\n"\n"Plural-Forms: nplurals=1; plural=0;\\n"\n')
        file.write(b'"Content-Type: text/plain; charset=utf-8\\n"\n\n')
        write_po(file, catalogue, width=110, omit_header=True, include_lineno=False)


if __name__ == "__main__":
    for name in sys.argv[1:] or DOMAINS:
        save(name, result := updated(name))
        missing = sum(not any(entry.string or ()) for entry in result if entry.id)
        print(f"{name}.po: {len(result)} messages, {missing} to translate")
