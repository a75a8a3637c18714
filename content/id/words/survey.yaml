title: Pengukuran di lapangan
description: "Cara mengukur arah kiblat di {place} dengan tongkat, teodolit, kompas, atau meteran, dan cara mengoreksi saf."
lead: "Kiblat di sini {azimuth}, searah jarum jam dari utara sejati. Ukurlah dengan dua cara yang berbeda, lalu cocokkan hasilnya."
stick:
  title: Dengan tongkat
  how: Cara paling sederhana ini tidak memerlukan pengukuran sudut. Tandai bayangan tongkat pada waktu rashdul kiblat.
  link: Jadwal rashdul kiblat
sun:
  title: Dengan Matahari dan instrumen
  intro: Cara-cara ini memerlukan azimut Matahari pada detik pembidikan. Hasil terbaik diperoleh saat tinggi Matahari antara 5° dan 75°.
  link: Lihat angkanya di Kompas Matahari
  warning: Jangan sekali-kali melihat Matahari melalui teropong tanpa filter Matahari.
  rashd: Pada waktu dalam tabel rashdul kiblat, sudut putarnya berupa bilangan bulat, sehingga ponsel tidak diperlukan. Nolkan alat pada Matahari tepat pada detik itu, lalu putar searah jarum jam sebesar sudut di bawah hurufnya.
  letter: Cara
  turn: Putar
theodolite:
  title: Teodolit
  how: Bidik pusat Matahari melalui filter, catat waktunya, lalu nolkan lingkaran horizontal. Putar searah jarum jam sebesar sudut ke kiblat, atau sebesar sudut ke utara untuk mendapatkan utara sejati.
istiwaaini:
  title: Istiwa’aini
  how: Datarkan piringan, lalu putar sampai tongkat 0° berada di sisi Matahari dan bayangannya jatuh pada tongkat pusat. Tarik benang dari pusat melalui angka sudut ke kiblat.
mizwala:
  title: Mizwala
  how: Datarkan piringan, lalu putar sampai bayangan jatuh pada angka mizwah. Angka 0° kini menunjuk utara sejati. Tarik benang dari pusat melalui angka azimut kiblat.
shadow:
  title: Segitiga pada bayangan
  how: Berdirilah di tongkat atau di ujung bayangannya, sesuai tabel, menghadap ujung yang lain. Ukur 100 cm ke depan sepanjang garis bayangan, lalu ukur sisinya tegak lurus ke kiri atau ke kanan. Kiblat mengarah dari tempat Anda berdiri ke titik terakhir itu.
  lay: "Ukur 100 cm ke depan sepanjang garis bayangan, lalu {offset}\_cm tegak lurus ke {side} Anda. Kiblat mengarah dari tempat Anda berdiri ke titik itu, sejauh {hypotenuse}\_cm."
  steep: Bayangan hampir tegak lurus terhadap kiblat, sehingga sisi segitiganya terlalu panjang. Pilihlah waktu lain.
indoors:
  title: Membawa garis kiblat ke dalam
  how: Dari titik A pada garis kiblat di halaman, tarik AB tegak lurus ke dinding yang sejajar dengan saf. Garis kiblat bertemu dinding itu di Q. Ukur AB dan BQ. Di dalam, buat segitiga yang sama pada dinding seberangnya, dengan Q di sisi yang sama, kiri atau kanan. Sisi miringnya adalah garis kiblat.
compass:
  title: Kompas
  intro: Jarum kompas tidak menunjuk utara sejati. Pakailah bacaan kompas di bawah ini, jauh dari besi, beton bertulang, dan ponsel.
  year: Tahun
  midyear: Angka dihitung untuk 1 Juli.
  mat: Pada kompas sajadah, putar sajadah sampai ujung utara jarum menunjuk angka skala tersebut.
  model: "Deklinasi magnetik diambil dari World Magnetic Model ({model}), dengan ketelitian sekitar setengah derajat."
  given: Deklinasi magnetik memakai angka yang Anda berikan.
  weak: Tempat ini dekat dengan kutub magnet, sehingga galatnya jauh lebih besar dan kompas tidak dapat diandalkan.
  no_model: "World Magnetic Model hanya mencakup tahun {first}–{last}, sehingga di luar tahun itu deklinasi magnetik tidak dicantumkan."
triangle:
  title: Segitiga kiblat
  intro: Dari sebuah titik pada garis yang sudah diketahui arahnya, ukur alas sepanjang garis itu, lalu sisi yang tegak lurus terhadapnya. Sisi miring dari titik awal mengarah ke kiblat.
  "true": "{point} sejati"
  magnetic: "{point} kompas"
  diagram: Segitiga siku-siku yang sisi miringnya mengarah ke kiblat
  gnomon: "Untuk mencari barat sejati tanpa kompas, buat lingkaran di sekeliling tongkat istiwa. Tandai titik tempat ujung bayangan menyentuhnya sebelum dan sesudah tengah hari: tanda pertama berada di barat tanda kedua."
rows:
  title: Mengoreksi saf
  intro: "Yang diputar adalah saf, bukan bangunannya. Ukur azimut sejati arah hadap saf sekarang, lalu kurangkan dari {azimuth}. Bila hasilnya positif, putar saf ke kanan: ujung kirinya dimajukan. Bila negatif, ujung kanannya yang dimajukan."
  error: Simpangan
  length: "Saf {length} m"
  caption: Pergeseran ujung saf ke depan, tegak lurus terhadap saf lama
  correct: "Saf menghadap {measured}, tepat ke kiblat. Tidak perlu dikoreksi."
  turn: "Saf menghadap {measured}. Putar {angle} ke {side}."
  move: "Pada saf sepanjang {length} m, majukan ujung {end} sejauh {offset} cm, tegak lurus terhadap saf lama."
  doubt: "Putaran ini besar: pastikan yang diukur adalah arah hadap jemaah, bukan arah memanjang saf."
dial:
  title: Busur kiblat
  description: "Busur derajat untuk dicetak dengan skala sebenarnya, bertanda arah kiblat {place}."
  link: Busur siap cetak, bertanda kiblat tempat ini
  how: Letakkan mendatar, lalu tegakkan jarum di pusatnya. Putar sampai bayangan jarum jatuh pada angka mizwah (azimut bayangan), atau sampai 0° menunjuk utara sejati. Kemudian tarik benang dari pusat mengikuti anak panah.
  scale: Cetak 100%, tanpa “sesuaikan dengan halaman”. Panjang garis ini harus 100 mm.
  rows: garis saf
  qibla: Kiblat
sheet:
  title: Lembar kerja pengukuran kiblat
  sun: "Matahari, dalam {zone}"
  key: "△ Kurang baik: tinggi Matahari di atas 75° atau di bawah 5°. Tinggi tanpa refraksi. Bidiklah tepat pada waktu yang tercantum, sebab di antara dua baris azimut tidak berubah secara merata. Dua kolom terakhir untuk segitiga pada bayangan; – berarti sisinya terlalu panjang."
  record: [Dibidik pukul, Putaran yang dipakai, Arah saf sekarang, Diukur oleh]
columns:
  sightings: [Pukul, Tinggi, Azimut, Mizwah, Ke utara, Ke kiblat, Berdiri di, Sisi (cm)]
  compass: [Deklinasi magnetik, Bacaan kompas, Skala 400, Skala 40]
  triangle: [Alas ke arah, Alas, Sisi, Sisi miring, Sudut]
