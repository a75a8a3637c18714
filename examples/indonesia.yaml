# The whole country: all 514 kabupaten and kota, each at its seat of government.
#
#   almanak build -c examples/indonesia.yaml -o build/indonesia --no-pdf    the website
#   almanak build -c examples/indonesia.yaml -o build/indonesia             with a pocket book for each place
#
# For the 7,285 kecamatan, write `districts: all` in place of `province: all`.
title: Almanak Falak Indonesia
years: 2027
languages: [id]
locations:
  - province: all
