"""Which pages, books and exports an almanac has. Each topic is one package, and `plan` lists them."""
