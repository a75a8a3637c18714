# The edition that the release left in the output folder. Masjid Lama has since been renamed.
base_url: https://example.org/almanak/
years: 2026
locations:
  - Kota Semarang
  - Kota Ambon
  - {name: Masjid Contoh, slug: contoh, latitude: 8 36 36 LS, longitude: 116 6 0.17 BT}
  - {name: Masjid Lama, coordinates: "-7.85, 110.36"}
certificates:
  - {file: register.xlsx, sheet: Register}
