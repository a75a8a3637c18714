"""The page's own way to mend what the loader and the build report in terms of the file and the commands."""

from collections.abc import Callable, Mapping

from almanak.messages import Message, _, unfilled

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
ADVICE: dict[str, str | Callable[[_Values], str]] = {
    "listed-twice": _listed_twice,
    "slug-taken": unfilled('another place has the address "{slug}". Give this one another.'),
    "place-moved": unfilled(
        "{name} lies {km:,} km from where it was published, and keeps its address and its subscribers. If"
        " it is another place, give it a new “Address on the site (slug)”."
    ),
    "place-gone": unfilled(
        "{name} is no longer listed, so building removes its pages and its subscribed calendar. If it was "
        "only renamed and moved, give the new place {slug} as its “Address on the site (slug)”."
    ),
    "qr-address-changed": unfilled(
        "the QR codes of issued certificates lead to {address} ({count:,} in all, such as {number}). Go back"
        " to that address. Or have it forward to the new one, or print the certificates again, and then tick"
        " it under “Earlier addresses”."
    ),
    "year-not-over": unfilled(
        "{now} is not over, but its books and most of its pages would be removed. Its prayer times stay "
        "until it ends. To keep all of it, tick “This year”."
    ),
    "years-past": unfilled(
        "every year is past, so the almanac has no times for today. Tick “This year” and “Next year”."
    ),
    "no-issuer": unfilled("the certificate has no issuer. Fill in “Publisher” on the Almanac screen."),
    "near-border": unfilled(
        "this point is near the border of {regency} and {name}, whose prayer times differ by some minutes. "
        "It is taken to be in {regency}. To be sure, fill in its regency, or add that column to its list."
    ),
    "no-regency-to-follow": unfilled(
        "{name} lies in no known regency, so it cannot follow a regency's timetable. Check its coordinates, "
        "or fill in its regency."
    ),
    "other-regency": unfilled(
        "these coordinates are in {name}, but {regency} is stated and is used. Check both, or leave the "
        "regency empty."
    ),
    "province-as-place": unfilled(
        "{text} is a province. Name one of its regencies. The Places screen can add them all."
    ),
    "volume-too-large": unfilled(
        "a regional volume holds at most {most_regional_places:,} places. Untick it, or make an almanac for "
        "each province."
    ),
    "columns-swapped": unfilled("Exchange the two headings, or confirm it under “Columns”."),
    "rival-columns": _rival_columns,
    "names-of-people": unfilled(
        "the places are named from {header}, which may hold people’s names. Open the list, and choose the "
        "column of names under “Columns”, even if it is this one."
    ),
    "no-name-column": unfilled(
        'no column holds the names. Head one "Nama", or open the list and choose one under “Columns”.'
    ),
    "no-header": unfilled(
        "found no row of headings. Above the places, put a row with Nama, Lintang and Bujur, or choose your "
        "own headings under “Columns”."
    ),
    "no-such-column": unfilled("the list has no column {label}. Choose again under “Columns”."),
    "build-without-pdf": unfilled("Or build the site without any PDF, on the Publish screen."),
    "browser-failed": unfilled(
        "The browser that makes the PDFs failed twice ({reason}). It may be short of memory: close other "
        "programs, and build again to carry on from here."
    ),
    "worker-ended": unfilled(
        "The build stopped, perhaps for want of memory. Close other programs, and build again to carry on."
    ),
    "several-sheets": unfilled("several sheets have such a list: {sheets}. Choose one under “Sheet”."),
    "pins-not-read": unfilled(
        "these issued certificates are not read. If their register was renamed, rename this file to match."
    ),
    "certificate-gone": unfilled(
        "certificate {quoted_number} was issued, but its record has gone. {what_stays} Restore the record "
        "from a backup, or withdraw the certificate on the Certificates screen."
    ),
    "certificate-changed": unfilled(
        "certificate {quoted_number} has changed since it was issued. Its public page and its PDF stay as "
        "issued. Restore its record from a backup, or issue a new certificate and withdraw this one as "
        "replaced."
    ),
    "certificate-unpinned": unfilled(
        "certificate {quoted_number} was issued, but {name} no longer says so. Its public page and its PDF "
        "stay as issued. Restore that file from a backup, or open the certificate and record it again."
    ),
    "row-moved": unfilled(
        "this row differs from certificate {number} as it was issued. The row gives {now}, but the "
        "certificate states {was}, and stays as it is. If the row is right, give it a new number in the "
        "register, and issue that draft. Then open {number}, and choose “Withdraw or replace it”. Otherwise "
        "put the row back."
    ),
    "pins-shared": unfilled(
        "certificate {number} shares the point of another record, so it states {was}. But {place} gives "
        "{now}. It stays as it is. To replace it, issue a new certificate for {place}. Then open {number}, "
        "and choose “Withdraw or replace it”."
    ),
    "record-damaged": unfilled("You can go back to the last good one."),
    "certificate-not-reproduced": unfilled(
        "the point and the model of certificate {number} no longer give the azimuth that it was issued with."
        " Restore its record from a backup."
    ),
    "certificate-blanks": unfilled("its team or its signatory is still empty. Fill them in."),
    "names-in-one": unfilled("Put each name on a line of its own."),
    "iqamah-as-minutes": unfilled(
        "{read} Did you mean {minutes} minutes after the adhan? Then type only {minutes}."
    ),
    "mawaqit-gaps": unfilled(
        "Mawaqit's files have empty times on {missing} days of {year}, when the Sun does not reach their "
        "altitudes. The manual's page on prayer times has the rules that fill them."
    ),
    "mawaqit-summer-time": unfilled(
        "in Europe Mawaqit always adds summer time itself, so its files would be an hour late. The manual's "
        "page on exports tells how to publish them in standard time."
    ),
    "dip-without-elevation": unfilled(
        "the horizon's dip needs the elevation, so none is applied. Fill in the place's elevation."
    ),
    "stray-template": unfilled(
        "Give it the name of a built-in template, or move it to templates/static/ to publish it."
    ),
    "link-without-address": unfilled(
        "templates/{template} links to the website, but a PDF can do that only if the site's address is "
        "known. Fill that in on the Almanac screen, or remove the link."
    ),
    "outside-ephemeris": unfilled(
        "{what} is outside {first}-{last}, the years that can be calculated. Choose one of those."
    ),
}


def for_the_page(message: str) -> str:
    """Return a message in the page's terms, and likewise any message that it holds."""
    if not isinstance(message, Message):
        return message
    if advice := ADVICE.get(message.code):
        return Message(advice, message.values) if isinstance(advice, str) else advice(message.values)
    values = {
        name: for_the_page(each) if isinstance(each, str) else each for name, each in message.values.items()
    }
    return Message(message.template, values, message.code)
