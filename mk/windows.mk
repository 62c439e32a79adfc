# The Windows DLLs, built with MinGW and tested under Wine. docs/install.md lists the packages.

WITH_PACKAGING = $(WITH_DEBUG) PYTHONPATH=$(CURDIR)/packaging:$(CURDIR)/packaging/tests:$(CURDIR)/tests/abi
# Runs those of the modules $(1) of packaging/tests that ONLY picks.
packaging_tests = @failed=0; for module in $(1); do case $$module in *$(ONLY)*) echo "$$module:"; \
	$(WITH_PACKAGING) $(PYTHON) tests/abi/run.py --module $$module || failed=1;; esac; done; exit $$failed
WINDOWS_TESTS = $(basename $(notdir $(wildcard packaging/tests/test_windows_*.py)))

.PHONY: windows test-windows test-windows-c test-windows-dlls lint-windows

# WIDTH=x86 or WIDTH=x64 builds one of the two.
windows:
	$(PYTHON) packaging/build_windows.py $(WIDTH)

# ONLY=word picks the test files with that word in their names, from both kinds.
test-windows: $(if $(ONLY),$(if $(wildcard ctests/test*$(ONLY)*.c),test-windows-c),test-windows-c)
test-windows: $(if $(findstring $(ONLY),$(WINDOWS_TESTS))$(if $(ONLY),,all),test-windows-dlls)
test-windows:
	@$(if $^,:,echo "no test file has $(ONLY) in its name"; exit 1)

test-windows-c: windows debug
	$(WITH_PACKAGING) $(PYTHON) ctests/run_windows.py $(ONLY)

test-windows-dlls: windows debug
	$(call packaging_tests,$(WINDOWS_TESTS))

# The code under cfg(windows), which `make lint` never sees. On this target clippy misses a `const` in thread_local!.
lint-windows:
	$(PYTHON) packaging/cross.py x86 clippy --release -- -D warnings -A clippy::missing_const_for_thread_local
