"""Prayer schedules as pages and posters, and as formatted rows for the books and commands."""
