"""A place's qibla: its page, diagram and map, the survey pages, and the worked steps."""
