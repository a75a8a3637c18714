not_found: Halaman tidak ditemukan
not_found_text: Alamatnya mungkin salah ketik, atau tahun dan tempat itu tidak lagi dimuat dalam almanak ini.
moved: Halaman ini telah pindah
to_home: Ke halaman depan
lead: Jadwal salat, arah kiblat, rashdul kiblat, dan data hilal, lengkap dengan cara menghitungnya.
places: Pilih tempat
by_province: Menurut provinsi
elsewhere: Tempat lainnya
near: "Sekitar {district}"
province_description: "{province}: jadwal salat dan arah kiblat untuk setiap tempat."
pages: Halaman daftar
qibla_is: kiblat {azimuth}
events: Agenda falak
no_events: Semua peristiwa dalam almanak ini sudah berlalu.
predicted: prakiraan hisab
announced: sudah ditetapkan
transit:
  name: Rashdul kiblat tahunan
  zenith: Matahari di atas Ka’bah, {time}
  antipode: Matahari di atas antipoda Ka’bah, {time}
eclipse: puncak global {time}
more: Alat dan rujukan
about:
  calculator: Arah kiblat dan jadwal salat untuk titik mana pun, dihitung di ponsel Anda.
  compass: Temukan kiblat saat ini juga dari bayangan sebatang tongkat.
  guide: Cara mengukur kiblat, meluruskan saf, dan memahami hisab serta rukyat.
  calendar: Kapan Ramadan dan Idul Fitri, dan mengapa tanggalnya bisa berbeda.
  ephemeris: Data Matahari dan Bulan tiap jam, untuk menghitung sendiri.
  books: Almanak ini dalam bentuk PDF, siap dicetak.
place_title: Jadwal salat dan arah kiblat {place}
place_description: Jadwal salat, imsakiyah, arah kiblat, rashdul kiblat, dan data hilal {place}, {years}.
qibla: Arah kiblat
distance: Jarak ke Ka’bah
model: Model Bumi
qibla_more: Peta, perbandingan model, dan hitungannya
prayer: Jadwal salat bulanan
rashd: Rashdul kiblat bulanan
moon: Ramadan, hilal, dan gerhana
imsakiyah: Imsakiyah {month}
hilal: Data hilal {year}
eclipses: Gerhana {year}
eclipses_seen: "{count} terlihat dari sini"
eclipses_unseen: tidak ada yang terlihat
take: Cetak dan tampilkan
exports: Jadwal salat untuk lembar kerja dan kalender
screen: Layar masjid, untuk televisi
