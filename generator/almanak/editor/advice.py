"""The page's own way to mend what the loader and the build report in terms of the file and the commands."""

from collections.abc import Callable, Mapping

from almanak.messages import Message, _

_Values = Mapping[str, object]


def _listed_twice(was: _Values) -> str:
    line = str(was["line"])
    if line.rpartition(":")[0].endswith((".yaml", ".yml")):
        return _("{name} is in the almanac twice. Remove one of them.", name=was["name"])
    file, _colon, row = line.rpartition(":")
    return _("{name} is also in {file}, row {row}. Remove one of them.", name=was["name"], file=file, row=row)


def _rival_columns(was: _Values) -> str:
    return _(
        "{header} and {other} may both hold the {key}. Open the list, and choose one under “Columns”.",
        header=was["header"],
        other=was["other"],
        key=was.get("key") or _("places’ names"),
    )


# Each key is a part of the English template of a message, which the tests hold to the catalogue.
ADVICE: dict[str, Callable[[_Values], str]] = {
    "is already listed at {line}": _listed_twice,
    "is already listed with other settings": _listed_twice,
    "is already taken at {line}": lambda was: _(
        'another place has the address "{slug}". Give this one another.', slug=was["slug"]
    ),
    "km from where it was published": lambda was: _(
        "{name} lies {km:,.0f} km from where it was published, and keeps its address and its subscribers. "
        "If it is another place, give it a new “Address on the site (slug)”.",
        name=was["name"],
        km=was["km"],
    ),
    "is no longer listed, so": lambda was: _(
        "{name} is no longer listed, so building removes its pages and its subscribed calendar. If it was "
        "only renamed and moved, give the new place {slug} as its “Address on the site (slug)”.",
        name=was["name"],
        slug=was["slug"],
    ),
    "`former_base_url: {address}`": lambda was: _(
        "the QR codes of issued certificates lead to {address} ({count:,} in all, such as {number}). Go back "
        "to that address. Or have it forward to the new one, or print the certificates again, and then tick "
        "it under “Earlier addresses”.",
        address=was["address"],
        count=was["count"],
        number=was["number"],
    ),
    "{now} is not over": lambda was: _(
        "{now} is not over, but its books and most of its pages would be removed. Its prayer times stay "
        "until it ends. To keep all of it, tick “This year”.",
        now=was["now"],
    ),
    "every year is past": lambda was: _(
        "every year is past, so the almanac has no times for today. Tick “This year” and “Next year”."
    ),
    "the certificate has no issuer": lambda was: _(
        "the certificate has no issuer. Fill in “Publisher” on the Almanac screen."
    ),
    "Give {setting} to be sure": lambda was: _(
        "this point is near the border of {regency} and {name}, whose prayer times differ by some minutes. "
        "It is taken to be in {regency}. To be sure, fill in its regency, or add that column to its list.",
        regency=was["regency"],
        name=was["name"],
    ),
    "is stated and is used": lambda was: _(
        "these coordinates are in {name}, but {regency} is stated and is used. Check both, or leave the "
        "regency empty.",
        regency=was["regency"],
        name=was["name"],
    ),
    "{text} is a province. Write": lambda was: _(
        "{text} is a province. Name one of its regencies. The Places screen can add them all.",
        text=was["text"],
    ),
    "a regional volume holds at most": lambda was: _(
        "a regional volume holds at most {most:,} places. Untick it, or make an almanac for each province.",
        most=was["most_regional_places"],
    ),
    "both give the {key}": _rival_columns,
    "may hold it too": _rival_columns,
    "may hold their names": _rival_columns,
    "which may hold people's names": lambda was: _(
        "the places are named from {header}, which may hold people’s names. Open the list, and choose the "
        "column of names under “Columns”, even if it is this one.",
        header=was["header"],
    ),
    "no column holds the names": lambda was: _(
        'no column holds the names. Head one "Nama", or open the list and choose one under “Columns”.'
    ),
    "found no header row": lambda was: _(
        "found no row of headings. Above the places, put a row with Nama, Lintang and Bujur, or choose your "
        "own headings under “Columns”."
    ),
    "`columns:` names {label}": lambda was: _(
        "the list has no column {label}. Choose again under “Columns”.", label=was["label"]
    ),
    "almanak build --no-pdf": lambda was: _("Or build the site without any PDF, on the Publish screen."),
    "again with --jobs 1": lambda was: _(
        "The browser that makes the PDFs failed twice ({reason}). It may be short of memory: close other "
        "programs, and build again to carry on from here.",
        reason=was["reason"],
    ),
    "--jobs 1 needs the least": lambda was: _(
        "The build stopped, perhaps for want of memory. Close other programs, and build again to carry on."
    ),
    "several sheets have such a list": lambda was: _(
        "several sheets have such a list: {sheets}. Choose one under “Sheet”.", sheets=was["sheets"]
    ),
}


def for_the_page(message: str) -> str:
    """Return a message in the page's terms, and likewise any message that it holds."""
    if not isinstance(message, Message):
        return message
    for sign, advise in ADVICE.items():
        if sign in message.template:
            return advise(message.values)
    values = message.values.items()
    return Message(message.template, {k: for_the_page(v) if isinstance(v, str) else v for k, v in values})
