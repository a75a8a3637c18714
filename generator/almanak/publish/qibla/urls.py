"""The qibla's further addresses. Like those of `publish/urls.py`, they never change."""

from almanak.publish import urls


def steps(slug: str) -> str:
    return urls.place(slug, "hitung-kiblat.html")


def dial(slug: str) -> str:
    return urls.place(slug, "busur.html")
