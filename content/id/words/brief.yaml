description: Jadwal salat hari ini, jadwal bulanan, imsakiyah, dan arah kiblat {place}.
unscripted: Jadwal salat tempat ini hanya tampil dengan JavaScript. Arah kiblatnya ada di bawah.
measure: Cara mengukurnya di lapangan
take: Baca, cetak, dan tampilkan
eclipse_places: Halaman ini hanya memuat {total} dari tempat-tempat dalam almanak ini.
tabs:
  month: Bulanan
nearby:
  tables: Lihat jadwal {place}, {distance} km dari sini; waktunya dapat berselisih beberapa menit.
  about: Tempat terdekat yang memuat data hilal, gerhana, dan langkah hitungan; {distance} km dari sini.

timetable:
  description: Jadwal salat bulanan dan imsakiyah, untuk dibaca dan dicetak.
  month: Jadwal Salat
  ramadan: Jadwal Imsakiyah
  print: Cetak
  no_place: Pilih tempat lebih dahulu untuk melihat jadwalnya.
  unloaded: Jadwal ini tidak dapat dimuat. Periksa sambungan internet Anda, atau cari lagi tempatnya.
  uncovered: Almanak ini tidak memuat jadwal untuk waktu yang diminta. Perhatikan bulan dan tahun jadwal di bawah ini.
  unscripted: Jadwal ini memerlukan JavaScript. Kembalilah ke halaman tempatnya untuk melihat arah kiblat.

directory:
  search: Cari nama atau yang terdekat
  regencies: Pilih kabupaten atau kota
  districts: Pilih kecamatan

near:
  button: Dekat saya
  private: Posisi Anda tidak dikirim ke mana pun.
  locating: Mencari posisi…
  poor: Posisi Anda dapat meleset {accuracy}. Nyalakan GPS agar urutannya tepat.
  refused: Izin lokasi ditolak. Izinkan di pengaturan peramban, atau ketik nama kecamatannya.
  unknown: Posisi tidak ditemukan. Nyalakan GPS, atau ketik nama kecamatannya.
  nearest: "{shown} yang terdekat dari {count} tempat."
