# The declarations for other languages, and the Python package. docs/bindings.md lists what the checks need.

.PHONY: bindings wheel test-bindings test-python

bindings: venv
	$(WITH_HELPERS) $(VENV_PYTHON) -m generator

wheel:
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir dist .

test-bindings: debug windows venv
	$(WITH_DEBUG) $(PYTEST) -n 2 --dist loadfile tests/bindings

# The package is tested as installed from its wheel. TEST_PYTHON=python3.9 picks the interpreter.
TEST_PYTHON ?= $(PYTHON)
USER_VENV = $(TARGET_DIR)/python-venv
test-python: wheel
	$(TEST_PYTHON) -m venv --clear $(USER_VENV)
	$(USER_VENV)/bin/pip install --quiet --disable-pip-version-check 'pytest>=8,<10' pytest-timeout dist/fieldio-$(VERSION)-py3-*.whl
	$(WITH_RELEASE) $(USER_VENV)/bin/pytest -q -W error tests/python -k '$(ONLY)'
