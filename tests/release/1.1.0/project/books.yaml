# The least that makes every kind of PDF.
publisher: {name: Lembaga Falakiyah (contoh), address: Jalan Contoh No. 1, logo: logo.svg}
base_url: https://example.org/almanak/
years: 2027
calendar: {dates: [{date: 20 Syakban, name: Haul contoh}]}
print: {editions: [pocket, booklet, wall, regional, ephemeris], bleed: 3, crop_marks: true}
locations:
  - {name: Kota Semarang, prayer: {iqamah: {fajr: 15, friday: {dhuhr: "12:30"}}}}
  - {name: Utara, coordinates: "69.65, 18.96", timezone: Europe/Oslo}
certificates: [{file: pinned.yaml}, {file: register.xlsx}]
withdrawn: {003/AK/2025: {date: 2025-06-03}}
