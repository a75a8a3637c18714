"""Eclipses of the Sun and the Moon: which there are, and what a place sees of them."""
