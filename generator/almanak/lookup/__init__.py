"""The typed functions that `almanak` exports and the look-up commands print."""
