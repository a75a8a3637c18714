"""Text that stays text when a spreadsheet opens a CSV file."""


def inert(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula; an apostrophe before it makes it text."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
