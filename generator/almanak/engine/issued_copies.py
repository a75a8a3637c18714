"""The copies of issued certificates' PDFs that a project keeps. None of them is ever replaced.

The record names no person, so these copies are all that a lost certificate's PDF can come from. A sheet is
copied again, beside the first, only when it says something else. Its bytes are no guide to that, since they
change with the release, the PDF engine and the logo. So an index has a digest of what each copy says.
"""

import filecmp
import json
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import astuple
from hashlib import sha256
from itertools import count
from pathlib import Path

from almanak.config.model import Certificate, Config
from almanak.config.published import copies_folder
from almanak.disk import replacing, write_to_disk
from almanak.engine.output.aside import keep_aside
from almanak.engine.output.manifest import Receipt
from almanak.messages import _
from almanak.parsing.pdf_text import pdf_text
from almanak.parsing.text import words

_INDEX = ".copies.json"
_NOT_FOR_GIT = "# Copies of issued certificates, which hold people's names.\n*\n"


def make_copies_folder(folder: Path) -> None:
    """Make the folder of copies, in such a way that Git passes it over."""
    folder.mkdir(exist_ok=True)
    if not (folder / ".gitignore").exists():
        (folder / ".gitignore").write_text(_NOT_FOR_GIT, encoding="utf-8")


class IssuedCopies:
    """A sheet is named by its path under `certificates/`, as in `berita-acara/001-ak-2027.pdf`."""

    def __init__(self, config_path: Path) -> None:
        self.folder = copies_folder(config_path)
        self._digests: dict[str, str] = {}
        """This has the digest of each copy by its path, in the order in which they were last current."""
        with suppress(OSError, ValueError, TypeError):
            self._digests = dict(json.loads((self.folder / _INDEX).read_bytes()))
        self._as_read = list(self._digests.items())
        self.by_sheet: dict[str, list[str]] = defaultdict(list)
        """This has the paths of each sheet's copies, the latest last."""
        order = {name: index for index, name in enumerate(self._digests)}
        names = (path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*.pdf"))
        for name in sorted(names, key=lambda name: (order.get(name, len(order)), len(name), name)):
            self.by_sheet[name.removesuffix(".pdf").partition(" (")[0] + ".pdf"].append(name)

    def latest(self, sheet: str) -> Path | None:
        return self.folder / self.by_sheet[sheet][-1] if self.by_sheet.get(sheet) else None

    def keep(self, pdf: Path, sheet: str, certificate: Certificate, base_url: str) -> None:
        """Copy a certificate's sheet, unless one of its copies says the same."""
        digest = _digest(certificate, base_url)

        def says_the_same(name: str) -> bool:
            if name in self._digests:
                return self._digests[name] == digest
            return _has_particulars(self.folder / name, pdf, certificate)

        same = filter(says_the_same, reversed(self.by_sheet[sheet]))
        name = next(same, None) or self.add(pdf, sheet)
        if len(self.by_sheet[sheet]) > 1:
            self._digests.pop(name, None)
        self._digests[name] = digest

    def add(self, pdf: Path, sheet: str) -> str:
        """Copy a sheet under the first name that is free, and return that."""
        stem = sheet.removesuffix(".pdf")
        names = (sheet if number == 1 else f"{stem} ({number}).pdf" for number in count(1))
        name = next(name for name in names if not (self.folder / name).exists())
        make_copies_folder(self.folder)
        _copy(pdf, self.folder / name)
        self.by_sheet[sheet].append(name)
        return name

    def save_index(self) -> None:
        if list(self._digests.items()) != self._as_read:
            with replacing(self.folder / _INDEX) as unfinished:
                write_to_disk(unfinished, json.dumps(self._digests, indent=0).encode())


def copy_certificates(config: Config, output: Path, receipts: list[Receipt], held: set[str]) -> Iterator[str]:
    """Copy the PDFs of issued certificates into the project, and those of held ones back. Yield warnings."""
    copies, published = IssuedCopies(config.path), output / "certificates"
    made = {output / path for each in receipts if each.is_under("certificates") for path in each.paths()}
    issued = {each.slug: each for each in config.certificates if each.slug in config.published.certificates}
    for pdf in sorted(published.rglob("*.pdf")):
        sheet = pdf.relative_to(published).as_posix()
        if pdf in made and pdf.stem in issued:
            copies.keep(pdf, sheet, issued[pdf.stem], config.site.base_url)
        elif pdf.stem in held and not copies.latest(sheet):
            copies.add(pdf, sheet)
    copies.save_index()
    for sheet in copies.by_sheet:
        target, copy = published / sheet, copies.latest(sheet)
        if target.stem not in held or not copy or (target.exists() and _read_alike(copy, target)):
            continue
        # An output folder from before the issue has the draft's sheet.
        if target.exists():
            yield _(
                "{path} was not the sheet as it was issued, which is now back. The other is kept as {copy}.",
                path=target,
                copy=keep_aside(output, f"certificates/{sheet}"),
            )
        _copy(copy, target)


def _digest(certificate: Certificate, base_url: str) -> str:
    """Return a digest of what a certificate's sheets say. Later releases must give the same one."""
    said = (
        (certificate.number, certificate.place.name, certificate.address, certificate.measured.isoformat()),
        (certificate.issuer_name, certificate.issuer_address, certificate.language, base_url),
        (certificate.method, certificate.instruments, certificate.team, certificate.witnesses),
        (certificate.signatory.name, certificate.signatory.title, certificate.signatory.id),
        (f"{certificate.azimuth_deg:.5f}", certificate.issued and astuple(certificate.issued)),
    )
    return sha256(json.dumps(said, default=str).encode()).hexdigest()[:16]


def _has_particulars(copy: Path, pdf: Path, certificate: Certificate) -> bool:
    """Tell whether a copy that the index lacks has each name and figure that the new sheet has.

    Release 1.1 kept no index, and the fixed wording of its sheets need not be today's.
    """
    if filecmp.cmp(copy, pdf, shallow=False):
        return True
    people = (*certificate.team, *certificate.witnesses, *astuple(certificate.signatory))
    texts = (certificate.address, certificate.issuer_address, *certificate.instruments, *people)
    old, new = (pdf_text(path).body for path in (copy, pdf))
    town = certificate.issued.town if certificate.issued else ""
    wanted = {word for text in (*texts, town) for word in words(text)} | set(re.findall(r"\d+", new))
    return bool(old) and wanted.intersection(words(new)) <= set(words(old))


def _read_alike(first: Path, second: Path) -> bool:
    """Tell whether two PDFs have the same letters and digits, in whatever order a layout puts them."""
    if filecmp.cmp(first, second, shallow=False):
        return True
    one, other = (sorted("".join(words(pdf_text(path).body))) for path in (first, second))
    return bool(one) and one == other


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with replacing(target) as unfinished:
        shutil.copy2(source, unfinished)
