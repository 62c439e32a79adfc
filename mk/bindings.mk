# The declarations for other languages, and the Python package. docs/bindings.md lists what the checks need.

BINDINGS_PATH = $(CURDIR)/bindings:$(CURDIR)/bindings/tests:$(CURDIR)/packaging:$(CURDIR)/packaging/tests:$(CURDIR)/tests/abi
WITH_BINDINGS = $(WITH_DEBUG) PYTHONPATH=$(BINDINGS_PATH)
BINDINGS_TEST = $(WITH_BINDINGS) $(PYTHON) tests/abi/run.py --module

.PHONY: bindings wheel test-bindings test-generated test-pascal test-csharp test-vb test-python

bindings:
	$(WITH_BINDINGS) $(PYTHON) -m generator

wheel:
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir dist .

test: test-generated
test-generated:
	$(BINDINGS_TEST) test_generated

test-bindings: test-pascal test-csharp test-vb test-python

test-pascal test-csharp: test-%: debug
	$(BINDINGS_TEST) test_$*

test-vb: windows
	$(BINDINGS_TEST) test_declarations

# The package is tested as installed from its wheel. TEST_PYTHON=python3.9 picks the interpreter.
TEST_PYTHON ?= $(PYTHON)
VENV = $(TARGET_DIR)/python-venv
test-python: wheel
	$(TEST_PYTHON) -m venv --clear $(VENV)
	$(VENV)/bin/pip install --quiet --disable-pip-version-check 'pytest>=8,<10' dist/fieldio-$(VERSION)-py3-*.whl
	$(WITH_RELEASE) PYTHONPATH=$(BINDINGS_PATH) $(VENV)/bin/pytest -q -W error bindings/python/tests -k '$(ONLY)'
