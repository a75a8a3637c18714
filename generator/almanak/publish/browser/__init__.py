"""What the scripts in `templates/js/` read, and the pages that are made of them."""
