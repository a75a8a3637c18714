# The edition that the release left in the output folder.
base_url: https://example.org/almanak/
years: 2026
locations: [Kota Semarang, Kota Ambon]
