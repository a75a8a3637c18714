# The release pins these records with `almanak certificate`. Its settings differ from the project's on
# purpose, so a certificate that followed the project's settings would state other figures.
publisher: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
languages: [id, en]
years: 2026
locations:
  - {name: Masjid Contoh, latitude: 8 36 36 LS, longitude: 116 6 0.17 BT}
  - Kota Banda Aceh
certificates:
  - number: 001/AK/2026
    sample: true
    place: Masjid Contoh
    address: Kota Mataram
    measured: 2026-11-06 10:00
    method: teodolit
    instruments: [Teodolit, GPS]
    team: [Pengukur 1, Pengukur 2]
    witnesses: [Saksi 1]
    signatory: {name: Nama Ketua, title: Ketua, id: NIP 000}
  - number: 002/AK/2026
    sample: true
    place: Kota Banda Aceh
    measured: 2026-02-18
    language: en
    qibla: {model: geocentric, kaaba: djambek}
    team: [Pengukur 1]
    signatory: Nama Ketua
