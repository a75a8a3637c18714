button: Bagikan gambar
failed: Gagal membuat gambar. Periksa sambungan, lalu coba lagi.
preview: Jadwal salat · Imsakiyah · Arah kiblat · Hilal

picture:
  predicted: "Tanggal dalam bulan {months} adalah prakiraan; ikutilah penetapan resmi."
  zone: "Waktu dalam {zone}"
  hijri: Hijriah
  ready: Gambar sudah siap. Tekan sekali lagi untuk membagikannya.
  saved: Gambar ini diunduh ke perangkat Anda. Bila tidak, tekan lama gambarnya untuk menyimpan.

embed:
  title: Jadwal salat hari ini
  description: Waktu salat hari ini dan hitung mundur ke salat berikutnya.
  unscripted: Jadwal ini memerlukan JavaScript.

offer:
  title: Pasang jadwal ini di situs Anda
  how: Tempelkan kode ini di situs masjid atau desa Anda, sebagai HTML. Jadwalnya berganti sendiri tiap hari, mengikuti hasil isbat yang dimuat almanak ini, dan tidak memakai kuki.
  code: Kode HTML
  copy: Salin kode
  copied: Kode tersalin.
  see: Lihat tampilannya
  frame: Jadwal salat {place}
