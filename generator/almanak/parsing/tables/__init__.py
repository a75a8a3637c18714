"""Tables in the formats that offices have, as rows of text. `read.read_table` is the way in."""
