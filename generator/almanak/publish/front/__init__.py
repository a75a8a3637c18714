"""The pages that lead to all others: home, provinces, and the front page of each place."""
