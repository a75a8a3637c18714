title: Efemeris
lead: Data Matahari dan Bulan jam demi jam, sebagai bahan hisab arah kiblat, waktu salat, dan awal bulan.
day_title: Efemeris {date}
day_description: Data Matahari dan Bulan tiap jam, 0–24 UT, pada {date}.
book_title: Efemeris {year}
book_subtitle: Data Matahari dan Bulan tiap jam
days: Tanggal
csv: Data {year} (CSV)
pdf: Buku {year} (PDF)
reading: Cara membaca
hour: {name: Jam UT, short: UT}
hours: Jam dalam tabel adalah UT (UTC). Jam 0 sama dengan pukul 07:00 WIB, 08:00 WITA, dan 09:00 WIT.
interpolation: "Untuk saat di antara dua jam, pakai interpolasi: nilai = A + (B − A) × menit/60, dengan A data jam sebelumnya dan B data jam sesudahnya. Bila sudut melewati 360°, tambahkan dahulu 360° pada B."
frames: Semua nilai geosentris. Bujur dan lintang ekliptika Matahari bersifat geometris, terhadap ekuinoks rata-rata; koordinat lainnya adalah posisi tampak (apparent).
credit: Susunan kolom mengikuti Ephemeris Hisab Rukyat Kementerian Agama RI. Angkanya dihitung sendiri dari efemeris JPL {ephemeris}, sehingga dapat berselisih beberapa detik busur; ini bukan terbitan Kementerian Agama.
sun:
  title: Matahari
  ecliptic_longitude_deg:
    name: Bujur ekliptika
    short: Bujur
    meaning: Geometris, dari ekuinoks rata-rata. Bujur tampak, yang menentukan ijtimak, berselisih sampai 40″ karena aberasi dan nutasi.
  ecliptic_latitude_arcsec:
    name: Lintang ekliptika
    short: Lintang
    meaning: Jarak dari ekliptika; paling besar sekitar 1″.
  right_ascension_deg:
    name: Asensio rekta tampak
    short: AR
    meaning: Diukur sepanjang ekuator langit dari titik Aries, dalam derajat.
  declination_deg:
    name: Deklinasi tampak
    short: Deklinasi
    meaning: δ, jarak dari ekuator langit. Positif di utara.
  distance_au:
    name: Jarak geosentris
    short: Jarak
    meaning: Dalam satuan astronomi (149.597.870,7 km).
  semidiameter_arcsec:
    name: Semidiameter
    short: SD
    meaning: Jari-jari piringan Matahari.
  obliquity_deg:
    name: Kemiringan ekliptika
    short: Kemiringan
    meaning: Sudut sejati antara ekliptika dan ekuator, termasuk nutasi.
  equation_of_time_s:
    name: Perata waktu
    short: e
    meaning: e, waktu hakiki dikurangi waktu pertengahan. Matahari berkulminasi pukul 12 − e waktu pertengahan setempat.
moon:
  title: Bulan
  longitude_deg:
    name: Bujur tampak
    short: Bujur
    meaning: Diukur sepanjang ekliptika dari ekuinoks sejati.
  latitude_deg:
    name: Lintang tampak
    short: Lintang
    meaning: Jarak dari ekliptika. Positif di utara.
  right_ascension_deg:
    name: Asensio rekta tampak
    short: AR
    meaning: Diukur sepanjang ekuator langit dari titik Aries, dalam derajat.
  declination_deg:
    name: Deklinasi tampak
    short: Deklinasi
    meaning: Jarak dari ekuator langit. Positif di utara.
  horizontal_parallax_deg:
    name: Paralaks horizontal
    short: HP
    meaning: Beda tinggi Bulan di ufuk bila dilihat dari pusat Bumi dan dari permukaannya di khatulistiwa.
  semidiameter_arcsec:
    name: Semidiameter
    short: SD
    meaning: Jari-jari piringan Bulan.
  bright_limb_angle_deg:
    name: Sudut tepi terang
    short: Tepi terang
    meaning: Arah titik tengah tepi yang bercahaya, dari utara langit ke timur.
  illuminated_fraction:
    name: Fraksi iluminasi
    short: Iluminasi
    meaning: Bagian piringan yang bercahaya, dari 0 (bulan baru) sampai 1 (purnama).
