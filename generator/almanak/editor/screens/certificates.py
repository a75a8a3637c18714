"""The Certificates screen: the register, and one certificate to read, issue, download or withdraw."""

from datetime import date
from io import BytesIO

from flask import Blueprint, abort, request, send_file
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.actions.issuing import is_issued, issue, last_town, lost_its_pins, withdraw
from almanak.config.certificates.records import row_of
from almanak.config.model import Certificate, Config
from almanak.editor import work
from almanak.editor.desk import Paged, after, project, save, show
from almanak.editor.forms import Form, Typed
from almanak.editor.looks import plain_press
from almanak.editor.notes import Note
from almanak.editor.project import Change, Reading
from almanak.editor.tasks import made_at_once
from almanak.editor.words import _, lang
from almanak.engine.issued_copies import IssuedCopies
from almanak.engine.target import output_folder
from almanak.messages import translate
from almanak.parsing.dates import parse_date
from almanak.parsing.text import words
from almanak.publish.qibla.diagram import qibla_diagram
from almanak.render import urls
from almanak.today import today
from almanak.wording.certificates.statement import dateline, statement, whereabouts, withdrawal_text

screen = Blueprint("certificates", __name__)


@screen.route("/certificates", methods=["GET", "POST"])
def overview() -> ResponseReturnValue:
    here = project()
    config, query = here.read().config, request.args.get("q", "")
    form = Form(here, {"lost": "", "replaced_by": ""})
    if form.sent:
        with form.catching():
            here.edit(form.version)
            return after(_withdraw(form.text("lost"), form), "certificates.overview")
    wanted = words(query[:100])
    by_date = sorted(config.certificates, key=lambda each: each.measured_day)
    found = [
        each
        for each in reversed(by_date)
        if all(word in " ".join(words(f"{each.number} {each.place.name} {each.address}")) for word in wanted)
    ]
    statuses = statuses_of(config)
    # Of these, only their PDFs or public pages are left, so they have no screen of their own.
    lost = [
        (each.number, each.number, "")
        for slug, each in config.published.certificates.items()
        if slug not in statuses and not each.withdrawn
    ]
    return show(
        "certificates.html",
        form=form,
        paged=Paged(found),
        query=query,
        statuses=statuses,
        lost=lost,
        successors=_successors(config, statuses),
    )


@screen.route("/certificates/at/<slug>", methods=["GET", "POST"])
def one(slug: str) -> ResponseReturnValue:
    here = project()
    reading = here.read()
    config = reading.config
    certificate, statuses = _find(config, slug), statuses_of(config)
    issued, repin = certificate.issued, lost_its_pins(certificate)
    doubts = _doubts(reading, certificate)
    shown: dict[str, Typed] = {
        "town": (issued and issued.town) or last_town(config),
        "day": lang().date(issued.day) if issued and issued.day else "" if repin else lang().date(today()),
        "replaced_by": "",
        "checked": [],
    }
    form = Form(here, shown)
    action = request.form.get("action", "")
    if form.sent and action == "issue" and doubts and not repin and not form.values["checked"]:
        form.refuse("checked", _("Correct the draft, or tick this to say that it is right as it is."))
    elif form.sent:
        with form.catching(otherwise="day"):
            day = parse_date(form.text("day")) if action == "issue" else None
            with form.catching():
                here.edit(form.version)
                return _act(action, form, certificate, day)
    home = certificate.home
    withdrawal = next((each for each in config.withdrawals if each.slug == slug), None)
    press = plain_press(config.site.publisher.colour, lang().code)
    return show(
        "certificate.html",
        form=form,
        certificate=certificate,
        status=statuses[slug],
        stated=statement(lang(), certificate),
        dateline=dateline(lang(), certificate),
        diagram=qibla_diagram(press, certificate.azimuth_deg, legend=False),
        withdrawn=withdrawal and withdrawal_text(lang(), withdrawal),
        doubts=doubts,
        repin=repin,
        whereabouts=translate(whereabouts(certificate)),
        editable=home and home.index is not None,
        successors=_successors(config, statuses, certificate),
    )


@screen.get("/certificates/at/<slug>/<kind>.pdf")
def sheet(slug: str, kind: str) -> ResponseReturnValue:
    """Make one of a certificate's sheets now, so that nobody waits for a whole build."""
    here = project()
    config = here.read().config
    certificate, status = _find(config, slug), statuses_of(config)[slug]
    if kind not in work.SHEETS or status == "withdrawn":
        abort(404)
    if certificate.held:
        # Its record has gone or changed, so only the sheets that a build has kept are the issued ones.
        name = urls.certificate_pdf(slug) if kind == "sertifikat" else urls.berita_acara_pdf(slug)
        path = here.inside(
            IssuedCopies(here.path).latest(name.partition("/")[2]) or output_folder(here.path, None) / name
        )
        data = path.read_bytes() if path.is_file() else abort(404)
    else:
        data = made_at_once(work.sheet, here.folder, config.site, certificate, kind)
    name = f"{'draf-' if status == 'draft' else ''}{kind}-{slug}.pdf"
    return send_file(BytesIO(data), "application/pdf", as_attachment=True, download_name=name)


def is_about(note: Note, certificate: Certificate) -> bool:
    """Tell whether a mistake or a warning is about this certificate's record or row."""
    home, row = certificate.home, row_of(certificate)
    if row and (row.file, row.line) == (str(project().folder / note.file), note.line):
        return True
    if not home or home.index is None or home.path != project().folder / note.file:
        return False
    base = ".".join(home.list_keys)
    if note.key == base and isinstance(EditedFile(home.path).get(home.list_keys), list):
        return False  # It is about the whole list, such as that another certificate has gone from it.
    return note.key_within(f"{base}[{home.index + 1}]") is not None


def _doubts(reading: Reading, certificate: Certificate) -> list[Note]:
    """Return the warnings about a certificate and, if it is a draft, about the place that it is for."""
    doubts = [each for each in reading.warnings if is_about(each, certificate)]
    if not is_issued(certificate):
        for slug, notes in reading.doubts.items():
            doubts += notes if reading.by_slug[slug].place == certificate.place else []
    return doubts


def _act(action: str, form: Form, certificate: Certificate, day: date | None) -> ResponseReturnValue:
    here, home, number = project(), certificate.home, certificate.number
    if action == "issue" and home:
        change = here.commit(
            home.path,
            lambda: issue(here.path, number, day, form.text("town"))[0],
            _("Certificate {number} is issued.", number=number),
        )
    elif action == "withdraw":
        change = _withdraw(number, form)
    elif (
        action == "delete"
        and home
        and home.index is not None
        and (certificate.sample or not is_issued(certificate))
    ):
        file = EditedFile(here.inside(home.path), here.path)
        file.remove((*home.list_keys, home.index))
        message = _("{name} is removed.", name=number)
        return save(file, message, "certificates.overview", effect=Effect(certificate=certificate.slug))
    else:
        abort(404)
    return after(change, "certificates.one", slug=certificate.slug)


def _withdraw(number: str, form: Form) -> Change:
    here = project()
    return here.commit(
        here.path,
        lambda: withdraw(here.path, number, None, form.text("replaced_by")),
        _("Certificate {number} is withdrawn. Publish the site, so that its QR code says so.", number=number),
    )


def _successors(
    config: Config, statuses: dict[str, str], replaced: Certificate | None = None
) -> list[tuple[str, str, str]]:
    return [
        (each.number, f"{each.number} · {each.place.name}", "")
        for each in reversed(config.certificates)
        if statuses[each.slug] == "issued"
        and each is not replaced
        and (not each.sample or (replaced and replaced.sample))
    ]


def _find(config: Config, slug: str) -> Certificate:
    return next((each for each in config.certificates if each.slug == slug), None) or abort(404)


def statuses_of(config: Config) -> dict[str, str]:
    """Return `draft`, `issued` or `withdrawn` for each certificate, by its slug."""
    withdrawn = {each.slug for each in config.withdrawals}
    return {
        each.slug: "withdrawn" if each.slug in withdrawn else "issued" if is_issued(each) else "draft"
        for each in config.certificates
    }
