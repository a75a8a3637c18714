# The first edition, which had another address, method and slug, and a place that has since been removed.
publisher: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
base_url: https://example.org/lama/
years: 2025
prayer: {method: mwl}
calendar: {criterion: mabims}
print: {editions: none}
locations:
  - Kota Ternate
  - {name: Masjid Contoh, slug: contoh-lama, latitude: 8 36 36 LS, longitude: 116 6 0.17 BT}
certificates:
  - {file: register.xlsx, sheet: Register}
  # This record is lost with its configuration. Only the published record and the issued copies still have it.
  - {number: 005/AK/2025, place: Masjid Hilang, latitude: 6 54 LS, longitude: 107 36 BT, measured: 2025-07-01 09:30}
