"""Places as people name and write them."""
