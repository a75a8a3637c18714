"""One module for each screen, with the template of the same name."""
