"""Hijri calendars."""
