# Sertifikat yang sudah terbit. Simpan berkas ini bersama registernya.
# Certificates as they were issued. Keep this file beside their register.
- number: 005/AK/2026
  place: Masjid Contoh
  measured: 2026-03-02
  issued: {place: Padang, date: 2026-03-03}
  latitude: 7° 51' 00.00" S
  longitude: 110° 21' 36.00" E
  timezone: Asia/Jakarta
  qibla: {model: ellipsoid, kaaba: hambali, ellipsoid: wgs84}
  azimuth: 294° 35' 56.87"
  hijri: 1447-09-12
  language: id
  issuer: {name: Lembaga Contoh}
