not_found: Halaman tidak ditemukan
not_found_text: Alamatnya mungkin salah ketik, atau tahun dan tempat itu tidak lagi dimuat dalam almanak ini.
to_home: Ke halaman depan
