# `make demo` and `make test` need only cargo, make, C and C++ compilers and Python.
# Checks that need more have targets of their own, in tools/mk. ONLY=word picks tests by name.

CARGO ?= cargo
PYTHON ?= python3
JOBS ?= 4
TARGET_DIR := $(abspath $(or $(CARGO_TARGET_DIR),target))
VENV = $(TARGET_DIR)/venv
# The Python helpers live in tests/support and use the build that FIELDIO_TEST_BUILD names.
WITH_HELPERS = PYTHONPATH=$(CURDIR)/tests:$(CURDIR)/tools CC="$(CC)" CXX="$(CXX)"
WITH_DEBUG = $(WITH_HELPERS) FIELDIO_TEST_BUILD=$(TARGET_DIR)/debug
WITH_RELEASE = $(WITH_HELPERS) FIELDIO_TEST_BUILD=$(TARGET_DIR)/release
VENV_PYTHON = $(VENV)/bin/python
PYTEST = $(VENV)/bin/pytest -q $(if $(ONLY),-k '$(ONLY)')
# A network namespace that has nothing but a loopback adapter.
ISOLATED = unshare --map-root-user --net
# The vendors' library names, as links to libfieldio.so.
VENDOR_LINKS = libEMD8216.so libhei.so libi7k.so

.PHONY: all debug release venv demo test test-rust test-abi headers lint clean
all: release

debug release:
	$(CARGO) build --locked $(if $(filter release,$@),--release)
	@for link in $(VENDOR_LINKS); do ln -sf libfieldio.so $(TARGET_DIR)/$@/$$link; done

venv: $(VENV)/requirements.txt
$(VENV)/requirements.txt: tools/requirements.txt
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --disable-pip-version-check --requirement $<
	cp $< $@

demo: release
	@$(WITH_RELEASE) $(PYTHON) tools/demo.py $(ONLY)

test: test-rust test-abi

test-rust:
	$(CARGO) test --locked $(ONLY)

# The built library and tool, from Python and C.
test-abi: debug venv
	$(WITH_DEBUG) $(PYTEST) -n $(JOBS) --dist loadfile

headers:
	FIELDIO_WRITE_HEADERS=$$(date +%s%N) $(CARGO) check --locked --lib

lint: venv
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy

clean:
	$(CARGO) clean
	rm -rf dist

include tools/mk/*.mk
