"""The version of Almanak Falak."""

__version__ = "1.1.0"
