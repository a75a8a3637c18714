# Builds the almanac and publishes it on GitHub Pages: after each change, and on the first of each month,
# so that `years: [this, next]` moves on every January. GitHub turns a public repository's schedule off after
# 60 days without activity; turn it on again under Actions.
#
# Set up once:
# 1. Settings > Pages > Source: choose "GitHub Actions".
# 2. Say where Almanak Falak comes from, since it is not on PyPI. Either upload its wheel
#    (almanak_falak-*.whl) beside site_config.yaml, or under Settings > Secrets and variables > Actions add
#    the variable ALMANAK_SOURCE, such as git+https://HOST/OWNER/REPOSITORY@TAG.
#
# Only build/site/ is published. But anyone can read a public repository, names in certificates included.
name: Almanak

on:
  push:
    branches: [main, master]
  schedule:
    - cron: "17 0 1 * *"
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          # The branch as it is now, with the record that an earlier run may just have committed.
          ref: ${{ github.ref }}
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install Pango
        run: |
          sudo apt-get update
          sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      - name: Install Almanak Falak
        env:
          ALMANAK_SOURCE: ${{ vars.ALMANAK_SOURCE }}
        run: |
          source="${ALMANAK_SOURCE:-$(find . -maxdepth 1 -name 'almanak_falak-*.whl' | sort -V | tail -n 1)}"
          if [ -z "$source" ]; then
            echo "::error::Upload the Almanak Falak wheel, or set ALMANAK_SOURCE. See the top of almanak.yml."
            exit 1
          fi
          pip install "$source"
      - run: almanak build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site
      - uses: actions/upload-artifact@v5
        with:
          name: record
          path: site_config.published.json
          if-no-files-found: error

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5

  # The next build must know what this one published, to keep its addresses and certificates.
  remember:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.ref }}
      - uses: actions/download-artifact@v5
        with:
          name: record
      - name: Commit the record, if it has changed
        run: |
          git add site_config.published.json
          git diff --cached --quiet && exit 0
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          git commit -m "Record what was published"
          git pull --rebase
          git push
