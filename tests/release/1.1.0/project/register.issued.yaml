# Sertifikat yang sudah terbit. Simpan berkas ini bersama registernya.
# Certificates as they were issued. Keep this file beside their register.
- number: 003/AK/2025
  place: Masjid Register
  measured: 2025-05-01 09:00
  method: compass
  team: [Pengukur 1, Pengukur 2]
  signatory: {name: Nama Ketua}
  issued: {place: Mataram, date: 2025-05-02}
  latitude: 8° 34' 48.00" S
  longitude: 116° 06' 36.00" E
  timezone: Asia/Makassar
  qibla: {model: ellipsoid, kaaba: hambali, ellipsoid: wgs84}
  azimuth: 293° 25' 27.73"
  hijri: 1446-11-03
  language: id
  issuer: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
- number: 004/AK/2025
  place: Masjid Register
  measured: 2025-06-02 10:00
  method: theodolite
  team: [Pengukur 1, Pengukur 2]
  signatory: {name: Nama Ketua}
  issued: {place: Mataram, date: 2025-06-03}
  latitude: 8° 35' 24.00" S
  longitude: 116° 07' 12.00" E
  timezone: Asia/Makassar
  qibla: {model: ellipsoid, kaaba: hambali, ellipsoid: wgs84}
  azimuth: 293° 25' 25.40"
  hijri: 1446-12-06
  language: id
  issuer: {name: Lembaga Lama (contoh), address: Jalan Lama No. 2}
