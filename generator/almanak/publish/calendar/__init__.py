"""Calendar pages, and the comparison of criteria."""
