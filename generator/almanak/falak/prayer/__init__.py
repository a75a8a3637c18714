"""Prayer times: `settings` become `rules` at a place, and those give a `schedule`."""
