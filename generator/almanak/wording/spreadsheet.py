"""Text that stays text when a spreadsheet opens a CSV file."""


def inert(text: str) -> str:
    """Put an apostrophe before a text that starts like a formula, which a spreadsheet would otherwise run."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
