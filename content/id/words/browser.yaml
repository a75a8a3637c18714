today:
  stage: {coming: Berikutnya, adhan: Telah masuk waktu, iqamah: Telah masuk waktu}
  wait: {coming: "", iqamah: ikamah}
  after_wait: lagi
  friday: Jumat
  tomorrow: besok
  yesterday: jadwal kemarin
  last: Jadwal besok belum diterbitkan
  iqamah: "ikamah {time}"
  predicted: prakiraan
  announced: ditetapkan
  evening:
    predicted: "Sejak Magrib: {date} (prakiraan)"
    announced: "Sejak Magrib: {date}"
  uncovered: "Almanak ini tidak memuat tahun {year}, hanya {years}. Bila tanggal di atas keliru, periksalah jam perangkat Anda."
  unloaded: "Jadwal tahun {year} tidak dapat dimuat. Sambungkan ke internet, lalu buka lagi halaman ini."
  rashd: Rashdul kiblat terbaik hari ini
  no_rashd: Hari ini tidak ada rashdul kiblat di sini.
  poor: "Kurang baik: Matahari terlalu tinggi atau terlalu rendah."
  passed: Sudah lewat.
  next_rashd: "Besok pukul {time}, cara {letter}."
  method: "Metode {name}"
  month: Jadwal bulan ini
  tables: Jadwal salat per bulan
  unscripted: Waktu salat dan tanggal Hijriah hari ini ada dalam tabel bulanan.

search:
  label: Cari tempat
  hint: Kota, kecamatan, atau masjid
  found: "{count} tempat ditemukan."
  many: "{shown} dari {count} tempat. Ketik lebih lengkap, atau tambahkan nama daerahnya."
  none: Tempat itu tidak ada dalam almanak ini.
  unloaded: Daftar tempat tidak dapat dimuat. Periksa sambungan internet Anda.
  elsewhere: Hitung untuk posisi Anda sendiri
  recent: "Terakhir dibuka:"

screen:
  title: Layar masjid
  description: "Jam, jadwal salat, serta hitung mundur azan dan ikamah di {place}, untuk layar televisi."
  full: Layar penuh
  back: Kembali
  unscripted: Layar ini memerlukan JavaScript. Jadwal bulanan tetap dapat dibaca tanpa JavaScript.

offline:
  title: Tidak ada jaringan
  text: Halaman itu belum tersimpan di perangkat ini. Kalkulator, kompas Matahari, dan tempat yang terakhir Anda buka tetap dapat dipakai.
  kept: Tersimpan; dapat dibuka tanpa jaringan

position:
  unscripted: Perhitungan dilakukan di perangkat Anda, sehingga memerlukan JavaScript. Tabel tiap tempat tetap dapat dibaca tanpa JavaScript.
  locate: Pakai posisi saya
  or: atau ketik koordinatnya
  hint: Desimal atau derajat-menit-detik. Pasangan koordinat dari peta boleh ditempel di kolom lintang.
  such_as: "mis. {example}"
  latitude_example: 7°1′19″ LS
  longitude_example: "110,389"
  private: Posisi Anda tidak dikirim ke mana pun; semua dihitung di perangkat ini. Kalkulator hanya mengunduh data desa untuk petak selebar kira-kira 220 km di sekitarnya.
  automatic: Otomatis
  locating: Mencari posisi…
  fixed: "Posisi ditemukan, dengan ketelitian sekitar {accuracy}."
  poor: "Posisi ini kurang teliti: dapat meleset {accuracy}, sehingga arah kiblat bergeser sampai {angle}. Nyalakan GPS, pergilah ke tempat terbuka, lalu coba lagi."
  refused: Izin lokasi ditolak. Izinkan lokasi untuk situs ini di pengaturan peramban, atau ketik koordinatnya.
  unavailable: Posisi Anda tidak ditemukan. Nyalakan lokasi (GPS) dan coba lagi di tempat terbuka, atau ketik koordinatnya.
  insecure: Lokasi hanya dapat dibaca pada situs https. Ketiklah koordinatnya.
  zone_guessed: "Zona waktu diperkirakan {zone}. Gantilah bila keliru."
  zone_unfit: "Zona waktu {zone} jauh dari bujur tempat ini. Periksalah keduanya."
  zone_unknown: "Zona waktu “{zone}” tidak dikenal peramban ini. Pilihlah dari daftar."
  lost_minus: Lintang tanpa tanda dibaca sebagai lintang utara. Untuk lintang selatan, beri tanda minus atau LS.
  uncovered: "Almanak ini tidak memuat tahun {year}, hanya {years}."
  unloaded: "Data Matahari tahun {year} tidak dapat dimuat. Sambungkan ke internet, lalu coba lagi."
  bad_link: "Isian “{text}” pada tautan ini tidak dikenal. Periksalah formulir di atas, lalu coba lagi."
  errors:
    empty: "{axis} belum diisi."
    unreadable: "{axis} “{text}” tidak terbaca. Tulislah seperti {example}."
    grouped: "{axis} “{text}” memakai pemisah ribuan. Tulislah seperti {example}."
    swapped: "“{text}” tidak cocok untuk kolom {axis}. Apakah lintang dan bujur tertukar?"
    sign: "Pada “{text}”, tanda dan arah mata anginnya bertentangan. Pakailah salah satu."
    sixty: "Menit atau detik pada “{text}” lebih dari 60. Periksalah sumbernya."
    range: "{axis} “{text}” terlalu besar. Apakah tanda desimalnya hilang?"

calculator:
  title: Kalkulator kiblat dan waktu salat
  description: Arah kiblat, jadwal salat, dan rashdul kiblat untuk posisi Anda sendiri, dihitung di perangkat Anda, sekalipun tanpa jaringan.
  lead: Untuk masjid, musala, atau rumah yang tidak ada dalam daftar tempat.
  calculate: Hitung
  method: Metode waktu salat
  highland: Dataran tinggi
  lowland: Bukan
  elevation: Ketinggian (meter)
  bad_elevation: "Tulislah ketinggian dalam meter, antara {lowest} dan {highest}, tanpa pemisah ribuan."
  bad_date: "Tanggal “{text}” tidak terbaca. Pilihlah tanggalnya."
  near_highland: "Titik ini dekat {name}. Metode ini memakai sudut dataran tinggi di sana, sehingga Magrib beberapa menit lebih lambat."
  near_border: "Titik ini dekat batas {name} dan {other}, yang waktu salatnya berselisih beberapa menit. Hitungan ini memakai {name}."
  other_regency: "Menurut desa terdekat, titik ini berada di {name}. Periksalah pilihan dataran tinggi."
  no_villages: Data desa tidak dapat dimuat, jadi hitungan ini untuk dataran rendah. Bila Anda berada di kabupaten/kota dataran tinggi, pilihlah di atas.
  in_highland: "Titik ini berada di {name}"
  share: Bagikan
  copied: Tautan tersalin. Tautan itu memuat koordinat ini.
  copy_by_hand: Salinlah alamat halaman ini dari bilah alamat. Alamat itu memuat koordinat ini.
  print: Cetak
  previous: Bulan sebelumnya
  next: Bulan berikutnya
  far_highland: "Titik ini jauh dari {name}, tetapi sudut dataran tingginya dipakai. Periksalah pilihan itu."
  to_compass: Temukan arah ini sekarang dengan kompas Matahari
  no_moments: Pada hari ini tidak ada rashdul kiblat di sini.
  moment: "Tinggi Matahari {altitude}; bayangan tongkat 1 m sepanjang {shadow} m; toleransi ±{seconds} detik."

compass:
  description: Arah bayangan tongkat pada detik ini dan sudutnya ke kiblat, tanpa sensor magnet.
  lead: Menemukan kiblat dari bayangan, kapan saja Matahari bersinar. Tanpa sensor magnet, jadi tidak terganggu besi.
  start: Tampilkan
  dial: Piringan dengan bayangan mengarah ke atas dan panah ke kiblat
  shadow: bayangan
  angle: Dari bayangan ke kiblat
  right: "{angle} ke kanan"
  left: "{angle} ke kiri"
  how:
    - Pasang tongkat benar-benar tegak lurus, atau gantungkan benang berbandul.
    - Letakkan ponsel mendatar, sisinya sejajar bayangan, dengan bagian atasnya ke arah ujung bayangan.
    - Panah menunjuk kiblat. Agar teliti, ukurlah sudutnya dengan busur atau teodolit.
  clock: Jam perangkat
  sun_azimuth: Azimut Matahari
  sun_altitude: Tinggi Matahari
  shadow_azimuth: Azimut bayangan
  shadow_length: Bayangan tongkat 1 m
  qibla: Azimut kiblat
  theodolite: Teodolit
  theodolite_note: Bidik Matahari hanya melalui filter Matahari, nolkan, lalu putar searah jarum jam.
  to_north: Putar ke utara sejati
  to_qibla: Putar ke kiblat
  down: Matahari sedang di bawah ufuk, jadi tidak ada bayangan.
  low: "Matahari di bawah {limit}: bayangannya samar. Hasilnya kurang dapat dipercaya."
  high: "Matahari di atas {limit}: bayangannya pendek dan cepat berputar. Jangan dipakai mengukur; tunggulah sampai lebih rendah."
  depends: Hasil ini bergantung pada jam perangkat Anda; cocokkanlah dengan waktu resmi.
  drift: "Saat ini, selisih jam satu menit saja menggeser arah sebesar {angle}."
