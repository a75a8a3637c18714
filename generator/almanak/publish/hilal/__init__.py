"""Hilal reports, diagrams and maps."""
