title: Hilal
description: Posisi hilal pada setiap awal bulan Hijriah, dengan hasil tiap kriteria dan petanya.
conjunction: Ijtimak
from_to: "{least} s.d. {greatest}"
no_setting: >-
  Tanda – berarti Matahari atau Bulan tidak terbenam pada hari itu, atau hilal belum ada sehingga zonanya tidak dihitung.
overview:
  altitude: Tinggi tampak
  elongation: Elongasi geo.
  note: Tinggi tampak dan elongasi geosentris adalah rentang se-Indonesia saat Matahari terbenam pada petang itu.
report:
  title: Hilal {month}
  description: Ijtimak, tinggi dan elongasi hilal, hasil tiap kriteria, dan peta visibilitas awal {month}.
  places_description: Data hilal awal {month} saat Matahari terbenam di {where}.
  predicted: Menurut kriteria {name}.
  announced: Menurut penetapan resmi.
  agreed: Semua kriteria sepakat
  parted: Hasil kriteria berbeda
  verdicts: Hasil tiap kriteria
  margin_note: Selisih dihitung untuk syarat penentu, di lokasi yang paling mendukung kriteria itu.
  indonesia: Di seluruh Indonesia
  ranges: Terendah dan tertinggi saat Matahari terbenam, di permukaan laut
  places: Di setiap tempat
  elsewhere: Tempat lain
  evening: Petang {date}
  world: Visibilitas di dunia
  world_note: >-
    Peluang hilal terlihat di langit cerah, menurut dua model yang disusun dari catatan pengamatan. Setiap peta
    mengikuti petang pada tanggal itu dari 180° BT ke barat sampai 180° BB.
place:
  title: Hilal {year}
  description: Ijtimak dan posisi hilal setiap awal bulan di {place} pada {year}.
  lead: Hilal pada petang hari ijtimak dan petang berikutnya, dilihat dari ketinggian {metres} m.
  lead_sea_level: Hilal pada petang hari ijtimak dan petang berikutnya, dihitung di muka laut.
  tested: Kriteria MABIMS menguji tinggi tampak pusat Bulan di muka laut, bukan tinggi piringan atas.
  at_sunset: Saat gurub
  report: Laporan lengkap dan peta
  no_sunset: Pada kedua hari ini Matahari tidak terbenam atau tidak terbit di sini.
quantities:
  sunset: Matahari terbenam
  moonset: Bulan terbenam
  lag_minutes: Mukuts (lama hilal)
  age_hours: Umur Bulan
  altitude_geocentric_deg: Tinggi geosentris (hakiki)
  altitude_topocentric_deg: Tinggi toposentris
  altitude_apparent_deg: Tinggi tampak
  altitude_mari_deg: Tinggi mar’i (piringan atas)
  altitude_sea_level_deg: Tinggi tampak, muka laut
  elongation_sea_level_deg: Elongasi geosentris, muka laut
  elongation_geocentric_deg: Elongasi geosentris
  elongation_topocentric_deg: Elongasi toposentris
  sun_azimuth_deg: Azimut Matahari
  moon_azimuth_deg: Azimut Bulan
  azimuth_difference_deg: Beda azimut
  illumination_percent: Iluminasi
  width_arcmin: Lebar sabit
  tilt_deg: Kemiringan
  yallop_zone: Zona Yallop
  odeh_zone: Zona Odeh
columns:
  place: Tempat
  quantity: Besaran
  setting: Terbenam
  altitude: Tinggi Bulan
  elongation: Elongasi
  azimuth: Azimut
  crescent: Hilal
  sun: Matahari
  moon: Bulan
  lag: Mukuts
  geocentric: Geo.
  topocentric: Topo.
  apparent: Tampak
  mari: Piringan atas
  sea_level: muka laut
  difference: Beda
  age: Umur
  illumination: Ilum.
  width: Lebar
  tilt: Miring
  zones: Zona Y/O
definitions:
  title: Arti setiap besaran
  sunset: >-
    Gurub adalah saat pusat Matahari berada 50′ di bawah ufuk, ditambah kerendahan ufuk bila penerbit
    mengisi ketinggian tempat; angka “muka laut” dihitung tanpa kerendahan ufuk, seperti yang diuji kriteria.
    Mukuts adalah selang dari gurub sampai Bulan terbenam. Umur dihitung sejak ijtimak, dan negatif sebelum ijtimak.
    Tanda ⁺¹ berarti lewat tengah malam.
  altitude: >-
    Tinggi geosentris (geo., hakiki) adalah tinggi pusat Bulan dari pusat Bumi. Tinggi toposentris (topo.) dilihat
    dari tempat pengamat, tanpa koreksi refraksi. Tinggi tampak menambahkan refraksi. Tinggi mar’i
    dalam buku-buku hisab adalah tinggi piringan atas, dengan refraksi, di atas ufuk mar’i. MABIMS menguji tinggi
    tampak pusat Bulan; NU menyebut batas 3° itu juga “mar’i”, tetapi yang diuji di sini bukan piringan atas. KHGT
    menguji tinggi geosentris, dan wujudul hilal menguji piringan atas.
  elongation: >-
    Elongasi adalah jarak sudut antara pusat Bulan dan pusat Matahari: geosentris dari pusat Bumi, yang dipakai
    MABIMS dan KHGT, atau toposentris dari tempat pengamat.
  others: >-
    Azimut, iluminasi, lebar, dan kemiringan semuanya toposentris. Beda azimut positif bila Bulan di sebelah kanan
    (utara) Matahari. Kemiringan 0° berarti hilal telentang; positif bila tanduknya condong ke kanan.
  zones: >-
    Zona Yallop (A–F) dan Odeh (A–D) menaksir peluang hilal terlihat: A dengan mata telanjang, huruf terakhir tidak
    terlihat sama sekali.
plain:
  predicted: "{first} diperkirakan jatuh pada {date}."
  announced: "{first} ditetapkan jatuh pada {date}."
  met: Pada petang {evening}, hilal sudah memenuhi kriteria {name} {where}, sehingga {before} berumur 29 hari.
  not_met: Pada petang {evening}, {why} dan kriteria {name} belum terpenuhi, sehingga {before} digenapkan menjadi 30 hari.
  only_met: Menurut hisab, pada petang {evening} hilal sudah memenuhi kriteria {name} {where}.
  only_not_met: Menurut hisab, pada petang {evening} {why} dan kriteria {name} belum terpenuhi.
  arithmetic: Kalender {name} menghitung umur bulan secara aritmetis, tanpa bergantung pada hilal.
  knife_edge: Selisihnya sangat tipis (kritis), sehingga hisab lain dapat memberi tanggal yang berbeda.
  where: {indonesia: di wilayah Indonesia, globe: di salah satu tempat di dunia, markaz: "di {place}"}
  why:
    below: hilal masih di bawah ufuk
    altitude: hilal masih terlalu rendah
    elongation: hilal masih terlalu dekat dengan Matahari
    age: Bulan masih terlalu muda
    unborn: ijtimak belum terjadi
    lag: Bulan terbenam terlalu awal
    before: ijtimak terjadi sesudah fajar di Selandia Baru
  met_elsewhere: kriteria terpenuhi di tempat lain
  sea_level: "Di muka laut, {date}: tinggi {altitude}, elongasi {elongation}"
  book_note: "MABIMS menguji keduanya di muka laut. Kritis: selisihnya sangat tipis."
rukyat:
  title: Rukyat hilal {month}
  description: Lembar pengamatan hilal di {place}.
  link: Lembar rukyat
  criterion: Kriteria {name}
  sun_place: Letak Matahari
  moon_place: Letak hilal
  position: Kedudukan hilal
  state: Keadaan hilal
  of_west: {north: "{angle} di utara titik barat", south: "{angle} di selatan titik barat"}
  of_sun: {north: "{angle} di utara Matahari", south: "{angle} di selatan Matahari"}
  tilt: {level: telentang, north: miring ke utara, south: miring ke selatan}
  unborn: Saat Matahari terbenam ijtimak belum terjadi, jadi belum ada hilal.
  set_first: Bulan terbenam lebih dulu daripada Matahari, jadi hilal tidak mungkin terlihat.
  no_setting: Pada hari ini Matahari atau Bulan tidak terbenam di sini.
  track: Posisi hilal, {date}
  track_next: Posisi hilal petang berikutnya, {date}
  next_note: Matahari terbenam {sunset}, Bulan terbenam {moonset}.
  track_note: Tinggi tampak pusat Bulan, dan azimut dari utara.
  height: Ufuk mar’i dari ketinggian {metres} m.
  at_sea_level: Dihitung di muka laut.
  altitude: Tinggi
  form:
    title: Laporan rukyat
    site: Lokasi dan tanggal
    watch: Waktu pengamatan (mulai–selesai)
    sun: Keadaan Matahari
    sky: Keadaan langit barat
    result: Hilal
    seen: terlihat / tidak terlihat
    when: Waktu dan lama terlihat
    means: Dilihat dengan
    aids: mata / teleskop / kamera
    observers: Perukyat (nama, tanda tangan)
    witnesses: Saksi (nama, tanda tangan)
worked:
  title: Langkah hisab hilal {month}
  description: Hisab hilal awal {month} di {place}, baris demi baris.
  lead: Hisab untuk petang {date}, baris demi baris seperti dalam buku hisab. Bulan lain dihitung dengan cara yang sama.
horizon:
  title: Ufuk barat saat Matahari terbenam
  note: Diagram menunjukkan tinggi tampak dan beda azimut sesuai skala; piringan diperbesar.
  label: "Hilal di ufuk barat. {summary}"
  sun: Matahari, azimut {azimuth}
  left: ← selatan
  right: utara →
maps:
  indonesia: "{quantity} saat Matahari terbenam, {date}"
  altitude_apparent_deg: Tinggi tampak hilal
  elongation_geocentric_deg: Elongasi geosentris
  world: Visibilitas hilal menurut {author}, petang {date}
  met: Kriteria MABIMS terpenuhi
  met_nowhere: Kriteria MABIMS terpenuhi (tidak ada di peta ini)
  limit: Batas MABIMS, {minimum}
  no_crescent: Bulan terbenam lebih dulu, atau belum ijtimak
  conjunction_line: Ijtimak tepat saat Matahari terbenam
zones:
  yallop:
    A: Mudah terlihat
    B: Terlihat bila cuaca sangat cerah
    C: Mungkin perlu dicari dengan alat optik
    D: Hanya dengan alat optik
    E: Tidak terlihat meskipun dengan teleskop
    F: Tidak terlihat, di bawah batas Danjon
  odeh:
    A: Terlihat dengan mata telanjang
    B: Dengan alat optik, mungkin juga tanpa alat
    C: Hanya dengan alat optik
    D: Tidak terlihat
stages:
  conjunction:
    title: 1. Ijtimak
    note: >-
      Interpolasi antara dua jam efemeris. Kedua bujur adalah bujur tampak; bujur geometris Matahari yang dicetak
      buku efemeris memberi hasil hingga sekitar 1½ menit lebih lambat.
  sunset:
    title: 2. Matahari terbenam (gurub)
    note: δ dan e diambil pada saat gurub itu sendiri, jadi perhitungannya tidak perlu diulang.
  hakiki:
    title: 3. Tinggi hakiki
    note: Asensio rekta dan deklinasi tampak pada saat gurub.
  mari:
    title: 4. Tinggi mar’i
    note: Piringan atas, di atas ufuk mar’i. Di bawah ufuk dipakai refraksi di ufuk.
  position:
    title: 5. Azimut dan elongasi
    note: Geosentris. Azimut diukur dari utara searah jarum jam.
  almanac:
    title: 6. Nilai almanak
    note: Dihitung pada elipsoid WGS 84, dengan memperhitungkan rotasi Bumi yang sebenarnya.
steps:
  hour: Jam penuh sebelum ijtimak, UTC
  sun_longitude: Bujur ekliptika Matahari
  moon_longitude: Bujur ekliptika Bulan
  sun_rate: Sabak Matahari, per jam
  moon_rate: Sabak Bulan, per jam
  conjunction_ut: Ijtimak, UTC
  offset: Selisih waktu daerah
  conjunction: Ijtimak, waktu daerah
  latitude: Lintang tempat
  longitude: Bujur tempat
  meridian: Bujur daerah
  elevation: Ketinggian tempat, meter
  dip: Kerendahan ufuk
  sun_altitude: Tinggi Matahari saat gurub
  sun_geocentric: Tinggi geosentris Matahari (ditambah paralaks)
  sun_declination: Deklinasi Matahari
  equation: Perata waktu
  sun_hour_angle: Sudut waktu Matahari
  sunset: Gurub, waktu daerah
  sun_ascension: Asensio rekta Matahari
  moon_ascension: Asensio rekta Bulan
  moon_declination: Deklinasi Bulan
  moon_hour_angle: Sudut waktu Bulan
  hakiki: Tinggi hakiki (geosentris)
  horizontal_parallax: Paralaks horizontal
  semidiameter: Semidiameter Bulan
  parallax: Paralaks
  limb: Tinggi piringan atas, tanpa koreksi refraksi
  refraction: Refraksi
  mari: Tinggi mar’i (piringan atas)
  sea_level: Tinggi tampak saat gurub di muka laut, yang diuji MABIMS
  sun_azimuth: Azimut Matahari
  moon_azimuth: Azimut Bulan
  azimuth_difference: Beda azimut
  elongation: Elongasi geosentris
  age: Umur Bulan
  topocentric: Tinggi toposentris, tanpa koreksi refraksi
  apparent: Tinggi tampak pusat Bulan
  elongation_topocentric: Elongasi toposentris
  lag_short_cut: Mukuts menurut cara ringkas buku hisab
  moonset: Bulan terbenam
  lag: Mukuts
