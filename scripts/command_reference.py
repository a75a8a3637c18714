"""Write `docs/commands.md` from the commands' own help: `python scripts/command_reference.py`."""

import inspect
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import click

from almanak.cli.language import LANGUAGE_HELP
from almanak.cli.main import COMMANDS, almanak
from almanak.messages import set_language

PAGE = Path(__file__).parent.parent / "docs" / "commands.md"
OPENING = """\
<!-- Made from the commands by scripts/command_reference.py. Change their help, and run that again. -->
# Commands

This page has what `almanak COMMAND --help` prints. Every command also takes [`--language`](api.md#language).
Values are written [as in the configuration](configuration.md#how-the-file-is-read), and `--to` includes
its own day. The [manual](../README.md#manual) explains each topic, and [Programs](api.md) the output."""

Row = tuple[str, str]
"""An option as it is typed, and its meaning."""


def reference() -> str:
    """Return the whole page, in English whatever the system's language."""
    set_language("en")
    try:
        context = click.Context(almanak)
        first_taken_by: dict[Row, str] = {}
        blocks = [OPENING]
        for heading, names in COMMANDS.items():
            blocks.append(f"## {heading}")
            for name in names:
                if command := almanak.get_command(context, name):
                    blocks += _section(name, command, first_taken_by)
        return "\n\n".join(blocks) + "\n"
    finally:
        set_language(None)


def _section(name: str, command: click.Command, first_taken_by: dict[Row, str]) -> Iterator[str]:
    """Yield a command's paragraphs. An option is explained once, under the first command that takes it."""
    context = click.Context(command)
    yield f"### almanak {name}"
    arguments = [each.make_metavar(context) for each in command.params if isinstance(each, click.Argument)]
    if arguments:
        yield f"`almanak {name} {' '.join(arguments)}`"
    yield " ".join(inspect.cleandoc(command.help or "").split())

    rows = []
    shared = defaultdict(list)
    for option in command.params:
        if isinstance(option, click.Option) and option.help != LANGUAGE_HELP and not option.hidden:
            row = _row(option, context)
            if (first := first_taken_by.setdefault(row, name)) == name:
                rows.append("| `{}` | {} |".format(*(cell.replace("|", r"\|") for cell in row)))
            else:
                shared[first].append(f"`{option.opts[0]}`")
    if rows:
        yield "\n".join(["| Option | Meaning |", "|---|---|", *rows])
    if shared:
        groups = (
            f"{', '.join(flags)} as in [{first}](#almanak-{first.replace(' ', '-')})"
            for first, flags in shared.items()
        )
        yield f"It takes {'; '.join(groups)}."
    if isinstance(command, click.Group):
        for inner_name, inner in command.commands.items():
            yield from _section(f"{name} {inner_name}", inner, first_taken_by)


def _row(option: click.Option, context: click.Context) -> Row:
    usage = ", ".join([*option.opts, *option.secondary_opts])
    if not option.is_flag:
        usage += f" {option.make_metavar(context)}"
    meaning, _, default = (option.help or "").partition("[default: ")
    default = default.removesuffix("]") or option.get_help_extra(context).get("default", "")
    sentences = (
        meaning.strip(),
        f"Default: {default}." if default else "",
        "Required." if option.required else "",
    )
    return usage, " ".join(filter(None, sentences))


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8", newline="\n")
