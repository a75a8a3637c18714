"""This package reads certificates, from their records and from registers, and their withdrawals."""
