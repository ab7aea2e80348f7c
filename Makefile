PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
INSTALL := $(PIP) -c constraints.txt
PACKAGES := schemas extractors warehouse calc reports flows railbook

.PHONY: demo test lint wheels

demo: $(VENV)/.product
	$(BIN)/railbook demo

# Compiled first, since the tests start hundreds of processes, and some machines keep no bytecode of their own accord.
# Three at a time on two cores, since many wait for a server or a browser.
test: $(VENV)/.test $(VENV)/duckdb1
	$(BIN)/python -m compileall -q $(PACKAGES)
	$(BIN)/pytest -n 3 --dist worksteal

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Shows that the pinned versions need no compiler on Windows or on Apple silicon. It installs none of them.
wheels: $(VENV)/.wheels
	@for platform in x86_64-pc-windows-msvc aarch64-apple-darwin; do for python in 3.11 3.12 3.13 3.14; do \
		MACOSX_DEPLOYMENT_TARGET=15.0 $(BIN)/uv pip compile --quiet --system-certs --python $(BIN)/python \
			pyproject.toml -c constraints.txt --extra ocr --extra dask --only-binary :all: \
			--python-platform $$platform --python-version $$python > /dev/null || exit 1; \
		echo "Python $$python on $$platform: every package has a wheel"; \
	done; done

$(VENV)/.wheels: | $(BIN)/python
	$(PIP) 'uv>=0.13'
	touch $@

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
