"""Every message is in a catalogue, and has a translation that fits it."""

import ast
import re
from functools import cache
from string import Formatter

import pytest
from babel.messages.pofile import read_po

from almanak.messages.catalogue import FOLDER, read_catalogue
from scripts.messages import DOMAINS, PACKAGE, messages_in, sources

MARKERS = {"_", "say", "ngettext"}
KEEPS = re.compile(r"(Input|Almanak|Line|Keyed)Error|Refusal|UnknownKey|warn|mistake|notify")
SHOWS = re.compile(r"s?echo|print_(table|heading|paragraph)")
NAMES_A_KIND = {"unknown", "parse_name", "one_of"}
FOR_PROGRAMMERS = {"ValueError", "TypeError", "RuntimeError", "NotImplementedError"}
SENTENCE = re.compile(r"[a-z]{2} [a-z]+\S*[.?](\s|$)|^[A-Z][a-z]+( [a-z]+){2}")
# These are written into the owner's files, whose bytes do not change with the language.
WRITTEN_TO_FILES = ("# As issued.", "# Copies of issued", "What this almanac has published.")
NOT_WORDS = ("  columns: {",)  # A line of YAML, shown to be copied.
LIBRARIES_NOTICES = ("Sending large graph", "Using fontTools")


@cache
def entries(name):
    """Return (English, Indonesian) for each message in a catalogue, as Babel reads it."""
    with (FOLDER / "id" / f"{name}.po").open("rb") as file:
        found = [entry for entry in read_po(file, abort_invalid=True) if entry.id]
    assert not [entry.id for entry in found if entry.fuzzy]
    return [
        (english, entry.string[0] if entry.pluralizable else entry.string)
        for entry in found
        for english in (entry.id if entry.pluralizable else [entry.id])
    ]


@cache
def in_code(name):
    return [each for path in sources(name) for each in messages_in(path)]


def fields(template):
    return {(name, style) for _text, name, style, _how in Formatter().parse(template) if name is not None}


@pytest.mark.parametrize("name", DOMAINS)
def test_no_message_is_missing_and_none_is_left_over(name):
    wanted = {text for each in in_code(name) for text in ([each] if isinstance(each, str) else each)}
    translated = {english for english, indonesian in entries(name) if indonesian}
    assert wanted ^ translated == set(), "Run scripts/messages.py, and fill in each empty msgstr."


@pytest.mark.parametrize("name", DOMAINS)
def test_a_translation_has_the_same_placeholders_and_options(name):
    option = re.compile(r"(?<![\w-])--[a-z][a-z-]*")
    singulars = {each[0] for each in in_code(name) if isinstance(each, tuple)}
    for english, indonesian in entries(name):
        # "One field" need not show its count, but Indonesian has a single form for any count.
        count = {each for each in fields(indonesian) if each[0] == "count" and english in singulars}
        assert fields(indonesian) == fields(english) | count, english
        assert set(option.findall(indonesian)) == set(option.findall(english)), english


def test_a_translation_of_click_asks_only_for_values_that_click_gives():
    for english, indonesian in entries("click"):
        assert fields(indonesian) <= fields(english), english


@pytest.mark.parametrize("name", [*DOMAINS, "click"])
def test_the_quick_reader_agrees_with_babel(name):
    assert read_catalogue(FOLDER / "id" / f"{name}.po") == dict(entries(name))


def called(node):
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""


def written_text(node):
    """Yield the literal text that an expression puts into its result, outside any message."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*written_text(node.body), *written_text(node.orelse))
    elif isinstance(node, ast.JoinedStr | ast.BinOp | ast.BoolOp | ast.List | ast.Tuple | ast.Starred):
        for child in ast.iter_child_nodes(node):
            yield from written_text(child)


def has_words(node):
    return any(re.search("[A-Za-z]{3}", text) for text in written_text(node) if text not in NOT_WORDS)


def is_sentence(text):
    exempt = (*WRITTEN_TO_FILES, *LIBRARIES_NOTICES)
    return isinstance(text, str) and SENTENCE.search(text) and not text.startswith(exempt)


def faults(node):
    """Yield each node that would reach the user in English alone, or change an exception's language."""
    name = called(node)
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Assert) or name in (*FOR_PROGRAMMERS, "unfilled"):
        return
    if name in MARKERS and isinstance(node.func, ast.Name):
        given = {keyword.arg for keyword in node.keywords} | ({"count"} if name == "ngettext" else set())
        if not {field for field, _style in fields(node.args[0].value)} <= given:
            yield node
        for keyword in node.keywords:
            yield from faults(keyword.value)
        return
    if KEEPS.fullmatch(name) and ast.unparse(node.func) != "warnings.warn":
        message = node.args[0] if name in ("KeyedError", "UnknownKey") else node.args[-1]
        is_flattened = isinstance(message, ast.JoinedStr | ast.BinOp) or ast.unparse(message).startswith("'")
        if has_words(message) or is_flattened or called(message) in ("say", "translate"):
            yield node
    elif SHOWS.fullmatch(name) or name in NAMES_A_KIND:
        shown = node.args[:1] if name in NAMES_A_KIND else node.args
        untranslated = SHOWS.fullmatch(name) and any(called(each) in ("_", "ngettext") for each in shown)
        if untranslated or any(map(has_words, shown)):
            yield node
    elif isinstance(node, ast.keyword) and node.arg == "help" and has_words(node.value):
        yield node
    if isinstance(node, ast.Constant) and is_sentence(node.value):
        yield node
    for child in ast.iter_child_nodes(node):
        yield from faults(child)


def test_no_message_bypasses_the_catalogues():
    found = {
        f"{path.relative_to(PACKAGE)}:{node.lineno}: {ast.unparse(node)[:80]}"
        for path in PACKAGE.rglob("*.py")
        for node in faults(ast.parse(path.read_bytes()))
    }
    assert sorted(found) == []


@pytest.mark.parametrize(
    "code",
    [
        'raise InputError("wrong")',
        'raise InputError(f"{path}: {error}")',
        'raise InputError("\\n".join(mistakes))',
        'raise InputError(say("It is wrong."))',
        'raise InputError(_("No {name}.", place=place))',
        'report.warn(spot, "odd" if odd else None)',
        'click.echo(f"Wrote {path}")',
        'click.echo(_("Done."))',
        'print_table(("Date", say("Time")), rows)',
        'click.option("--year", help="Hijri")',
        'unknown("method", text, names)',
        'remedy = "Check both of them."',
    ],
)
def test_the_search_for_bypasses_finds_each_kind(code):
    assert list(faults(ast.parse(code)))
