title: Arah kiblat
description: "Arah kiblat {place} dalam tiga notasi dan tiga model Bumi, lengkap dengan diagram dan peta."
letter: {north: U, east: T, south: S, west: B}
point: {north: utara, east: timur, south: selatan, west: barat}
azimuth_short: UTSB
azimuth: Azimut dari utara sejati
bearing: "Dari {start} ke {toward}"
diagram: "Mata angin dengan kiblat pada azimut {azimuth}"
decimal: Dalam derajat desimal
position: "Posisi: {where}."
distance: Jarak ke Ka’bah
one_degree: Simpangan bila keliru 1°
true_north: Sudut-sudut ini berpatokan pada utara sejati; UTSB berarti utara-timur-selatan-barat. Bacaan kompas harus dikoreksi dahulu.
method: "Model: {model}. Ka’bah: {kaaba}."
model: {ellipsoid: elipsoid, sphere: bola, geocentric: geosentris}
ellipsoid: {wgs84: WGS 84, grs80: GRS 80, international-1924: Internasional 1924}
kaaba:
  hambali: menurut Slamet Hambali
  izzuddin: menurut Ahmad Izzuddin
  ghozali: menurut Ahmad Ghozali
  djambek: menurut Saadoe’ddin Djambek
  khazin: menurut Muhyiddin Khazin
  nabhan: menurut Nabhan Maspoetra
  odeh: menurut Mohammad Odeh
  custom: koordinat pilihan sendiri
at:
  kaaba: Titik ini adalah Ka’bah itu sendiri, sehingga tidak ada satu arah kiblat tertentu di sini.
  antipode: Titik ini adalah antipoda Ka’bah. Semua arah menuju ke sana, sehingga tidak ada satu arah kiblat tertentu di sini.
near:
  kaaba: Tempat ini sangat dekat dengan Ka’bah, sehingga bergeser beberapa meter saja sudah mengubah arah. Hitunglah untuk titik salat itu sendiri, dan menghadaplah langsung ke Ka’bah bila terlihat.
  antipode: Tempat ini dekat dengan antipoda Ka’bah. Di sini arah cepat berubah menurut posisi, dan selisih antarmodel dapat mencapai beberapa derajat.
seat: Angka-angka ini berlaku untuk koordinat di atas. Arah kiblat masjid lain di wilayah ini sedikit berbeda.
own_position: Hitung untuk posisi Anda sendiri
models:
  title: Perbandingan tiga model
  intro: Kitab dan buku falak berbeda dalam memodelkan bentuk Bumi, sehingga azimutnya sedikit berbeda. Kolom yang diarsir dipakai dalam almanak ini.
  model: Model
  distance: Jarak
  difference: Selisih
  miss: Simpangan
  note: Selisih dihitung terhadap azimut almanak ini. Baris “Simpangan” menunjukkan jarak melesetnya arah dari Ka’bah.
  ellipsoid: lintasan terpendek pada Bumi yang pepat (garis geodesik; metode Vincenty).
  sphere: lingkaran besar, dengan lintang GPS apa adanya. Dipakai oleh kebanyakan buku falak.
  geocentric: lingkaran besar, setelah kedua lintang diubah menjadi lintang geosentris.
map:
  title: Lintasan ke Ka’bah
  label: "Peta lintasan terpendek dari {place} ke Ka’bah"
  caption: "Lintasan terpendek, sepanjang {distance}. Kiblat adalah arah awal lintasan ini."
  kaaba: Ka’bah
next:
  title: Menerapkan dan memeriksa
  rashd: Saat-saat bayangan menunjukkan kiblat
  survey: Teodolit, kompas, segitiga kiblat, dan koreksi saf
  steps: Hitungan manual, baris demi baris
  guide: Apa itu kiblat, dan mengapa modelnya berbeda
kml:
  title: Garis kiblat pada citra satelit (KML)
  about: Buka di Google Earth, lalu bandingkan dengan arah bangunan
  caution: Citra satelit dapat bergeser atau miring, jadi pastikan hasilnya dengan pengukuran di lapangan.
read_guide: Baca panduannya
