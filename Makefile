PYTHON ?= python3
EXTRAS ?= dev
BIN := .venv/bin

.PHONY: run test lint bench

run: .venv/has-core
	$(BIN)/fndiff run --exit-zero

test: .venv/has-$(EXTRAS)
	$(BIN)/pytest -n auto --dist worksteal $(if $(SLOW),,-m 'not slow')

lint: .venv/has-$(EXTRAS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/has-core
	$(BIN)/python benchmarks/speed.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.$(if $(filter core,$*),,[$*])'
	$(BIN)/python -m compileall -q fndiff harness
	touch '$@'
