"""Text, numbers, dates, coordinates and tables as people write them."""
