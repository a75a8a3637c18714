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


# Each key is a message's code. A test sees that whatever speaks of keys or commands has its entry here.
ADVICE: dict[str, Callable[[_Values], str]] = {
    "listed-twice": _listed_twice,
    "slug-taken": lambda was: _(
        'another place has the address "{slug}". Give this one another.', slug=was["slug"]
    ),
    "place-moved": lambda was: _(
        "{name} lies {km:,.0f} km from where it was published, and keeps its address and its subscribers. "
        "If it is another place, give it a new “Address on the site (slug)”.",
        name=was["name"],
        km=was["km"],
    ),
    "place-gone": lambda was: _(
        "{name} is no longer listed, so building removes its pages and its subscribed calendar. If it was "
        "only renamed and moved, give the new place {slug} as its “Address on the site (slug)”.",
        name=was["name"],
        slug=was["slug"],
    ),
    "qr-address-changed": lambda was: _(
        "the QR codes of issued certificates lead to {address} ({count:,} in all, such as {number}). Go back "
        "to that address. Or have it forward to the new one, or print the certificates again, and then tick "
        "it under “Earlier addresses”.",
        address=was["address"],
        count=was["count"],
        number=was["number"],
    ),
    "year-not-over": lambda was: _(
        "{now} is not over, but its books and most of its pages would be removed. Its prayer times stay "
        "until it ends. To keep all of it, tick “This year”.",
        now=was["now"],
    ),
    "years-past": lambda was: _(
        "every year is past, so the almanac has no times for today. Tick “This year” and “Next year”."
    ),
    "no-issuer": lambda was: _("the certificate has no issuer. Fill in “Publisher” on the Almanac screen."),
    "near-border": lambda was: _(
        "this point is near the border of {regency} and {name}, whose prayer times differ by some minutes. "
        "It is taken to be in {regency}. To be sure, fill in its regency, or add that column to its list.",
        regency=was["regency"],
        name=was["name"],
    ),
    "other-regency": lambda was: _(
        "these coordinates are in {name}, but {regency} is stated and is used. Check both, or leave the "
        "regency empty.",
        regency=was["regency"],
        name=was["name"],
    ),
    "province-as-place": lambda was: _(
        "{text} is a province. Name one of its regencies. The Places screen can add them all.",
        text=was["text"],
    ),
    "volume-too-large": lambda was: _(
        "a regional volume holds at most {most:,} places. Untick it, or make an almanac for each province.",
        most=was["most_regional_places"],
    ),
    "rival-columns": _rival_columns,
    "names-of-people": lambda was: _(
        "the places are named from {header}, which may hold people’s names. Open the list, and choose the "
        "column of names under “Columns”, even if it is this one.",
        header=was["header"],
    ),
    "no-name-column": lambda was: _(
        'no column holds the names. Head one "Nama", or open the list and choose one under “Columns”.'
    ),
    "no-header": lambda was: _(
        "found no row of headings. Above the places, put a row with Nama, Lintang and Bujur, or choose your "
        "own headings under “Columns”."
    ),
    "no-such-column": lambda was: _(
        "the list has no column {label}. Choose again under “Columns”.", label=was["label"]
    ),
    "build-without-pdf": lambda was: _("Or build the site without any PDF, on the Publish screen."),
    "browser-failed": lambda was: _(
        "The browser that makes the PDFs failed twice ({reason}). It may be short of memory: close other "
        "programs, and build again to carry on from here.",
        reason=was["reason"],
    ),
    "worker-ended": lambda was: _(
        "The build stopped, perhaps for want of memory. Close other programs, and build again to carry on."
    ),
    "several-sheets": lambda was: _(
        "several sheets have such a list: {sheets}. Choose one under “Sheet”.", sheets=was["sheets"]
    ),
    "pins-not-read": lambda was: _(
        "these issued certificates are not read. If their register was renamed, rename this file to match."
    ),
    "certificate-gone": lambda was: _(
        "certificate {number} was issued, but its record has gone. {what_stays} Restore the record from a "
        "backup, or withdraw the certificate on the Certificates screen.",
        number=was["quoted_number"],
        what_stays=was["what_stays"],
    ),
    "certificate-changed": lambda was: _(
        "certificate {number} has changed since it was issued. Its public page and its PDF stay as issued. "
        "Restore its record from a backup, or issue a new certificate and withdraw this one as replaced.",
        number=was["quoted_number"],
    ),
    "certificate-not-reproduced": lambda was: _(
        "the point and the model of certificate {number} no longer give the azimuth that it was issued "
        "with. Restore its record from a backup.",
        number=was["number"],
    ),
    "certificate-blanks": lambda was: _("its team or its signatory is still empty. Fill them in."),
    "names-in-one": lambda was: _("Put each name on a line of its own."),
    "iqamah-as-minutes": lambda was: _(
        "{read} Did you mean {minutes} minutes after the adhan? Then type only {minutes}.",
        read=was["read"],
        minutes=was["minutes"],
    ),
    "mawaqit-gaps": lambda was: _(
        "Mawaqit's files have empty times on {missing} days of {year}, when the Sun does not reach their "
        "altitudes. The manual's page on prayer times has the rules that fill them.",
        missing=was["missing"],
        year=was["year"],
    ),
    "mawaqit-summer-time": lambda was: _(
        "in Europe Mawaqit always adds summer time itself, so its files would be an hour late. The manual's "
        "page on exports tells how to publish them in standard time."
    ),
    "dip-without-elevation": lambda was: _(
        "the horizon's dip needs the elevation, so none is applied. Fill in the place's elevation."
    ),
    "stray-template": lambda was: _(
        "Give it the name of a built-in template, or move it to templates/static/ to publish it."
    ),
    "link-without-address": lambda was: _(
        "templates/{template} links to the website, but a PDF can do that only if the site's address is "
        "known. Fill that in on the Almanac screen, or remove the link.",
        template=was["template"],
    ),
    "outside-ephemeris": lambda was: _(
        "{what} is outside {first}-{last}, the years that can be calculated. Choose one of those.",
        what=was["what"],
        first=was["first"],
        last=was["last"],
    ),
}


def for_the_page(message: str) -> str:
    """Return a message in the page's terms, and likewise any message that it holds."""
    if not isinstance(message, Message):
        return message
    if advise := ADVICE.get(message.code):
        return advise(message.values)
    values = {
        name: for_the_page(each) if isinstance(each, str) else each for name, each in message.values.items()
    }
    return Message(message.template, values, message.code)
