"""Rashdul kiblat moments, seasons and constructions in words."""
