"""This module reads the words of a PDF that we made. A file that cannot be read has none."""

from pathlib import Path
from typing import NamedTuple


class PdfText(NamedTuple):
    title: str = ""
    body: str = ""


def pdf_text(path: Path) -> PdfText:
    """Return a PDF's title and the text of its pages."""
    from pypdf import PdfReader

    try:
        if not path.read_bytes().rstrip().endswith(b"%%EOF"):
            return PdfText()  # pypdf would print its own complaints.
        reader = PdfReader(path)
        title = reader.metadata.title if reader.metadata else None
        return PdfText(title or "", "\n".join(page.extract_text() for page in reader.pages))
    except Exception:  # A damaged file makes pypdf raise errors of many kinds.
        return PdfText()
