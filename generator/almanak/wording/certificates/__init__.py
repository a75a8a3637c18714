"""What a certificate states, in words and as a record."""
