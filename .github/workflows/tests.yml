# Runs the tests on Linux, Windows and macOS. Each log ends with the tests that were skipped, and why.
name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, python: "3.11"}
          - {os: windows-latest, python: "3.13"}
          - {os: macos-latest, python: "3.13"}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: pip install --editable ".[dev]"
      # The accessibility test reads axe-core from node_modules.
      - run: npm ci

      - name: Install Pango on Linux and macOS
        if: runner.os != 'Windows'
        run: python scripts/install_pdf_engine.py weasyprint
      - name: Find Pango and Chrome on macOS
        if: runner.os == 'macOS'
        run: |
          # Python looks for libraries in ~/lib, but not in Homebrew's folder on Apple silicon.
          ln -s "$(brew --prefix)/lib" ~/lib
          echo "ALMANAK_CHROMIUM=/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" >> "$GITHUB_ENV"
      - name: Install Pango and find Chrome on Windows
        if: runner.os == 'Windows'
        run: |
          C:/msys64/usr/bin/bash.exe -lc "pacman -Sy --noconfirm --needed mingw-w64-ucrt-x86_64-pango"
          echo 'ALMANAK_CHROMIUM=C:\Program Files\Google\Chrome\Application\chrome.exe' >> "$GITHUB_ENV"

      # Without Pango the PDF tests would be skipped, and the run would pass.
      - name: Check that Pango loads
        run: python -c "import weasyprint"
      - run: pytest -n auto --dist loadfile --no-loadscope-reorder

  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: make lint
