# The declarations for other languages, and the Python package. docs/bindings.md lists what the checks need.

.PHONY: bindings wheel wheels test-bindings test-python

bindings: venv
	$(WITH_HELPERS) $(VENV_PYTHON) -m generator

wheel: release venv
	$(VENV_PYTHON) tools/wheels.py linux

# Those for 32-bit and 64-bit Windows too.
wheels: wheel dist
	$(VENV_PYTHON) tools/wheels.py x86 x64

test-bindings: debug windows venv
	$(WITH_DEBUG) $(PYTEST) -n 2 --dist loadfile tests/bindings

# The package is tested as installed from its wheel. TEST_PYTHON=python3.9 picks the interpreter.
TEST_PYTHON ?= $(PYTHON)
USER_VENV = $(TARGET_DIR)/python-venv
test-python: wheel
	$(TEST_PYTHON) -m venv --clear $(USER_VENV)
	$(USER_VENV)/bin/pip install --quiet --disable-pip-version-check 'pytest>=8,<10' pytest-timeout pycparser dist/fieldio-$(VERSION)-*linux*.whl
	$(WITH_RELEASE) $(USER_VENV)/bin/pytest -q -W error tests/python -k '$(ONLY)'
