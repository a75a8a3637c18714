"""Rashdul kiblat: monthly tables, seasons, yearly transits and constructions."""
