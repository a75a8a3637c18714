"""Prayer schedules as pages and posters."""
