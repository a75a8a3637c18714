prayer: Shalat Kami
