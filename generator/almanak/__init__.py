"""Almanak Falak: Islamic astronomical almanacs."""
