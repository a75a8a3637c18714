title: Langkah perhitungan
description: "Arah kiblat {place}, waktu rashdul kiblat, dan azimut Matahari, dihitung manual dengan semua angkanya."
lead: Ikuti dengan kalkulator ilmiah dalam mode derajat. Tiap baris memuat rumus, rumus yang telah diisi angka, dan hasilnya.
part:
  qibla: Arah kiblat
  rashd: "Rashdul kiblat {date}"
  sun: "Azimut Matahari {date} pukul {time}"
  date: Konversi tanggal (tahwil) menurut hisab urfi
stage:
  given: Data
  sphere: Pada bola
  geocentric: Perhitungan ulang dengan lintang geosentris
  ellipsoid: Perhitungan ulang pada elipsoid
  u_form: Sekali hitung (taqribi), bentuk U
  p_form: Hitungan yang sama, bentuk P
  refinement: Perhitungan ulang (iterasi)
  sun: Hitungan manual
  almanac: Nilai almanak
  reduced: Metode Vincenty
  round: Iterasi
  geodesic: Hasil pada elipsoid
  hijri_days: Jumlah hari sejak 1 Muharam 1 H
  gregorian_days: Jumlah hari sejak awal tahun 1 M
  to_gregorian: Menjadi tanggal Masehi
  to_hijri: Menjadi tanggal Hijriah
  week: Hari dan pasaran
note:
  signs: Utara dan timur bernilai positif.
  noon_data: Utara dan timur bernilai positif. Data dari efemeris diambil pada pukul 12:00 waktu daerah.
  sphere: arccot x sama dengan arctan(1/x). B positif diukur dari utara, B negatif dari selatan, ke sisi tempat Ka’bah berada.
  geocentric: Rumus yang sama, dengan kedua lintang diukur dari pusat Bumi. Inilah nilai almanak.
  ellipsoid: Rumus yang sama, dengan lintang reduksi dan selisih bujur yang dikoreksi. Metode Vincenty mencari koreksi itu dengan iterasi. Inilah nilai almanak.
  reduced: Iterasi dimulai dari ω = C, dan diulang sampai ω berubah kurang dari 0,01″. Dalam makalah Vincenty, C ditulis L, ω ditulis λ, β ditulis U, dan K ditulis C.
  geodesic: Rumus bola dipakai lagi, dengan lintang reduksi dan ω terakhir. Inilah nilai almanak.
  antipode: Di dekat antipoda Ka’bah, iterasi Vincenty lambat atau gagal, sehingga koreksinya diambil dari metode Karney. Inilah nilai almanak.
  hijri_days: ⌊x⌋ berarti x dibulatkan ke bawah. Satu daur berisi 30 tahun; tahun kabisatnya ke-2, 5, 7, 10, 13, 15, 18, 21, 24, 26, dan 29. Umur bulannya 30 dan 29 hari berselang-seling.
  gregorian_days: ⌊x⌋ berarti x dibulatkan ke bawah. Satu siklus berisi 4 tahun, dan tahun keempatnya selalu dihitung kabisat; kelebihannya diperhitungkan dalam koreksi Gregorius.
  epochs: Tanggal 1 Muharam 1 H didahului 227016 hari Masehi. Koreksi Gregorius adalah 13 hari dari Maret 1900 sampai Februari 2100.
  week: "Sisa bagi 7: 1 Jumat, 2 Sabtu, 3 Ahad, 4 Senin, 5 Selasa, 6 Rabu, 0 Kamis. Sisa bagi 5: 1 Legi, 2 Pahing, 3 Pon, 4 Wage, 0 Kliwon."
  u_form: Hasil arccos dapat bertanda positif atau negatif. Pakailah hasil yang terjadi saat Matahari di atas ufuk.
  p_form: Inilah bentuk dalam buku pedoman Kemenag. Hasilnya sama.
  refinement: Langkah yang sama diulang, dengan φ tempat apa adanya, serta δ dan e dari efemeris pada waktu yang baru diperoleh.
  never: Dengan δ ini lintasan Matahari tidak memotong garis itu, sehingga rashdul kiblat tidak terjadi.
  night: Pada hari ini Matahari memotong garis itu saat di bawah ufuk, sehingga tidak ada bayangan.
  almanac_rashd: Diulang sampai hasilnya tidak berubah lagi. Selisih rotasi Bumi terhadap jam (UT1 − UTC), yang kini kurang dari sedetik tetapi sebelum 1972 mencapai 45 detik, juga diperhitungkan.
  sun_azimuth: B positif diukur dari utara, B negatif dari selatan; ke timur selama t negatif, dan sesudahnya ke barat.
  sun_down: Matahari berada di bawah ufuk, sehingga tidak dapat dibidik pada waktu ini.
  almanac_sun: Dengan δ dan e pada detik itu, rotasi Bumi yang sebenarnya (UT1 − UTC), dan paralaks Matahari. Putaran diukur dari Matahari, searah jarum jam.
latitude: Lintang tempat
longitude: Bujur tempat
kaaba_latitude: Lintang Ka’bah
kaaba_longitude: Bujur Ka’bah
longitude_difference: Selisih bujur
angle_from_meridian: Sudut dari utara atau selatan
on_meridian: Tepat utara atau selatan, karena semeridian
qibla: Azimut kiblat
arc: Busur ke Ka’bah
distance: Jarak
distance_short_cut: Jarak menurut cara ringkas, satu mil laut tiap menit busur
axis_ratio: Nisbah sumbu elipsoid
geocentric_latitude: Lintang geosentris tempat
kaaba_geocentric_latitude: Lintang geosentris Ka’bah
reduced_latitude: Lintang reduksi tempat
kaaba_reduced_latitude: Lintang reduksi Ka’bah
longitude_excess: Koreksi selisih bujur
auxiliary_longitude: Selisih bujur terkoreksi
geodesic_distance: Jarak sepanjang garis geodesik
flattening: Penggepengan
equatorial_radius: Jari-jari khatulistiwa
auxiliary_arc: Busur pada bola bantu
equator_azimuth: Azimut garis geodesik di khatulistiwa
midpoint: Kosinus dua kali busur dari khatulistiwa ke titik tengah
coefficient: Koefisien
arc_correction: Koreksi busur
date:
  day: Tanggal
  month: Bulan
  year: Tahun
  cycles: Daur yang telah genap
  fours: Siklus yang telah genap
  years: Tahun yang telah genap sesudahnya
  leap_years: Tahun kabisat di antaranya
  month_days: Jumlah hari bulan-bulan sebelumnya
  hijri_days: Jumlah hari Hijriah
  gregorian_days: Jumlah hari Masehi
  correction: Koreksi Gregorius
  days_left: Sisa hari
  day_of_year: Urutan hari dalam tahun itu
  weekday: Hari
  pasaran: Pasaran
  caveat: Hisab urfi hanya pendekatan, dan dapat berselisih satu atau dua hari dari kalender yang mengikuti hilal. Jangan dipakai untuk menentukan waktu ibadah.
zone_meridian: Bujur daerah
zone_correction: Koreksi waktu daerah
offset: Beda azimut
plane: Azimut garis bayangan
from_north_west: Dari utara ke barat
from_north_east: Dari utara ke timur
declination: Deklinasi, dari efemeris
declination_given: Deklinasi, dari pengguna
declination_buruj: Deklinasi, menurut kaidah buruj
signs: Jumlah buruj, dari bulan
sun_longitude: Bujur Matahari, dari tanggal
equation: Perata waktu, dari efemeris
equation_given: Perata waktu, dari pengguna
auxiliary: Sudut bantu
less_auxiliary: Sudut waktu dikurangi sudut bantu
no_root: Nilai ini di luar −1 sampai 1
hour_angle: Sudut waktu
hour_angle_size: Nilai mutlak sudut waktu
hour_angle_equator: Sudut waktu, di khatulistiwa
solar_time: Waktu hakiki (istiwa)
zone_time: Waktu daerah
side_a: Jarak Matahari dari kutub
side_b: Jarak tempat dari kutub
meridian_pass: Saat kulminasi (meridian pass)
almanac_time: Rashdul kiblat, waktu daerah
sighting_time: Waktu bidik
sun_altitude: Tinggi Matahari
sun_azimuth: Azimut Matahari
turn_to_north: Putaran ke utara sejati (teodolit)
turn_to_qibla: Putaran ke kiblat (teodolit, istiwa’aini)
mizwah: Azimut bayangan (mizwah)
