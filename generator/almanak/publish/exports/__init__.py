"""Prayer times as files for other programs."""
