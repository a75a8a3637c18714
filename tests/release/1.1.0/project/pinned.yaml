- number: 001/AK/2026
  place: Masjid Contoh
  address: Kota Mataram
  measured: 2026-11-06 10:00
  method: theodolite
  instruments: [Teodolit, GPS]
  team: [Pengukur 1, Pengukur 2]
  witnesses: [Saksi 1]
  signatory: {name: Nama Ketua, title: Ketua, id: NIP 000}
  issued: {place: "", date: ""}
  sample: true
  # As issued. Later settings cannot change these.
  latitude: 8° 36' 36.00" S
  longitude: 116° 06' 00.17" E
  timezone: Asia/Makassar
  qibla: {model: ellipsoid, kaaba: hambali, ellipsoid: wgs84}
  azimuth: 293° 25' 51.43"
  hijri: '1448-05-26'
  language: id
  issuer: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
- number: 002/AK/2026
  place: Kota Banda Aceh
  address: ""
  measured: '2026-02-18'
  method: ""
  instruments: []
  team: [Pengukur 1]
  witnesses: []
  signatory: {name: Nama Ketua, title: ""}
  issued: {place: "", date: ""}
  sample: true
  # As issued. Later settings cannot change these.
  latitude: 5° 33' 00.18" N
  longitude: '+95.31783'
  timezone: Asia/Jakarta
  qibla: {model: geocentric, kaaba: djambek, ellipsoid: wgs84}
  azimuth: 292° 01' 38.64"
  hijri: '1447-08-30'
  language: en
  issuer: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
