"""Eclipses as pages, and as rows and figures that the books and the home page share."""
