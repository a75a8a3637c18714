"""The Hijri calendar and its criteria in words."""
