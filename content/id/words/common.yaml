language: Indonesia
direction: ltr
decimal_mark: ","
group_mark: "."
months: [Januari, Februari, Maret, April, Mei, Juni, Juli, Agustus, September, Oktober, November, Desember]
months_short: [Jan, Feb, Mar, Apr, Mei, Jun, Jul, Agu, Sep, Okt, Nov, Des]
weekdays: [Senin, Selasa, Rabu, Kamis, Jumat, Sabtu, Ahad]
weekdays_short: [Sen, Sel, Rab, Kam, Jum, Sab, Ahd]
hijri_months: [Muharam, Safar, Rabiulawal, Rabiulakhir, Jumadilawal, Jumadilakhir, Rajab, Syakban, Ramadan, Syawal, Zulkaidah, Zulhijah]
hijri_months_short: [Muh, Saf, R.Aw, R.Ak, J.Aw, J.Ak, Raj, Syb, Ram, Syw, Zkd, Zhj]
date: "{day} {month} {year}"
day_and_month: "{day} {month}"
weekday_and_date: "{weekday}, {date}"
hijri_date: "{day} {month} {year} H"
hijri_month: "{month} {year} H"
north: LU
south: LS
east: BT
west: BB
span_hours: "{hours}j{minutes}m{seconds}d"
span_minutes: "{minutes}m{seconds}d"
latitude: Lintang
longitude: Bujur
elevation: Ketinggian
time_zone: Zona waktu
