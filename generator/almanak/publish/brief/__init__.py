"""Brief places: their front page, and the one page on which any month of theirs is read."""
