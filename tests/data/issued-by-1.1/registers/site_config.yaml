years: 2027
publisher: {name: Lembaga Contoh}
base_url: https://example.org/a/
locations: [Kota Padang]
certificates: [heading.csv, column.csv, comma.csv, cells.xlsx, signed.csv]
