"""Describe what programs and owners' templates can rely on, using only the public interface.

`record.py` runs these functions on a release, and the tests run them on today's code.
"""

import csv
import dataclasses
import inspect
import io
import json
import re
import shlex
from contextlib import redirect_stderr, redirect_stdout
from datetime import UTC, date, datetime
from pathlib import Path
from types import SimpleNamespace

import click
import yaml
from jinja2 import Environment, nodes

import almanak
from almanak.cli import main as cli

# Callers construct these. Every other class is a result, which may gain a field in any position.
CONSTRUCTED = ("Place", "CalendarRule")


def run(line):
    """Run a command line in this process, and return its status and what it printed."""
    out, err, status = io.StringIO(), io.StringIO(), 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            cli.main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code or 0
    return SimpleNamespace(status=status, out=out.getvalue(), err=err.getvalue())


def public_names():
    """Return each exported name with a class's members, public base classes and frozenness."""
    names = {name: getattr(almanak, name) for name in almanak.__all__}
    return {name: _class_facts(each) if inspect.isclass(each) else [] for name, each in names.items()}


def _class_facts(cls):
    bases = [
        base for base in cls.__mro__[1:-1] if base.__module__ == "builtins" or base.__name__ in dir(almanak)
    ]
    frozen = dataclasses.is_dataclass(cls) and cls.__dataclass_params__.frozen
    return [*_members(cls), *(f"is a {base.__name__}" for base in bases), *(["is frozen"] if frozen else [])]


def _members(cls):
    fields = [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    return sorted({*fields, *(name for name in vars(cls) if not name.startswith("_"))})


def signatures():
    """Return each function's arguments in order, as name, kind and default."""
    names = [name for name in almanak.__all__ if inspect.isroutine(getattr(almanak, name))]
    return {name: arguments_of(getattr(almanak, name)) for name in (*names, *CONSTRUCTED)}


def arguments_of(function):
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(function).parameters.values()
    ]


def result_fields():
    """Return the fields of what each function returns, with those of the objects inside it."""
    place, day, at = "Kota Semarang", date(2027, 4, 26), datetime(2027, 1, 15, 4, 47, 32, tzinfo=UTC)
    calls = {
        "eclipses": (2026, place),
        "ephemeris": (day,),
        "find_place": (place,),
        "from_hijri": (1448, 9, 1),
        "global_rashd": (2027, place),
        "hijri_calendar": (1448,),
        "hilal": (place, 1448, 9),
        "locate": (at, 100, 25.2, "north"),
        "prayer_methods": (),
        "prayer_times": (place, day),
        "qibla": (place,),
        "rashd": (place, day),
        "sun": (place, at),
        "survey": (place, day),
        "to_hijri": (day,),
    }
    return {name: keys_of(getattr(almanak, name)(*arguments)) for name, arguments in calls.items()}


def keys_of(value):
    """Return the path and type of everything in a result or in JSON, such as `days[].fajr: str`."""
    return sorted(set(_paths(value, "")))


def _paths(value, path):
    if dataclasses.is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    elif hasattr(value, "_asdict"):
        value = value._asdict()
    if hasattr(value, "items"):
        for key, item in value.items():
            yield from _paths(item, f"{path}.{key}" if path else key)
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _paths(item, f"{path}[]")
    elif value is not None:
        kinds = {bool: "bool", int: "number", float: "number", str: "str", datetime: "datetime"}
        kind = next((name for cls, name in kinds.items() if isinstance(value, cls)), type(value).__name__)
        yield f"{path}: {kind}"
    if path and not path.endswith("[]"):
        yield path


def commands():
    """Return each command's arguments and options, with their short forms, choices and optionality."""
    root = next(each for each in vars(cli).values() if isinstance(each, click.Group))
    return dict(_commands(root, "almanak", None))


def _commands(command, name, parent):
    context = click.Context(command, parent=parent, **command.context_settings)
    facts = []
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.get_params(context):
        names = [f"argument {arguments.index(each) + 1}"] if each in arguments else each.opts
        for spelling in (*names, *each.secondary_opts):
            facts.append(spelling if getattr(each, "is_flag", False) else f"{spelling} VALUE")
        facts += [f"{names[-1]} {choice}" for choice in getattr(each.type, "choices", ())]
        facts += [f"{names[-1]} may be repeated"] if each.multiple else []
        facts += [f"{names[-1]} is required"] if each.required else []
    yield name, facts
    if isinstance(command, click.Group):
        for child in command.list_commands(context):
            yield from _commands(command.get_command(context, child), f"{name} {child}", context)


def answer(line):
    """Return a command line's exit status, and the keys of the JSON or CSV that it prints."""
    printed = run(line)
    keys = []
    if printed.status == 0 and line.endswith("--format json"):
        keys = keys_of(json.loads(printed.out))
    elif printed.status == 0 and line.endswith("--format csv"):
        keys = next(csv.reader(printed.out.splitlines()))
    return [f"exit status {printed.status}", *keys]


def built_in_files():
    """Return the names of the templates and content, as `almanak customise` lists them."""
    return run("customise").out.split()


def words(root: Path):
    """Return each file of words with its keys, and each key's placeholders as `key {name}`."""
    return {
        path.relative_to(root).as_posix(): list(_words(yaml.load(path.read_bytes(), yaml.BaseLoader), ""))
        for path in sorted(root.glob("content/*/words/*.yaml"))
    }


def _words(value, key):
    if isinstance(value, str):
        yield key
        yield from (f"{key} {name}" for name in sorted(set(re.findall(r"\{\w+\}", value))))
    else:
        for child, item in value.items() if isinstance(value, dict) else enumerate(value, start=1):
            yield from _words(item, f"{key}.{child}" if key else child)


def parsed_templates(root: Path):
    """Return the syntax tree of each HTML and SVG template, by the name that other templates use."""
    folder = root / "templates"
    return {
        path.relative_to(folder).as_posix(): Environment().parse(path.read_text(encoding="utf-8"))
        for path in sorted(folder.rglob("*"))
        if path.suffix in (".html", ".svg")
    }


def macros(tree):
    """Return a template's macros with their arguments, in the form of `signatures`."""
    return {
        macro.name: [
            [each.name, "POSITIONAL_OR_KEYWORD", "optional" if index >= required else None]
            for index, each in enumerate(macro.args)
        ]
        for macro in tree.find_all(nodes.Macro)
        if not macro.name.startswith("_")
        for required in [len(macro.args) - len(macro.defaults)]
    }
