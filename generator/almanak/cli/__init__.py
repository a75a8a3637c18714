"""The `almanak` command."""
