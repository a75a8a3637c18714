title: Rashdul kiblat
description: "Saat bayangan tongkat menunjukkan kiblat di {place}: waktu harian dan tahunan, serta cara memakainya."
lead: Pada saat-saat tertentu, bayangan tongkat yang tegak menunjukkan arah kiblat. Cukup dengan sinar Matahari, bidang datar, dan jam yang tepat.
month_title: "Rashdul kiblat {month} {year}"
month_description: "Waktu bayangan menunjukkan kiblat di {place} untuk setiap hari pada {month} {year}."
daily: Rashdul kiblat harian (lokal)
how:
  - Pasang tongkat benar-benar tegak lurus di bidang datar, atau gantungkan benang berbandul.
  - Cocokkan jam dengan waktu resmi sampai ke detiknya.
  - Pada waktu dalam tabel, tandai bagian tengah bayangan di pangkal dan di ujungnya.
  - Ikuti cara yang hurufnya tertulis di samping waktu itu.
date: Tgl
direct: Garis kiblat
difference: Beda azimut
best: Terbaik
all_offsets: Tampilkan semua beda azimut
qibla_is: "Kiblat {azimuth}. Waktu dalam {zone}."
key: "Angka kecil adalah tinggi Matahari, panjang bayangan tongkat 1 m dalam meter, dan toleransi dalam detik agar bayangan tidak menyimpang lebih dari 0,25°."
key_best: saat terbaik pada hari itu
key_poor: "kurang baik: tinggi Matahari di atas 75° atau di bawah 5°"
none: {never: tidak terjadi, night: di bawah ufuk}
because:
  never: lintasan Matahari tidak memotong garis itu
  night: Matahari memotong garis itu saat di bawah ufuk
why:
  never: "Tidak ada: lintasan Matahari tidak memotong garis itu"
  night: "Tidak ada: Matahari memotong garis itu saat di bawah ufuk"
  one: Sekali sehari
  two: Dua kali sehari
ways: Cara menarik garis kiblat
ways_intro: "Gambar dilihat dari atas, utara di atas, sesuai kiblat tempat ini. Pita abu-abu adalah bayangan. Cara A dan B tidak memerlukan pengukuran; cara lainnya (beda azimut 45°, 90°, dan 315°) dipakai bila saat itu terlewat karena mendung."
way: "Cara {letter}"
stand:
  stick: Berdirilah di pangkal tongkat, menghadap ujung bayangan.
  tip: Berdirilah di ujung bayangan, menghadap tongkat.
left: kiri
right: kanan
straight: Anda menghadap kiblat.
square: "Kiblat tegak lurus bayangan, ke {side} Anda."
triangle:
  stick: "Dari ujung bayangan, tarik garis tegak lurus {length} ke {side} Anda. Kiblat mengarah dari tongkat ke ujung garis itu."
  tip: "Dari tongkat, tarik garis tegak lurus {length} ke {side} Anda. Kiblat mengarah dari ujung bayangan ke ujung garis itu."
as_long: sepanjang bayangan
times_as_long: "sepanjang {factor} kali bayangan"
label: {stick: tongkat, tip: ujung, qibla: kiblat}
seasons: Periode rashdul kiblat
seasons_intro: Berapa kali sehari bayangan tepat segaris dengan kiblat (cara A dan B) sepanjang tahun.
no_two: "Pada {year} tidak ada hari dengan dua kali rashdul kiblat di sini."
dates: Tanggal
moments: Kejadian
yearly: Rashdul kiblat tahunan (global, istiwa a’zam)
yearly_intro: Dua kali setahun Matahari melintas di atas Ka’bah, dan kiblat mengarah dari ujung bayangan ke tongkat (cara A). Dua kali pula Matahari melintas di atas antipoda Ka’bah, dan kiblat searah dengan bayangan (cara B).
yearly_note: Matahari tidak tepat di zenit Ka’bah, dan cara ini mengikuti model bola. Galat adalah simpangan yang tersisa di tempat ini, searah jarum jam dari kiblat; waktu harian bebas dari galat ini.
time: Pukul
over: Di atas
kind: {zenith: Ka’bah, antipode: antipoda}
altitude: Tinggi
sun_down: di bawah ufuk
error: Galat
misses: Jarak Matahari dari zenit
misses_intro: Para ahli memilih harinya menurut lintang Ka’bah yang berbeda-beda. Almanak ini memakai yang pertama.
latitudes: [Geodetis, Geosentris, Reduksi]
