"""Measuring the qibla on site: what each instrument needs."""
