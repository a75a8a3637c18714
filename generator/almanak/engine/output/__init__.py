"""This package owns the output folder, and is its only writer."""
