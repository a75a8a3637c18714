"""This package sets a configuration against what its project has published."""
