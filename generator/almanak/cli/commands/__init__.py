"""Each command has a module here, which is imported only when it runs."""
