"""Eclipses as pages and figures."""
