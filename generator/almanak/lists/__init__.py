"""This package finds a table's headings and reads its rows, for lists of places and registers alike."""
