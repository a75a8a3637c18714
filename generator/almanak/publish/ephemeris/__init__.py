"""The hourly ephemeris as pages, CSV and a book."""
