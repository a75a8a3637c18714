"""This package reads tables in the formats that offices have. `read.read_table` is the way in."""
