"""Rashdul kiblat: the moments at which a shadow shows the qibla."""
