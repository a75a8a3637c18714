title: Langkah perhitungan
description: "Arah kiblat {place}, waktu rashdul kiblat, dan azimut Matahari, dihitung manual dengan semua angkanya."
lead: Ikuti dengan kalkulator ilmiah dalam mode derajat. Tiap baris memuat rumus, rumus yang telah diisi angka, dan hasilnya.
part:
  qibla: Arah kiblat
  rashd: "Rashdul kiblat {date}"
  sun: "Azimut Matahari {date} pukul {time}"
stage:
  given: Data
  sphere: Pada bola
  geocentric: Diperhalus dengan lintang geosentris
  ellipsoid: Diperhalus ke elipsoid
  u_form: Sekali hitung (taqribi), bentuk U
  p_form: Hitungan yang sama, bentuk P
  refinement: Diperhalus (hakiki)
  sun: Hitungan manual
  almanac: Nilai almanak
note:
  signs: Utara dan timur bernilai positif.
  noon_data: Utara dan timur bernilai positif. Data dari efemeris diambil pada pukul 12:00 waktu daerah.
  sphere: arccot x sama dengan arctan(1/x). B positif diukur dari utara, B negatif dari selatan, ke sisi tempat Ka’bah berada.
  geocentric: Rumus yang sama, dengan kedua lintang diukur dari pusat Bumi. Inilah nilai almanak.
  ellipsoid: Rumus yang sama, dengan lintang reduksi dan selisih bujur yang sedikit diperlebar. Metode Vincenty mencari pelebaran itu dengan iterasi. Inilah nilai almanak.
  u_form: Nilai arccos mempunyai dua tanda. Yang dipakai hanya tanda yang menempatkan Matahari di atas ufuk.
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
axis_ratio: Nisbah sumbu elipsoid
geocentric_latitude: Lintang geosentris tempat
kaaba_geocentric_latitude: Lintang geosentris Ka’bah
reduced_latitude: Lintang reduksi tempat
kaaba_reduced_latitude: Lintang reduksi Ka’bah
longitude_excess: Pelebaran, hasil iterasi
auxiliary_longitude: Selisih bujur yang diperlebar
geodesic_distance: Jarak sepanjang garis geodesik
zone_meridian: Bujur daerah
zone_correction: Koreksi waktu daerah
offset: Beda azimut
plane: Azimut garis bayangan
from_north_west: Dari utara ke barat
from_north_east: Dari utara ke timur
declination: Deklinasi, dari efemeris
declination_given: Deklinasi, sesuai masukan
declination_buruj: Deklinasi, menurut kaidah buruj
signs: Jumlah buruj, dari bulan
sun_longitude: Bujur Matahari, dari tanggal
equation: Perata waktu, dari efemeris
equation_given: Perata waktu, sesuai masukan
auxiliary: Sudut bantu
less_auxiliary: Sudut waktu dikurangi sudut bantu
no_root: Nilai ini di luar −1 sampai 1
hour_angle: Sudut waktu
hour_angle_size: Sudut waktu tanpa tandanya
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
