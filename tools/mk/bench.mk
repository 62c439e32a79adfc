# Needs libmodbus-dev, and a quiet machine. ONLY=word picks the benchmarks with that word in their names.
# BASE=folder runs each with the libfieldio.so of another release too, in turn.
.PHONY: bench bench-build
bench: release
	@$(WITH_RELEASE) $(PYTHON) benches/run.py $(ONLY)

# Compiles the benchmarks without running them.
bench-build: debug
	$(WITH_DEBUG) $(PYTHON) benches/run.py --build-only
