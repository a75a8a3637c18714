# Almanak Falak
# Hanya `years` dan `locations` yang wajib. Hapus "# " di depan sebuah contoh untuk memakainya.
# Only `years` and `locations` are required. Remove the "# " before an example to use it.
# Periksa / check: almanak check        Terbitkan / build: almanak build
version: 1
title: Almanak Falak

# publisher:
#   name: Nama Lembaga Anda
#   address: Jalan Contoh No. 1, Semarang
#   logo: logo.png                  # PNG, JPEG, SVG
#   colour: "#0f5c4d"

# Alamat situs setelah terbit, untuk peta situs dan kode QR sertifikat.
# The site's public address, for the sitemap and the certificates' QR codes.
# base_url: https://example.org/almanak/

languages: [id]                     # [id, en]

# Tahun ini dan tahun depan. This year and the next.
years: [this, next]                 # 2027 | [2027, 2028] | 2027-2030

qibla:
  model: ellipsoid                  # ellipsoid | sphere | geocentric
  kaaba: hambali                    # hambali | izzuddin | ghozali | djambek | khazin | nabhan | odeh

prayer:
  method: kemenag                   # kemenag | muhammadiyah | ... (almanak methods)

# Tanggal hasil hisab adalah prakiraan. Tulis hasil sidang isbat di `announced`.
# A computed date is a prediction. Put official decisions under `announced`.
calendar:
  criterion: government             # government | mabims | khgt | wujudul-hilal | ...
  # announced:
  #   1447-09: 2026-02-19
  # dates:                          # Tanggal lembaga Anda. Your own dates.
  #   - {date: 22 Oktober, name: Hari Santri}

# Buku yang dicetak. The books to print.
# print:
#   editions: [pocket, booklet]     # pocket | booklet | wall | regional | ephemeris
#   size: a6                        # a6 | a5
#   paper: a4                       # a4 | f4

# Kata pengantar: tulis di berkas content/id/pengantar.md. For a foreword, add that file.

locations:
  # Nama atau kode kabupaten/kota. A regency's name or code.
  - Kota Semarang

  # Semua kabupaten/kota satu provinsi; semua kecamatan satu kabupaten/kota.
  # Every regency of a province; every district of a regency.
  # - province: Aceh
  # - districts: Kota Semarang

  # Daftar berkolom Nama, Lintang, Bujur. A list with the columns Name, Latitude, Longitude.
  # - file: masjid.xlsx             # xlsx, CSV, TSV

  # Tempat dengan koordinatnya sendiri. A place by its own coordinates.
  # - name: Masjid Contoh
  #   latitude: 8° 36' 36" LS       # -8.61
  #   longitude: 116° 6' 0" BT      # 116.1
  #   elevation: 20                 # meter / metres
  #   regency: Kota Mataram
  #   prayer: {method: muhammadiyah}

# Sertifikat arah kiblat. Qibla certificates. (almanak issue --help)
# certificates:
#   - number: 001/AK/2027
#     place: Masjid Contoh
#     address: Jalan Contoh No. 2, Mataram
#     measured: 2027-01-15 10:00
#     method: theodolite
#     instruments: [Teodolit, GPS]
#     team: [Pengukur 1, Pengukur 2]
#     witnesses: [Saksi 1, Saksi 2]
#     signatory: {name: Nama Ketua, title: Ketua}
#     sample: true                  # hapus untuk sertifikat sungguhan / remove for a real one
