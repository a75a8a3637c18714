title: Gerhana Matahari dan Bulan
lead: Kapan gerhana terjadi, dan apa yang terlihat dari tiap tempat.
year_title: Gerhana tahun {year}
year_description: Jenis, puncak, dan magnitudo gerhana Matahari dan Bulan tahun {year}, serta tempat yang dapat melihatnya.
place_description: Waktu kontak, tinggi, dan keterlihatan gerhana tahun {year} di {place}.
kinds: {penumbral: Penumbra, partial: Sebagian, annular: Cincin, total: Total}
sun:
  partial: Gerhana Matahari sebagian
  annular: Gerhana Matahari cincin
  total: Gerhana Matahari total
  hybrid: Gerhana Matahari hibrida
  partial_begins: Awal gerhana (C1)
  total_begins: Awal total (C2)
  annular_begins: Awal cincin (C2)
  greatest: Puncak
  total_ends: Akhir total (C3)
  annular_ends: Akhir cincin (C3)
  partial_ends: Akhir gerhana (C4)
  rise: Matahari terbit
  set: Matahari terbenam
  seen: Terlihat pukul {begins} sampai {ends} {zone}. Piringan Matahari tertutup paling banyak {obscuration}, pada pukul {peak}.
  rises_eclipsed: Matahari terbit pukul {time} dalam keadaan gerhana.
  sets_eclipsed: Matahari terbenam pukul {time} sebelum gerhana usai.
  point: Titik gerhana terbesar
  stages: Ini puncak gerhana secara global. Waktu di tiap tempat berbeda.
moon:
  penumbral: Gerhana Bulan penumbra
  partial: Gerhana Bulan sebagian
  total: Gerhana Bulan total
  penumbral_begins: Awal penumbra (P1)
  partial_begins: Awal sebagian (U1)
  total_begins: Awal total (U2)
  greatest: Puncak
  total_ends: Akhir total (U3)
  partial_ends: Akhir sebagian (U4)
  penumbral_ends: Akhir penumbra (P4)
  rise: Bulan terbit
  set: Bulan terbenam
  seen: Terlihat pukul {begins} sampai {ends} {zone}. Piringan Bulan tertutup umbra paling banyak {obscuration}, pada pukul {peak}.
  faint: Bulan hanya meredup samar dalam penumbra, pukul {begins} sampai {ends} {zone}, dan sukar dibedakan dari purnama biasa.
  rises_eclipsed: Bulan terbit pukul {time} dalam keadaan gerhana.
  sets_eclipsed: Bulan terbenam pukul {time} sebelum gerhana usai.
  point: Bulan di zenit saat puncak
  stages: Tiap fase terjadi serentak di seluruh Bumi.
stage: Fase
altitude: Tinggi
azimuth: Azimut
place: Tempat
kind: Jenis
begins: Mulai
peak: Puncak
ends: Selesai
zone: Zona
covered: Tertutup
magnitude: Magnitudo
umbral_magnitude: Magnitudo umbra
penumbral_magnitude: Magnitudo penumbra
gamma: Gamma
below_horizon: di bawah ufuk
diagram: "{name} pada pukul {time}"
diagram_caption: Pukul {time}, zenit di atas
elsewhere: "Secara global: {name}."
none_seen: Tidak ada gerhana yang terlihat dari tempat ini pada tahun {year}.
not_seen: Tidak terlihat dari sini
seen_count: "Terlihat di {count} dari {total} tempat"
seen_nowhere: Tidak terlihat dari tempat mana pun dalam almanak ini.
seen_nowhere_shown: Tidak terlihat dari {total} tempat yang dipilih.
some_places: Halaman ini memuat {total} tempat yang dipilih merata dari barat ke timur. Tempat lain mempunyai halaman gerhananya sendiri.
whole_year: Gerhana tahun {year} di semua tempat
prayer: Menurut mazhab Syafi’i, waktu salat gerhana Matahari berakhir saat gerhana usai atau Matahari terbenam. Waktu salat gerhana Bulan berakhir saat gerhana usai atau Matahari terbit, bukan saat Bulan terbenam. Gerhana penumbra umumnya tidak dijadikan sebab salat gerhana, karena hampir tak tampak oleh mata.
safety: Jangan menatap Matahari tanpa filter khusus Matahari. Kacamata hitam tidak melindungi mata.
guide: Panduan gerhana
method: Tinggi adalah tinggi toposentris titik pusat, tanpa refraksi. Terbit dan terbenam dihitung untuk piringan atas di ufuk datar, dengan refraksi 34′. Bayangan Bumi diperbesar 1/50 menurut kaidah Chauvenet.
table_note: Mulai, puncak, dan selesai hanya mencakup bagian gerhana yang berlangsung di atas ufuk.
