PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint generated

demo: .venv/installed
	@$(BIN)/mzdepot demo --format table

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses=2 --dist=loadfile $(TESTS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

generated: .venv/installed-dev
	$(BIN)/python tools/make_option_reference.py
	$(BIN)/python tools/make_python_reference.py
	$(BIN)/python tools/make_schema_reference.py
	$(BIN)/python tools/list_public_interface.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[all]'
	@touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch $@ .venv/installed
