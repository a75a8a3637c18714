greeting: Selamat datang di {name}
