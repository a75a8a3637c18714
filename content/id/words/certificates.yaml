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
closing: Demikian sertifikat ini dibuat untuk dipergunakan sebagaimana mestinya.
signed: Mengesahkan,
verify: Pindai untuk memeriksa keaslian sertifikat ini
sample: Contoh
sample_note: Ini hanya contoh, bukan hasil pengukuran yang sebenarnya.
own_kaaba: titik sendiri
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
withdrawn:
  heading: Sertifikat tidak berlaku
  notice: Sertifikat nomor {number} telah dicabut oleh penerbitnya pada {date} dan tidak berlaku lagi.
  replaced: Sertifikat nomor {number} telah dicabut oleh penerbitnya pada {date} dan diganti dengan sertifikat nomor {successor}.
  see: Lihat sertifikat pengganti, nomor {number}
  measured: Tanggal pengukuran
  ask: Untuk keterangan lebih lanjut, hubungi penerbitnya.
berita_acara:
  title: Berita Acara Pengukuran Arah Kiblat
  opening: >-
    Pada hari ini, {weekday}, tanggal {day} bulan {month} tahun {year} ({figures}), bertepatan dengan tanggal {hijri},
    telah dilaksanakan pengukuran arah kiblat dengan keterangan sebagai berikut:
  place: Nama tempat
  address: Alamat
  result: "Berdasarkan perhitungan dan pengukuran tersebut, arah kiblat tempat ini adalah:"
  closing: >-
    Demikian berita acara ini dibuat dengan sebenarnya dan ditandatangani oleh tim pengukur serta para saksi,
    untuk dipergunakan sebagaimana mestinya.
  signed: Mengetahui,
