"""This package checks values against a schema, and gathers the findings."""
