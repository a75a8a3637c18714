"""This package reads the places, and gives each its address."""
