"""The crescent's figures in words."""
