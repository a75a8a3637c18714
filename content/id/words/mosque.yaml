title: Untuk masjid
night:
  mid_night: Tengah malam
  last_third: Sepertiga akhir
  note: >-
    Tengah malam dan awal sepertiga malam terakhir berlaku untuk malam yang dimulai pada petang tanggal itu.
    Malam dihitung dari Magrib sampai Subuh, tanpa ihtiyat.
perpetual:
  title: Jadwal salat abadi
  about: Satu lembar yang berlaku setiap tahun, siap dicetak dan ditempel.
  description: Jadwal salat sepanjang masa untuk {place}, dalam satu lembar.
  lead: Berlaku setiap tahun · {zone}
  how: >-
    Setiap baris memuat waktu paling lambat dari jadwal harian {first}–{last} (satu daur kabisat) untuk
    tanggal-tanggal itu; untuk Imsak dan terbit, yang paling awal.
  error: >-
    Selisih terbesar dari jadwal harian tersebut {minutes} menit, selalu ke arah yang aman. Pada tahun lain,
    pembulatan dapat menggesernya satu menit lagi.
  fast: Mulailah berpuasa pada waktu Imsak, sebab fajar dapat terbit sebelum Subuh yang tercantum.
  ramadan: Selama Ramadan, tambahkan {minutes} menit pada {prayer}.
  summer_time: Semua waktu dalam {zone}; saat jam dimajukan, tambahkan selisihnya.
istiwa:
  title: Jam istiwa {year}
  about: Selisih harian terhadap jam biasa, untuk menyetel jam istiwa.
  description: Selisih jam istiwa terhadap jam biasa di {place} untuk setiap hari pada {year}.
  lead: Jam istiwa (waktu hakiki) menunjukkan pukul 12:00 tepat saat Matahari melintasi meridian tempat ini.
  how: Untuk memperoleh jam istiwa, tambahkan angka dalam tabel (menit:detik) pada jam biasa ({zone}).
  example: "Contoh: pada {date} selisihnya {difference}, sehingga pukul 12:00:00 sama dengan pukul {time} istiwa."
  formula: >-
    Selisih = perata waktu + (bujur tempat − bujur daerah) ÷ 15, dihitung pada tengah hari. Dalam sehari selisih
    berubah paling banyak 30 detik.
  timetable: Jadwal salat {month} {year} dalam jam istiwa
  rounding: Waktu dalam jadwal biasa diubah ke jam istiwa, lalu dibulatkan ke atas; Imsak dan terbit ke bawah.
  difference: Selisih istiwa
