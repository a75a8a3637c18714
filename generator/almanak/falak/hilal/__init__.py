"""The young crescent: where it stands at sunset, and what the criteria make of it."""
