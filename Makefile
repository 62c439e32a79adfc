# `make demo` and `make test` need only cargo, make, C and C++ compilers and Python.
# Checks that need more have targets of their own, in mk/.

CARGO ?= cargo
PYTHON ?= python3
TARGET_DIR := $(abspath $(or $(CARGO_TARGET_DIR),target))
# The Python helpers live in tests/abi/support and use the build that FIELDIO_TEST_BUILD names.
WITH_DEBUG = PYTHONPATH=$(CURDIR)/tests/abi FIELDIO_TEST_BUILD=$(TARGET_DIR)/debug CC="$(CC)" CXX="$(CXX)"
WITH_RELEASE = PYTHONPATH=$(CURDIR)/tests/abi FIELDIO_TEST_BUILD=$(TARGET_DIR)/release CC="$(CC)" CXX="$(CXX)"
# The vendors' library names, as links to libfieldio.so.
VENDOR_LINKS = libEMD8216.so libhei.so

.PHONY: all debug release demo test test-rust test-abi test-c headers lint clean
all: release

debug release:
	$(CARGO) build --locked $(if $(filter release,$@),--release)
	@for link in $(VENDOR_LINKS); do ln -sf libfieldio.so $(TARGET_DIR)/$@/$$link; done

demo: release
	@$(WITH_RELEASE) $(PYTHON) demo/run.py $(ONLY)

test: test-rust test-abi test-c

test-rust:
	$(CARGO) test --locked

# ONLY=word picks the test files with that word in their names.
test-abi: debug
	$(WITH_DEBUG) $(PYTHON) tests/abi/run.py $(ONLY)

test-c: debug
	$(WITH_DEBUG) $(PYTHON) ctests/run.py $(ONLY)

headers:
	FIELDIO_WRITE_HEADERS=$$(date +%s%N) $(CARGO) check --locked --lib

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

clean:
	$(CARGO) clean
	rm -rf dist

-include mk/*.mk
