PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: site serve test lint bench

site: $(READY)
	$(BIN)/almanak build

serve: $(READY)
	$(BIN)/almanak serve

test: $(READY)
	$(BIN)/pytest -n auto --dist loadfile

lint: $(READY) node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: $(READY)
	$(BIN)/pip install --quiet -r benchmarks/requirements.txt
	$(BIN)/python -m benchmarks

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

node_modules/.installed: package-lock.json
	npm ci --silent
	touch $@
