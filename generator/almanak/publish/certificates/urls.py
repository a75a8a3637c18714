"""A certificate's addresses. The public one is printed in a QR code and framed, so it never changes."""


def verification(slug: str) -> str:
    return f"sertifikat/{slug}.html"


def pdf(slug: str) -> str:
    """Under the output folder, and outside the site, since it names people."""
    return f"certificates/{slug}.pdf"
