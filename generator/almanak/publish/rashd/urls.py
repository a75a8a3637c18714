"""Rashd's further addresses. Like those of `publish/urls.py`, they never change."""

from almanak.publish import urls


def construction(slug: str, letter: str) -> str:
    return urls.place(slug, f"rashdul-{letter.lower()}.svg")
