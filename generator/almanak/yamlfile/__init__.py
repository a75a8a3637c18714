"""This package reads YAML with its positions, and changes it in place. It knows nothing of almanacs."""
