"""The printed editions: pocket book, booklet, wall calendar and regional volume."""
