PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed
# Parallel work is done by processes, and NumPy's own threads would only spin.
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

.PHONY: site serve quick test lint bench pdf-engine

site: pdf-engine
	$(BIN)/almanak build $(OPTIONS)

serve: pdf-engine
	$(BIN)/almanak serve

quick: $(READY)
	$(PYTEST) -m "not slow"

test: pdf-engine
	$(PYTEST)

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
