editions:
  pocket: Buku saku
  booklet: Buklet untuk dilipat
  wall: Kalender dinding
  regional: Almanak wilayah
  ephemeris: Buku efemeris
for_print_shop: "{edition}, untuk percetakan"
page:
  title: Buku untuk dicetak
  description: Almanak ini dalam bentuk PDF, untuk disimpan di ponsel atau dicetak.
  group_description: "Buku PDF untuk setiap tempat di {where}."
  places: Untuk setiap tempat
  about:
    pocket: "Ukuran {size}. Kiblat, jadwal salat dan rashdul kiblat setahun, imsakiyah, hilal, kalender, gerhana, dan panduan ringkas."
    booklet: "Buku saku yang halamannya sudah disusun pada kertas {paper}, untuk dicetak dan dijilid sendiri."
    wall: "Dua belas lembar {paper} dengan tanggal Masehi, Hijriah, pasaran, dan jadwal salat."
    regional: "Satu jilid {paper}: kiblat semua tempat, jadwal salat dengan koreksi daerah, dan laporan hilal."
    ephemeris: Data Matahari dan Bulan per jam, satu hari satu halaman A4.
  none: Almanak ini tidak diterbitkan dalam bentuk buku.
  folding: Cara mencetak buklet
  duplex: Cetak bolak-balik pada kertas {paper}, ukuran asli (100%), dibalik pada sisi {edge}.
  edge: {a6: panjang, a5: pendek}
  cut: Potong tumpukan tepat di tengah menjadi bagian atas dan bawah, lalu letakkan bagian atas di atas bagian bawah.
  fold: Lipat di tengah dengan sampul di luar, periksa urutan halamannya, lalu jilid dengan dua staples pada lipatan.
  trim: Rapikan tepinya menurut tanda potong.

gregorian_year: "{year} M"
hijri_years: "{first}–{last} H"
blurb: Arah kiblat, waktu salat, dan awal bulan Hijriah, dihitung dari posisi Matahari dan Bulan.
contents: Daftar isi
notes: Catatan
hijri: Hijriah
predicted: Tanggal Hijriah adalah prakiraan.
bold_days: "Latar gelap: hari besar."
colophon:
  publisher: Penerbit
  place: Markaz
  gazetteer:
    kemendagri: Koordinat dari data wilayah Cahya DSN, menurut Kepmendagri 2025.
    big-2013: Koordinat dari Badan Informasi Geospasial (2013), bila tersedia.
  data: Data
  zones: "Zona waktu: basis data IANA, tzdata {edition}."
  cover: Gambar sampul
  dial: Lintasan Matahari di langit markaz ini sepanjang tahun, dengan jarum yang menunjuk kiblat.
qibla:
  seat: Arah kiblat masjid lain di wilayah ini sedikit berbeda.
  models: Almanak ini memakai model yang diarsir. “Simpangan” menunjukkan jarak melesetnya arah dari Ka’bah.
prayer:
  title: Hisab waktu salat
  method: Metode {name}
  added: ± menit
  margin: Kolom terakhir adalah ihtiyat (pengaman) dan koreksi setempat, bila ada; keduanya sudah termasuk dalam jadwal.
  reading_title: Membaca jadwal
  reading: >-
    Semua waktu mengikuti waktu daerah, yang zonanya tertulis di bawah nama bulan. Baris yang diarsir adalah hari
    Jumat. Tanggal Hijriah pada tiap baris berlaku sampai Magrib; sesudah itu masuk tanggal berikutnya.
    Halaman di sebelahnya memuat pasaran, yaitu pekan lima hari Jawa.
rashd:
  pasaran: Pasaran
  direct: Segaris
  offset: Beda {offset}°
  key: >-
    Huruf A–H: cara menarik garis kiblat. {best} terbaik. {poor} kurang baik: tinggi Matahari di atas
    75° atau di bawah 5°. – Matahari tidak melintasi garis itu selama di atas ufuk.
  cut: Beda azimut lainnya ada di situs web.
  offsets: >-
    Pada cara A dan B, bayangan itu sendiri adalah garis kiblat. Cara C sampai H (beda azimut 45°, 90°, dan 315°)
    dipakai bila saat itu terlewat karena mendung, dan tidak memerlukan busur derajat. Waktunya tercantum di sebelah
    jadwal salat setiap bulan.
  example_title: Contoh
  example: >-
    Pada {date}, saat terbaiknya pukul {time} dengan cara {way}. Tinggi Matahari {altitude}, dan bayangan tongkat
    1 m panjangnya {shadow} m. Selama selisih waktunya tidak lebih dari {window} detik, simpangannya paling besar 0,25°.
  daily: Rashdul kiblat harian
  yearly: Rashdul kiblat tahunan
  ways: "Menarik garis kiblat: {first}–{last}"
  plan: Dilihat dari atas, utara di atas. Pita abu-abu adalah bayangan.
hilal:
  lead: Saat Matahari terbenam pada hari ijtimak dan hari berikutnya
  sunset: Gurub
  lag: Mukuts
  altitude: Tinggi
  elongation: Elongasi
  difference: Beda az.
  first: "Tanggal 1: {date} ({status})"
  frames: >-
    Tinggi adalah tinggi tampak pusat Bulan; elongasi adalah geosentris. Beda azimut positif bila Bulan di kanan
    Matahari. – berarti tidak terbenam.
regional:
  places: "Kiblat dan koreksi waktu salat untuk {count} tempat"
  own_qibla: "* Memakai model atau titik Ka’bah sendiri; lihat halaman tempat itu."
  distance: Jarak, km
  angle: Sudut
  corrections: Koreksi daerah
  corrections_lead: Menit yang ditambahkan pada jadwal kota acuan
  main_town: Kota acuan
  corrections_how: >-
    Tambahkan angka ini pada waktu dalam jadwal kota acuan; hasilnya adalah waktu menurut jam tempat itu sendiri.
    Satu angka berlaku untuk setahun, sehingga hasilnya dapat meleset dari jadwal tempat itu. Kolom galat
    menyatakan selisih terbesarnya, dalam menit.
  largest: "Galat terbesar dalam tabel ini adalah {minutes} menit."
  rough: "! Galat lebih dari {minutes} menit: pakailah jadwal tempat itu sendiri, terutama untuk berpuasa."
  missing: "– Tidak dapat dikoreksi, karena waktu itu tidak selalu ada di kedua tempat."
  error: Galat
  some_places: "Tabel ini memuat {count} tempat yang dipilih merata dari barat ke timur."
  frames: >-
    Hakiki adalah tinggi geosentris; tampak adalah tinggi toposentris pusat Bulan dengan refraksi. Elongasi
    geosentris (geo.) dan toposentris (topo.). Beda azimut positif bila Bulan di kanan Matahari.
  hakiki: Hakiki
  elongation_geocentric: El. geo.
  elongation_topocentric: El. topo.
  difference: Beda az.
wall:
  criterion: "Kalender: kriteria {name}."
