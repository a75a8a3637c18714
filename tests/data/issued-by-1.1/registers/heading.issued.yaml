# Sertifikat yang sudah terbit. Simpan berkas ini bersama registernya.
# Certificates as they were issued. Keep this file beside their register.
- number: 001/AK/2026
  place: Masjid Contoh
  measured: 2026-03-02
  issued: {place: Padang, date: 2026-03-03}
  latitude: 0° 57' 00.00" N
  longitude: 100° 21' 36.00" E
  timezone: Asia/Jakarta
  qibla: {model: ellipsoid, kaaba: hambali, ellipsoid: wgs84}
  azimuth: 293° 41' 58.40"
  hijri: 1447-09-12
  language: id
  issuer: {name: Lembaga Contoh}
