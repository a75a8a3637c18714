heading: Unduh jadwal
download: Unduh
subscribe: Berlangganan
notes: Catatan
about: Keterangan
place: Tempat
publisher: Penerbit
hijri: Tanggal Hijriah
csv:
  name: CSV
  note: Tabel teks biasa, satu baris untuk tiap hari.
json:
  name: JSON
  note: Untuk aplikasi dan papan jadwal digital.
xlsx:
  name: Excel
  note: Lembar kerja dengan sel tanggal dan jam, siap diolah.
ics:
  name: Kalender (iCalendar)
  note: Lima waktu salat, dan imsak selama Ramadan, untuk kalender ponsel. Alamatnya tetap dari tahun ke tahun.
mawaqit:
  name: Mawaqit
  note: Berkas bulanan menurut waktu daerah. Matikan pengaturan waktu musim panas di Mawaqit. Di Eropa pengaturan itu tidak dapat dimatikan, jadi pakailah berkas waktu standar.
mawaqit-standard:
  name: Mawaqit, waktu standar
  note: Berkas bulanan tanpa waktu musim panas; Mawaqit menambahkannya sendiri. Pakailah berkas ini di Eropa.
