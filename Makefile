PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: site serve test lint

site: $(READY)
	$(BIN)/almanak build

serve: $(READY)
	$(BIN)/almanak serve

test: $(READY)
	$(BIN)/pytest -n auto --dist loadfile

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@
