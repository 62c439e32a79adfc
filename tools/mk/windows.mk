# The Windows DLLs, built with MinGW and tested under Wine. docs/install.md lists the packages.

.PHONY: windows test-windows lint-windows bench-windows

# WIDTH=x86 or WIDTH=x64 builds one of the two.
windows: venv
	$(VENV_PYTHON) tools/build_windows.py $(WIDTH)

test-windows: windows debug venv
	$(WITH_DEBUG) $(PYTEST) -n 2 tests/windows

bench-windows: windows venv
	$(WITH_HELPERS) $(VENV_PYTHON) benches/run_windows.py

# The code under cfg(windows), which `make lint` never sees. On this target clippy misses a `const` in thread_local!.
lint-windows:
	$(PYTHON) tools/cross.py x86 clippy --release -- -D warnings -A clippy::missing_const_for_thread_local
