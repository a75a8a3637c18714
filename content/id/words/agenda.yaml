title: Hari libur dan agenda
key: "Angka merah: hari libur. Angka merah dalam bingkai: cuti bersama."
leave: Cuti bersama
in_lieu: Libur pengganti {name}
estimated: "{name} (prakiraan)"
by_decree: Hari libur nasional mengikuti ketetapan pemerintah.
no_decree: Ketetapan libur {year} belum diketahui; libur Islam diperkirakan menurut kriteria pemerintah.
own_feast: "{name} ({criterion})"
eclipse_in_area:
  all: "{name}, terlihat di wilayah almanak ini"
  some: "{name}, terlihat di sebagian wilayah almanak ini"
  none: "{name}, tidak terlihat di wilayah almanak ini"
leave_unknown: Cuti bersama {year} belum diketahui saat kalender ini disusun.
column: Keterangan
bold: Cetak tebal berarti hari libur.
holidays:
  new_year_s_day: Tahun Baru Masehi
  lunar_new_year: Tahun Baru Imlek
  day_of_silence: Hari Suci Nyepi
  good_friday: Wafat Yesus Kristus
  easter_sunday: Hari Paskah
  international_labor_day: Hari Buruh
  ascension_day: Kenaikan Yesus Kristus
  vesak_day: Hari Raya Waisak
  pancasila_day: Hari Lahir Pancasila
  independence_day: Hari Kemerdekaan RI
  christmas_day: Hari Raya Natal
  islamic_new_year: Tahun Baru Islam
  prophet_s_birthday: Maulid Nabi saw.
  isra_and_mi_raj: Isra Mikraj
  eid_al_fitr: Idul Fitri
  eid_al_fitr_second_day: Idul Fitri
  eid_al_adha: Idul Adha
  general_election_day: Pemilihan umum
  legislative_election_day: Pemilu legislatif
  presidential_election_day: Pemilihan presiden
  local_election_day: Pilkada
  armed_forces_day: Hari Angkatan Perang
  heroes_day: Hari Pahlawan
  easter_monday: Hari kedua Paskah
  pentecost_monday: Hari kedua Pentakosta
  nuzul_al_quran: Nuzulul Qur’an
  assumption_day: Mikraj Santa Maria
phases_title: Fase Bulan
phases_note: Fase dihitung dari pusat Bumi, sehingga saatnya sama di semua tempat. Waktu dalam {zone}.
phases:
  new: Ijtimak {month}
  first_quarter: Perbani awal
  full: Purnama
  last_quarter: Perbani akhir
conjunction: Ijtimak
eclipse_seen: "{name}, {begins}–{ends} {zone}"
eclipse_unseen: "{name}, tidak terlihat dari sini"
rashd: Rashdul kiblat tahunan, {time} {zone}
transit:
  zenith: Matahari di atas Ka’bah, {time} {zone}
  antipode: Matahari di atas antipoda Ka’bah, {time} {zone}
shadowless:
  title: Hari tanpa bayangan
  event: Hari tanpa bayangan, {time} {zone}
  intro: Pada saat berikut Matahari berkulminasi paling dekat dengan zenit tempat ini, sehingga tongkat tegak nyaris tak berbayang.
# Nothing prints these. They stay so that an owner's copy of release 1.1's words still loads.
source: Hari libur Islam mengikuti kalender ini; libur resmi ditetapkan pemerintah.
decreed: Menurut ketetapan pemerintah, libur {name} jatuh pada {date}.
eclipse_somewhere: "{name}, di sebagian wilayah dunia"
