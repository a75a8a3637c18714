"""The calendar's further addresses."""

COMPARISON = "kalender/kriteria.html"
