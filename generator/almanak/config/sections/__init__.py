"""Each module here reads one section of the configuration."""
