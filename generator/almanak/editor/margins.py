"""The fields of the ihtiyat, which the site has and each place too."""

from almanak.actions.editing import EditedFile
from almanak.editor.forms import Form, text_at
from almanak.errors import InputError
from almanak.falak.prayer.methods import METHODS
from almanak.falak.prayer.settings import PrayerSettings
from almanak.lookup.prayer_settings import MARGIN_CHECKS, checked_margins
from almanak.parsing.numbers import parse_integer
from almanak.yamlfile.text import KeyPath

_KEY = ("prayer", "margins")
FIELDS = {f"prayer.margins.{name}": name for name in MARGIN_CHECKS}


def margin_texts(file: EditedFile, entry: KeyPath = ()) -> dict[str, str]:
    """Return what the fields show for the site, or for one entry. One number for all is shown in each."""
    try:
        for_all = checked_margins(parse_integer(text_at(file, (*entry, *_KEY))))
    except InputError:
        return {field: text_at(file, (*entry, *_KEY, name)) for field, name in FIELDS.items()}
    return {field: str(for_all[name]) for field, name in FIELDS.items()}


def write_margins(form: Form, file: EditedFile, entry: KeyPath = ()) -> None:
    if form.changed.keys() & FIELDS:
        typed = {name: form.text(field) for field, name in FIELDS.items() if form.text(field)}
        file.set((*entry, *_KEY), typed or None)


def margins_in_force(settings: PrayerSettings) -> dict[str, int]:
    minutes = (settings.margins_min or METHODS[settings.method].margins_min).by_name()
    return {name: minutes[name] for name in MARGIN_CHECKS}
