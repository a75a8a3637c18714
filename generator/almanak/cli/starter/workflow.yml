# Builds the almanac and publishes it on GitHub Pages: after each change, and on the first of each month,
# so that `years: [this, next]` moves on every January.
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
      - uses: actions/upload-pages-artifact@v4
        with:
          path: build/site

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
        uses: actions/deploy-pages@v4

  # GitHub turns a public repository's schedule off after 60 days without activity. This renews it.
  keep-schedule:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    permissions:
      actions: write
    steps:
      - run: gh workflow enable almanak.yml --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
