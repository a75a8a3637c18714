"""Qibla certificates, and the public pages that verify them."""
