"""The editing page words a finding by its code, and never tells its owner to type a key or a command."""

import ast
import re

import pytest

from almanak.editor.advice import ADVICE, for_the_page
from almanak.editor.notes import read_notes
from almanak.messages import Message
from almanak.publish.checking import foresee_warnings
from scripts.messages import PACKAGE, sources

KEYS_OR_COMMANDS = re.compile(r"`|--\w|almanak (build|init)|base_url|\{(setting|choice)\}")
# Mistakes in a file's own syntax, which only editing it by hand can make or mend, and what only a command or
# a program is told. None is a warning.
NOT_ON_THE_PAGE = re.compile(
    r"this key is missing|expected (keys|a line)|unknown key|Write `key: value`|`measured` is not"
    r"|`almanak init` starts|reads format|is a file's name|give either `coordinates`|lists a whole province"
    r"|go(es)? with `|Isha already has|has a unit|is not a workbook|See `almanak methods`"
    r"|`none` turns|already has its regency"
    r"|whole JPL kernel|--(strict|zip|scheduler|port)|restart the workers|`dask scheduler`|needs Playwright"
)


def messages():
    """Yield the template and the code of each message that is made outside the commands and the editor."""
    for path in sources("almanak"):
        if path.is_relative_to(PACKAGE / "cli"):
            continue
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        codes = {call.func.value: call.args[0] for call in calls if getattr(call.func, "attr", "") == "coded"}
        for call in calls:
            if getattr(call.func, "id", "") in ("_", "ngettext"):
                yield call.args[0].value, getattr(codes.get(call), "value", "")


@pytest.fixture(scope="module")
def worded():
    """Each message's code, with its template as the page words it."""
    pairs = []
    for template, code in messages():
        values = dict.fromkeys(re.findall(r"(?<!{){(\w+)", template), 2)
        pairs.append((code, for_the_page(Message(template, values, code)).template))
    return pairs


def test_each_advice_belongs_to_a_message(worded):
    assert ADVICE.keys() - {code for code, _template in worded} == set()


def test_nothing_on_the_page_speaks_of_keys_or_commands(worded):
    spoken = [template for _code, template in worded if KEYS_OR_COMMANDS.search(template)]
    assert [template for template in spoken if not NOT_ON_THE_PAGE.search(template)] == []


def test_a_reworded_message_keeps_its_advice():
    assert "Tick “This year”" in for_the_page(Message("Other words.", {}, "years-past"))


def test_a_builds_warning_finds_its_place_among_namesakes(owner_of):
    twins = "".join(
        f"  - {{name: Masjid Jami, slug: {slug}, coordinates: '-7.{number}, 110.4', prayer: {prayer}}}\n"
        for number, (slug, prayer) in enumerate({"satu": "{}", "dua": "{dip: true}"}.items(), start=1)
    )
    owner = owner_of(f"years: 2027\nlocations:\n{twins}")
    (warning,) = foresee_warnings(owner.config)
    (note,) = read_notes(warning, owner.config.path.parent)
    assert owner.desk.project.read().place_of(note).slug == "dua"
    assert note.text.endswith("Fill in the place's elevation.")
