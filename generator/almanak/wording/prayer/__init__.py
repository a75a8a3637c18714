"""Prayer schedules and methods in words."""
