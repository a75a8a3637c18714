title: Sertifikat Pengukuran Arah Kiblat
heading: Sertifikat
subheading: Pengukuran Arah Kiblat
number: Nomor
attests: Dengan ini diterangkan bahwa telah dilakukan pengukuran arah kiblat di
date: Hari, tanggal
hijri: Bertepatan dengan
time: Pukul
method: Metode
instruments: Peralatan
team: Tim pengukur
witnesses: Saksi
issuer: Penerbit
signed: Mengesahkan,
verify: Pindai untuk memeriksa keaslian sertifikat ini
sample: Contoh
sample_note: Ini hanya contoh, bukan hasil pengukuran yang sebenarnya.
methods:
  theodolite: Teodolit dengan acuan Matahari
  istiwaaini: Istiwa’aini
  mizwala: Mizwala
  rashd: Rashdul kiblat (bayangan Matahari)
  compass: Kompas dengan koreksi deklinasi magnetik
  triangle: Segitiga kiblat
  gnomon: Tongkat istiwa
  gnss: Garis acuan GNSS
page:
  title: Sertifikat {number}
  description: Data sertifikat pengukuran arah kiblat {place}, sebagaimana dicatat penerbitnya.
  compare: Cocokkan data berikut dengan lembar sertifikat Anda. Bila ada yang berbeda, hubungi penerbitnya.
  privacy: Nama pengukur, saksi, dan penanda tangan hanya tercantum pada lembar sertifikat.
