# Every target sets up what it needs in .venv. Only Python 3.11 or later and make are assumed.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: run test lint check bench screenshots clean

run: $(VENV)/.run
	@$(BIN)/parasitic-tui $(ARGS)

# Where Python is told to write no bytecode, each command that a test starts would compile afresh.
test: $(VENV)/.dev
	@$(BIN)/python -m compileall -q core tui
	$(BIN)/python -m pytest -q -n auto --dist worksteal $(ARGS)

check: test lint

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	for platform in linux darwin win32; do \
	  $(BIN)/mypy --platform $$platform --cache-dir .mypy_cache/$$platform || exit; \
	done

bench: $(VENV)/.run
	$(BIN)/python -m tests.benchmarks $(ARGS)

screenshots: $(VENV)/.run
	$(BIN)/python screenshots/take.py

clean:
	rm -rf $(VENV) dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(VENV)/.run: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("parasitic needs Python 3.11 or later. Try: make PYTHON=python3.13")'
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) .
	@touch $@

$(VENV)/.dev: $(VENV)/.run
	$(INSTALL) '.[dev]'
	@touch $@
