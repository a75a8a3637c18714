"""What to say of a key that is unknown where it stands."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from almanak.errors import nearest, unknown
from almanak.messages import _, any_of
from almanak.parsing.text import words

_INDONESIAN = {
    "address": "alamat",
    "adjustments": "koreksi penyesuaian",
    "announced": "isbat ketetapan",
    "asr": "asar ashar",
    "base_url": "situs url",
    "calendar": "kalender",
    "certificates": "sertifikat",
    "colour": "warna",
    "coordinates": "koordinat",
    "criterion": "kriteria",
    "dhuhr": "zuhur dzuhur duhur dhuhur lohor",
    "districts": "kecamatan",
    "editions": "edisi",
    "elevation": "ketinggian elevasi",
    "exports": "ekspor",
    "fajr": "subuh shubuh",
    "file": "berkas daftar",
    "friday": "jumat",
    "instruments": "alat peralatan",
    "iqamah": "ikamah iqomah iqamat",
    "isha": "isya",
    "issued": "diterbitkan ditetapkan",
    "issuer": "penerbit",
    "language": "bahasa",
    "languages": "bahasa",
    "latitude": "lintang",
    "locations": "lokasi tempat",
    "longitude": "bujur",
    "margins": "ihtiyat ikhtiyat",
    "measured": "tanggal diukur",
    "method": "metode",
    "name": "nama",
    "number": "nomor no",
    "paper": "kertas",
    "place": "tempat lokasi markaz masjid",
    "prayer": "salat shalat sholat solat waktusalat jadwalsalat",
    "print": "cetak buku",
    "province": "provinsi propinsi",
    "publisher": "penerbit lembaga",
    "qibla": "kiblat arahkiblat",
    "regency": "kabupaten kota",
    "replaced_by": "diganti pengganti",
    "rounding": "pembulatan",
    "sample": "contoh",
    "sheet": "lembar",
    "signatory": "penandatangan",
    "size": "ukuran",
    "sunrise": "terbit syuruk",
    "team": "tim pengukur",
    "timezone": "zona zonawaktu",
    "title": "judul jabatan",
    "withdrawn": "dicabut",
    "witnesses": "saksi",
    "years": "tahun",
}


@dataclass(frozen=True)
class UnknownKey:
    """This stands in for the value of a misspelt key, and carries the advice to the loader."""

    advice: str
    meant: str | None = None
    """This is the key that the advice suggests in place of the misspelt one."""


def unknown_key(key: str, known: Collection[str], sections: Mapping[str, Collection[str]]) -> UnknownKey:
    """Return the advice on a key that is not in `known`, with the likeliest remedy.

    `sections` holds the sections that could stand here, each with its own keys.
    """
    typed = "".join(words(key[:100]))
    meanings = [key.casefold(), *(name for name, said in _INDONESIAN.items() if typed in said.split())]
    if english := next((name for name in meanings[1:] if name in known), None):
        return UnknownKey(
            _(
                'unknown key "{key}". Keys are in English. Did you mean "{english}"?',
                key=key,
                english=english,
            ),
            english,
        )
    for name in meanings if meanings[0] not in known else ():
        if homes := [f"`{section}:`" for section, keys in sections.items() if name in keys]:
            return UnknownKey(
                _(
                    'unknown key "{key}" here. Put `{name}:`, indented, under {homes}.',
                    key=key,
                    name=name,
                    homes=any_of(homes),
                )
            )
    return UnknownKey(str(unknown(_("key"), key, known)), nearest(key, known))
