PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: site serve test lint bench pdf-engine

site: pdf-engine
	$(BIN)/almanak build $(OPTIONS)

serve: pdf-engine
	$(BIN)/almanak serve

test: pdf-engine
	$(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

lint: $(READY) node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: pdf-engine
	$(BIN)/pip install --quiet -r benchmarks/requirements.txt
	$(BIN)/python -m benchmarks

pdf-engine: $(READY)
	@$(BIN)/python scripts/install_pdf_engine.py

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --quiet --editable ".[dev]"
	touch $@

node_modules/.installed: package-lock.json
	npm ci --silent
	touch $@
