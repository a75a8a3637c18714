skip: Langsung ke isi
site: Menu utama
more: Halaman lain
languages: Bahasa
place: Halaman tempat ini
months: Pilih bulan
years: Pilih tahun
pager: Sebelumnya dan berikutnya
home: Tempat
calendar: Kalender
hilal: Hilal
eclipses: Gerhana
ephemeris: Efemeris
calculator: Kalkulator
compass: Kompas Matahari
guide: Panduan
books: Buku
today: Hari ini
prayer: Salat
qibla: Kiblat
rashd: Rashdul kiblat
survey: Pengukuran
colophon: "Dihitung dengan Almanak Falak {version} dari efemeris JPL {ephemeris}."
caveat: Tanggal Hijriah hasil hisab adalah prakiraan; penetapannya ada pada pihak yang berwenang.
