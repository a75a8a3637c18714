"""Languages, notation, and each topic's figures as words, for pages, books and commands alike."""
