PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
INSTALL := $(PIP) -c constraints.txt

.PHONY: demo test lint

demo: $(VENV)/.product
	$(BIN)/railbook demo

test: $(VENV)/.test $(VENV)/duckdb1
	$(BIN)/pytest -n 2

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

# An old client, with which a test opens the warehouse. DuckDB 1.0 has no wheel for the newest Pythons.
$(VENV)/duckdb1: | $(BIN)/python
	$(PIP) --no-deps --only-binary :all: --target $@ duckdb==1.0.0 || $(PIP) --no-deps --target $@ 'duckdb<2'

$(VENV)/.product: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e '.[$*]'
	touch $@
