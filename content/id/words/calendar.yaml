title: Kalender Hijriah
description: Kapan Ramadan, Idul Fitri, dan Idul Adha, serta tanggal Hijriah dan pasaran untuk setiap hari.
year_title: Kalender {year}
year_description: Kalender {year} dengan tanggal Hijriah, pasaran, awal bulan, dan hari besar Islam.
key: Angka besar adalah tanggal Masehi, angka kecil tanggal Hijriah. Hari Hijriah dimulai saat Magrib pada petang sebelumnya.
days_title: Hari besar Islam
starts_title: Awal bulan Hijriah
why: Mengapa tanggalnya bisa berbeda?
why_text: >-
  Posisi Bulan dapat dihitung dengan teliti, dan hasilnya sama bagi semua pihak. Yang berbeda adalah kriterianya:
  seberapa tinggi dan seberapa jauh dari Matahari hilal harus berada, dan di wilayah mana. Bila hilal berada di
  antara dua batas, awal bulan pun berbeda.
method: "Kalender ini memakai kriteria {name}: {rule}."
prediction: >-
  Tanggal hasil hisab adalah prakiraan. Di Indonesia, awal Ramadan, Syawal, dan Zulhijah ditetapkan pemerintah
  melalui sidang isbat.
istikmal: >-
  Bila kriteria terpenuhi pada petang tanggal 29, esoknya bulan baru; bila tidak, bulan digenapkan menjadi 30 hari
  (istikmal). Sesudah tanggal 30, bulan baru dimulai apa pun hasilnya.
status: {announced: ditetapkan, predicted: prakiraan}
on_day: tanggal {day}
met: terpenuhi
not_met: tidak terpenuhi
knife_edge: kritis
knife_edge_note: >-
  Kritis berarti selisihnya begitu tipis sehingga nilai refraksi atau titik acuan lain dapat mengubah hasilnya.
no_crescent_needed: Tidak bergantung pada hilal
adjusted: "{name} (disesuaikan)"
at_latest: "{rule}; bulan dimulai paling lambat tiga hari sesudah ijtimak"
changed: "sejak {month}, {now}; sebelumnya, {before}"
and: dan
or: atau
arithmetic: bulan berumur 30 dan 29 hari berselang-seling, dengan 11 tahun kabisat dalam 30 tahun
where:
  indonesia: "{limits}, saat Matahari terbenam di salah satu tempat di Indonesia (wilayatul hukmi)"
  globe: >-
    {limits}, saat Matahari terbenam di salah satu tempat di dunia sebelum pukul 24:00 UTC; atau sesudah itu di daratan Amerika,
    asalkan ijtimak mendahului fajar di Selandia Baru
  markaz: "{limits}, dihitung saat Matahari terbenam di {place}"
measures:
  altitude_geocentric_deg: tinggi geosentris
  altitude_apparent_deg: tinggi tampak
  altitude_upper_limb_deg: tinggi tampak piringan atas
  elongation_geocentric_deg: elongasi geosentris
  age_hours: umur Bulan
  lag_minutes: mukuts
at_zero:
  altitude_upper_limb_deg: ijtimak sudah terjadi dan piringan atas Bulan di atas ufuk
  lag_minutes: ijtimak sudah terjadi dan Bulan belum terbenam
  age_hours: ijtimak sudah terjadi
units: {deg: "{number}°", hours: "{number} jam", minutes: "{number} menit"}
reason: "{measure} {value}, batas {minimum}"
timing:
  age_hours:
    early: ijtimak {span} sebelum Matahari terbenam
    late: ijtimak {span} sesudah Matahari terbenam
  before_dawn_hours:
    early: ijtimak {span} sebelum fajar di Wellington
    late: ijtimak {span} sesudah fajar di Wellington
criteria:
  government:
    name: Pemerintah
    use: Kriteria yang dipakai pemerintah Indonesia pada bulan yang bersangkutan.
  mabims:
    name: MABIMS
    use: Dipakai pemerintah Indonesia sejak 2022, dan oleh NU sebagai syarat diterimanya kesaksian rukyat.
  khgt:
    name: KHGT
    use: Kalender Hijriah Global Tunggal, dipakai Muhammadiyah sejak 1447 H.
  umm-al-qura:
    name: Ummul Qura
    use: Kalender sipil Arab Saudi.
  mabims-1992:
    name: MABIMS 1992
    use: Dipakai pemerintah Indonesia sebelum 2022.
  wujudul-hilal:
    name: Wujudul hilal
    use: Dipakai Muhammadiyah sebelum 1447 H.
  ijtima:
    name: Ijtimak
    use: Kaidah ijtimak qablal ghurub dari kitab-kitab hisab taqribi. Ijtimaknya dihitung dengan hisab kontemporer, sehingga hasilnya dapat berbeda dari kitab-kitab itu.
  urfi:
    name: Urfi
    use: Kalender aritmetis, dihitung dari Jumat, 16 Juli 622.
  urfi-thursday:
    name: Urfi (Kamis)
    use: Kalender aritmetis, dihitung dari Kamis, 15 Juli 622.
  nu:
    name: Qath’i rukyah (NU)
    use: Bila batas ini tercapai, NU tidak lagi mensyaratkan hilal terlihat. Di antara batas MABIMS dan batas ini, awal bulannya bergantung pada rukyat.
nu:
  name: NU
  key: Dua tanggal berarti NU menunggu hasil rukyat; bila hilal tidak terlihat, awal bulannya mundur sehari.
  sighting:
    first: NU (bila hilal terlihat)
    later: NU (bila hilal tidak terlihat)
    text: "NU menunggu hasil rukyat: awal bulannya {first} bila hilal terlihat, dan mundur ke {later} bila tidak."
  carried:
    first: NU (bergantung pada rukyat)
    later: NU (bila ikut mundur karena rukyat bulan sebelumnya)
    text: "Awal bulan menurut NU bergantung pada rukyat: {first}, tetapi dapat menjadi {later} bila bulan sebelumnya mundur sehari karena hilal tidak terlihat."
columns:
  month: Bulan
  starts: Tanggal 1
  days: Hari
  status: Status
  occasion: Hari besar
  date: Tanggal
  criterion: Kriteria
  evening: Petang
  verdict: Hasil
  margin: Selisih
  reason: Syarat penentu dan lokasinya
days:
  new_year: Tahun Baru Islam
  ashura: Hari Asyura
  mawlid: Maulid Nabi Muhammad saw.
  isra_miraj: Isra Mikraj
  mid_shaban: Nisfu Syakban
  ramadan: Awal Ramadan
  nuzul_quran: Nuzulul Qur’an
  eid_al_fitr: Idul Fitri
  arafah: Hari Arafah
  eid_al_adha: Idul Adha
  tashriq: Hari Tasyrik
comparison:
  title: Perbandingan kriteria
  description: Awal setiap bulan Hijriah menurut tiap kriteria, dan pada bulan apa saja hasilnya berbeda.
  link: Bandingkan kriterianya.
  table: Tanggal 1 setiap bulan pada {year}
  ours: Almanak ini
  announced: "Ditetapkan: {date}."
  parted: Pada {year}, MABIMS dan KHGT berbeda pada awal {months}.
  agreed: Pada {year}, MABIMS dan KHGT sepakat pada semua bulan.
  key: >-
    Tanggal tebal berbeda dari almanak ini. * kritis. ✓ ditetapkan; semua tanggal lain adalah prakiraan hasil hisab.
  definitions: Kriteria
  rule: "Kaidahnya: {rule}."
