import pytest

from almanak.config.sections.exports import EXPORTS
from almanak.errors import InputError
from almanak.falak.hilal.criteria import RULES
from almanak.falak.prayer.methods import METHODS
from almanak.falak.qibla import ELLIPSOIDS, KAABAS
from almanak.parsing.names import parse_name


@pytest.mark.parametrize("text", ["wujudul-hilal", " Wujudul  Hilal ", "WUJUDUL_HILAL", "wujudul\u200bhilal"])
def test_only_letters_and_digits_count(text):
    assert parse_name("criterion", text, ["mabims", "wujudul-hilal"]) == "wujudul-hilal"


@pytest.mark.parametrize("names", [EXPORTS, RULES, METHODS, ELLIPSOIDS, KAABAS])
def test_no_two_names_differ_in_punctuation_alone(names):
    assert [parse_name("name", name, names) for name in names] == list(names)


def test_an_alias_is_accepted_but_the_name_is_suggested():
    assert parse_name("method", "Kompas", ["compass"], {"kompas": "compass"}) == "compass"
    with pytest.raises(InputError, match=r'unknown method "kompass". Did you mean "compass"'):
        parse_name("method", "kompass", ["compass"], {"kompas": "compass"})
