"""Redirects from the addresses that the almanac has left."""
