"""HTML to PDF, by WeasyPrint or by an installed browser. `interface` is all that a topic sees of either."""
