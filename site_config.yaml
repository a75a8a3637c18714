# A sample almanac, from Banda Aceh to Merauke. `make site` builds it.
# Every key is explained in docs/configuration.md. Only `years` and `locations` are required.

title: Almanak Falak
publisher:
  name: Lembaga Falakiyah (contoh)
  # address: ...
  # logo: logo.png
  # colour: "#0f5c4d"

# Where the site will be published. The sitemap and the certificates' QR codes need it.
base_url: https://example.org/almanak/
languages: [id, en]        # the first is served at the root
years: [this, next]        # or 2027, [2027, 2028], 2027-2030

qibla: {model: ellipsoid, kaaba: hambali}
prayer: {method: kemenag}
calendar:
  criterion: government
  announced:               # an official decision beats the computation
    1447-09: 2026-02-19
    1447-10: 2026-03-21

locations:
  - Kota Banda Aceh        # a name or code in the gazetteer
  - Kota Pontianak
  - Kota Bandung
  - Kota Semarang
  - name: Masjid Kampus 2 UIN Mataram
    latitude: 8° 36' 36" LS
    longitude: 116° 6' 0.17" BT
    elevation: 20          # metres
    timezone: WITA
    regency: Kota Mataram
  - Kota Makassar
  - Kota Ambon
  - Kabupaten Merauke

certificates:
  - number: 001/AK/2026
    sample: true           # prints CONTOH across it
    place: Masjid Kampus 2 UIN Mataram
    address: Kota Mataram, Nusa Tenggara Barat
    measured: 2026-11-06 10:00
    method: theodolite
    instruments: [Teodolit, GPS]
    team: [Pengukur 1, Pengukur 2]
    witnesses: [Saksi 1, Saksi 2]
    signatory: {name: Nama Ketua, title: Ketua}
