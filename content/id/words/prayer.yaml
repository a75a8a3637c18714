times:
  imsak: Imsak
  fajr: Subuh
  sunrise: Terbit
  duha: Duha
  dhuhr: Zuhur
  asr: Asar
  maghrib: Magrib
  isha: Isya
date: Tanggal
weekday: Hari
zone_from: "mulai {date} {zone}"

overview:
  title: Jadwal salat
  description: "Jadwal salat bulanan, imsakiyah, dan cara menghitungnya untuk {place}."
  lead: "Pilih bulan. Waktu dihitung untuk tempat ini dengan metode {method}."
  lead_regency: "Pilih bulan. Tempat ini mengikuti jadwal {regency}, yang dihitung dengan metode {method}."
  method: Metode
  time: Waktu
  definition: Ketentuan
  added: Ihtiyat (menit)
  added_and_adjusted: Ihtiyat dan koreksi (menit)
  guide: Bagaimana waktu salat ditentukan
  steps: Langkah hitungan
  steps_lead: "Jadwal {date} dihitung baris demi baris, agar dapat diperiksa dengan kalkulator."
  steps_open: Tampilkan hitungannya

month:
  title: "Jadwal salat {month}"
  description: "Waktu imsak, Subuh, terbit, Duha, Zuhur, Asar, Magrib, dan Isya di {place} selama {month}."
  more: Metode, unduhan, dan langkah hitungan

imsakiyah:
  name: Imsakiyah
  heading: Jadwal Imsakiyah
  title: "Imsakiyah {month}"
  description: "Jadwal imsak, salat, dan berbuka di {place} selama {month}, {dates}."
  poster: Unduh poster A4 (PDF)
  workbook: Unduh lembar isian (Excel)
  blanks:
    imam: Imam
    speaker: Penceramah
    takjil: Takjil
  day: Ramadan
  announced: "{day} ditetapkan jatuh pada {date}."
  predicted: "{day} diperkirakan jatuh pada {date}."
  caveat: "Prakiraan ini memakai kriteria {criterion}; ikutilah penetapan resmi."
  dawn:
    between: "Puasa dimulai saat fajar terbit, {least}–{most} menit sebelum Subuh dalam jadwal."
    up_to: "Puasa dimulai saat fajar terbit, yang dapat mendahului Subuh dalam jadwal sampai {most} menit."
    not_before: Puasa dimulai saat fajar terbit.
  sahur:
    imsak: Selesaikan sahur pada waktu Imsak.
    earlier: "Selesaikan sahur paling lambat {most} menit sebelum Subuh."

districts:
  heading: Koreksi waktu untuk kecamatan (menit)
  district: Kecamatan
  how: >-
    Tambahkan (+) atau kurangkan (−) pada waktu dalam jadwal. Angka dihitung untuk titik tengah kecamatan, khusus Ramadan ini,
    dan dibulatkan agar Imsak tidak terlambat dan azan tidak terlalu awal.
  doubtful: "Tanda ({sign}): wilayahnya sangat luas atau titiknya meragukan; sebaiknya pakai jadwal yang dihitung untuk desa Anda."
  other_zone: Bila zona waktunya disebut, hasilnya adalah waktu menurut zona itu.

iqamah:
  name: Ikamah
  legend: Angka kecil adalah waktu ikamah.
  after: "{prayer} +{minutes} menit"
  not_friday: "{time} (kecuali Jumat)"
  all: "Ikamah: {times}."
  ramadan: "Ikamah selama Ramadan: {times}."
  friday: "Ikamah hari Jumat: {times}."
  held_back: Bila jam ikamah itu jatuh sebelum azan, ikamah dikumandangkan langsung sesudah azan.

marks:
  middle: waktu pengganti, dibatasi separuh malam
  seventh: waktu pengganti, dibatasi sepertujuh malam
  angle: waktu pengganti, dibatasi (sudut ÷ 60) × panjang malam
  nearest-latitude: waktu pengganti, dari lintang terdekat yang mengalami terbit dan terbenam sepanjang tahun
  nearest-day: waktu pengganti, dari hari terdekat yang mengalami terbit dan terbenam
  sun-stays-above: tidak ada, karena Matahari tidak turun serendah itu
  sun-stays-below: tidak ada, karena Matahari tidak naik setinggi itu
  no-such-date: tidak ada, karena zona waktu ini melompati tanggal tersebut
shifts:
  next-day: Lewat tengah malam, pada tanggal berikutnya.
  previous-day: Sebelum tengah malam, pada tanggal sebelumnya.

method:
  changed: "{name} (disesuaikan)"
  summary: "Metode {name}: Subuh {fajr}, terbit dan Magrib {horizon}, Duha {duha}, Asar {asr}, Isya {isha}."
  shadow: [saat bayangan bertambah sepanjang bendanya, saat bayangan bertambah dua kali panjang bendanya (Hanafi)]
  attributed: "Memakai ketentuan yang dinisbahkan kepada {authority}."
  others: lainnya
  margins: "Sudah termasuk ihtiyat (menit): {minutes}."
  adjustments: "Koreksi setempat (menit): {minutes}."
  altitude: "Tinggi Matahari {altitude}"
  before_fajr: "{minutes} menit sebelum Subuh"
  transit: Matahari melintasi meridian
  asr: "Bayangan {ratio} × tinggi benda, ditambah bayangan tengah hari"
  after_maghrib: "{minutes} menit setelah Magrib"
  after_maghrib_and_ramadan: "{minutes} menit setelah Magrib ({ramadan} menit selama Ramadan)"
  highland: Daerah ini memakai sudut dataran tinggi.
  dip: "Sudah termasuk kerendahan ufuk {dip} untuk ketinggian {metres} m."
  markaz: "Markaz: {point}."
  regency: "Mengikuti jadwal {regency}; waktu di tempat ini sendiri dapat berselisih beberapa menit."
  no_markaz: "Markaz: ibu kota kabupaten, {point}. Jadwal resmi berselisih sampai 5 menit, karena titik acuannya sekitar 90 km di luar kabupaten ini."
  after_transit: "Zuhur {count} detik setelah kulminasi."
  in_ramadan: "Magrib ditambah {count} menit selama Ramadan serta sehari sebelum dan sesudahnya."
  no_elevation: Ketinggian tempat tidak diketahui, sehingga kerendahan ufuk tidak dihitung.
  rounding:
    up: Detik dibulatkan ke atas.
    down: Detik dibulatkan ke bawah.
    nearest: Waktu dibulatkan ke menit terdekat.
    down_at_sunrise: Detik dibulatkan ke atas, kecuali terbit ke bawah.
  sun_at:
    event: Posisi Matahari dihitung untuk masing-masing waktu salat.
    kemenag: Posisi Matahari dihitung untuk masing-masing waktu salat; untuk Duha dan tinggi Asar, untuk pukul 00:00 UT.
    "0h": Posisi Matahari dihitung sekali, untuk pukul 00:00 UT.
    noon: Posisi Matahari dihitung sekali, untuk pukul 12:00 waktu daerah.

methods:
  kemenag:
    name: Kemenag
    note: Mengikuti cara hitung jadwal Kementerian Agama RI, tetapi bukan terbitan resminya. Jadwal resmi dihitung untuk satu titik acuan (markaz) di tiap kabupaten/kota; waktu di titik lain dapat berselisih beberapa menit.
  kemenag-2013:
    name: Kemenag 2013
    note: Mengikuti cara hitung dalam Buku Saku Hisab Rukyat (Kementerian Agama RI, 2013).
  muhammadiyah:
    name: Muhammadiyah
    note: Mengikuti sudut Subuh dan ihtiyat dalam jadwal Muhammadiyah, tetapi bukan terbitan resminya. Magrib dihitung seperti metode Kemenag.
    caution: Dengan ihtiyat bawaan, Magrib dapat lebih lambat sampai 2 menit daripada jadwal Muhammadiyah.
  muis:
    name: MUIS
    note: Umumnya berselisih paling banyak satu menit dari jadwal Majlis Ugama Islam Singapura.
  jakim:
    name: JAKIM
    note: Mengikuti cara hitung Jabatan Kemajuan Islam Malaysia, tetapi bukan terbitan resminya. Duha berbeda menurut negeri, dan Isya di Kelantan −17°. Sebelum akhir 2019 sudut Subuhnya −20°.
    caution: Waktu resmi JAKIM berlaku untuk satu zona dan dapat beberapa menit lebih lambat.
  brunei:
    name: Brunei
    note: Mengikuti cara hitung jadwal Kementerian Hal Ehwal Ugama Brunei Darussalam, tetapi bukan terbitan resminya.
  mwl:
    name: Liga Muslim Dunia
    note: Memakai sudut yang lazim dinisbahkan kepada Liga Muslim Dunia.
  isna:
    name: ISNA
    note: Memakai sudut yang lazim dinisbahkan kepada Islamic Society of North America.
  egypt:
    name: Mesir
    note: Memakai sudut yang lazim dinisbahkan kepada Badan Survei Mesir.
  karachi:
    name: Karachi
    note: Memakai sudut yang lazim dinisbahkan kepada Universitas Ilmu-Ilmu Islam, Karachi.
  umm-al-qura:
    name: Ummul Qura
    note: Memakai ketentuan yang lazim dinisbahkan kepada kalender Ummul Qura, Makkah.
  diyanet:
    name: Diyanet
    note: Mengikuti cara hitung jadwal Diyanet, Turki, tetapi bukan terbitan resminya.

steps:
  given: Data
  given_note: Deklinasi dan perata waktu diambil pada pukul 12:00 waktu daerah.
  own_note: Satu deklinasi dan satu perata waktu dipakai untuk semua waktu; hasilnya dibandingkan dengan jadwal.
  dut1: Selisih UT1 − UTC
  elevation: Ketinggian tempat
  dip: Kerendahan ufuk, sudah diperhitungkan dalam tinggi Matahari berikut
  noon: Kulminasi Matahari
  altitude: Tinggi Matahari
  hour_angle: Sudut waktu
  first_pass: Waktu taqribi
  declination_then: Deklinasi pada saat itu
  equation_then: Perata waktu pada saat itu
  declination_at_0h: Deklinasi pukul 00:00 UT
  equation_at_0h: Perata waktu pukul 00:00 UT
  altitude_again: Tinggi Matahari (iterasi)
  hour_angle_again: Sudut waktu (iterasi)
  exact: Waktu sebelum pembulatan
  after_transit: Setelah piringan Matahari melewati meridian
  after_maghrib: Sesudah Magrib
  substitute: Waktu pengganti
  up: Dibulatkan ke atas
  down: Dibulatkan ke bawah
  nearest: Dibulatkan ke menit terdekat
  margin: Ditambah ihtiyat
  adjusted: Ditambah koreksi setempat
  before_fajr: Sebelum Subuh
  almanac: Waktu dalam jadwal
  substituted: Pada hari ini waktunya mengikuti aturan lintang tinggi, bukan posisi Matahari.
  missing: Waktu ini tidak terjadi pada hari itu.
