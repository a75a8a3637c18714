title: Panduan
lead: Arti angka-angka dalam almanak ini, dan cara memakainya di masjid.
foreword: Kata pengantar
untranslated: Halaman ini belum tersedia dalam bahasa Indonesia.
figures:
  north: Utara
  true_north: utara sejati
  east: timur
  west: barat
  e: T
  s: S
  w: B
  qibla: kiblat
  azimuth: UTSB 294°
  from_north: U-B 66°
  from_west: B-U 24°
  pole: kutub
  equator: khatulistiwa
  plumb: garis tegak
  place: tempat
  geodetic: "φ: lintang geodetis, yang dibaca GPS"
  geocentric: "φ′: lintang geosentris, dari pusat Bumi"
  stick: tongkat
  shadow: bayangan
  morning: titik pagi
  afternoon: titik sore
  way_a: "Cara A: ujung ke tongkat"
  way_b: "Cara B: tongkat ke ujung"
  at_90: Beda 90°
  at_45: Beda 45° atau 315°
  as_long: sama panjang
  sun: Matahari
  moon: Bulan
  earth: Bumi
  qibla_q: kiblat, Q = 294°
  turn: putar Q − A = 224°
  base: 200 cm ke barat
  northward: ke utara
  old_direction: arah lama
  old_row: saf lama
  new_row: saf baru
  shift: geser
  fixed: tetap
  indoors: di dalam
  yard: halaman
  front_wall: dinding depan
  back_wall: dinding belakang
  horizon: ufuk
  western_horizon: ufuk barat
  noon_shadow: bayangan tengah hari
  stick_length: setinggi tongkat
  crescent: hilal
  altitude: tinggi
  elongation: elongasi
  azimuth_difference: beda azimut
  solar: Gerhana Matahari
  lunar: Gerhana Bulan
  umbra: umbra
  penumbra: penumbra
