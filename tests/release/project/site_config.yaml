# A sample that uses every key. The figures are made up to differ from the defaults.
version: 1
title: Almanak Contoh
publisher:
  name: Lembaga Falakiyah (contoh)
  address: Jalan Contoh No. 1, Semarang
  logo: logo.svg
  colour: "#1d4e89"
base_url: https://example.org/almanak/
former_base_url: [https://example.org/lama/]
languages: [id, en]
years: 2027
ephemeris: de421.bsp
gazetteer: big-2013
qibla: {model: sphere, kaaba: izzuddin, ellipsoid: wgs84}
prayer:
  method: kemenag
  asr: standard
  high_latitude: seventh
  polar: nearest-day
  highlands: false
  imsak_before_fajr: 12
  margins: 3
  markaz: seat
calendar:
  criterion: mabims
  min_altitude: 3,5
  min_elongation: 6.5
  min_age: 8
  place: Kota Sabang
  announced:
    1448-09: 8 Februari 2027
  holidays: false
  dates:
    - {date: 20 Syakban, name: Haul contoh}
    - {date: 2027-06-28, days: 3, name: Libur contoh, kind: holiday}
exports: [csv, json, xlsx, ics, mawaqit, mawaqit-standard]
print:
  editions: [pocket, booklet, wall, regional, ephemeris]
  size: a5
  paper: f4
  bleed: 3
  crop_marks: ya
  main_town: Masjid Contoh
  engine: auto

locations:
  - name: Masjid Contoh
    slug: contoh
    latitude: 8° 36' 36" LS
    longitude: 116° 6' 0.17" BT
    elevation: 20 mdpl
    timezone: WITA
    regency: Kota Mataram
    qibla:
      model: ellipsoid
      kaaba: {latitude: 21.4225, longitude: 39.8262}
      ellipsoid: {a: 6378160, inverse_flattening: 298.25}
    prayer:
      method: mwl
      asr: hanafi
      dip: true
      night: true
      istiwa: true
      fajr_altitude: -19
      isha_altitude: -17.5
      horizon_altitude: -1.2
      duha_altitude: 5
      rounding: down
      margins: {fajr: 1, sunrise: -2, duha: 3, dhuhr: 4, asr: 5, maghrib: 6, isha: 7}
      adjustments: {imsak: -1, fajr: 1, sunrise: -3, duha: 2, dhuhr: 3, asr: 4, maghrib: 5, isha: 6}
      iqamah:
        fajr: 15
        dhuhr: 10
        asr: 11
        maghrib: 7
        isha: "20:30"
        ramadan: {maghrib: 15}
        friday: {dhuhr: "13:00"}
  - file: masjid.csv
    timezone: WIB
    regency: Kota Semarang
    prayer: {isha_after_maghrib: 75}
  - file: masjid.xlsx
    sheet: Musala
  - file: titik.geojson
    columns: {name: Objek, elevation: none}
  - Kota Semarang
  - province: Kalimantan Utara
  - districts: Kota Sabang
  - {name: Utara, coordinates: "69.65, 18.96", timezone: Europe/Oslo}
  - {name: Di Kakbah, coordinates: "21 25 21.17 N, 39 49 34.56 E", timezone: Asia/Riyadh}

certificates:
  - file: pinned.yaml
  - {file: register.xlsx, sheet: Register}
  - number: 006/AK/2026
    place: Kota Semarang
    measured: 2026-11-30 09:30
    issued: {place: Semarang}
