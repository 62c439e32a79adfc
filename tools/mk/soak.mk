# See docs/reliability.md. ONLY=word picks tests by name, and SEED=number other faults.
.PHONY: soak soak-short test-valgrind
SEED ?= 1

soak:
	$(CARGO) build --locked --release --lib --example soak-plant
	$(WITH_RELEASE) $(PYTHON) tests/soak/run.py --seed $(SEED) $(ONLY)

soak-short:
	$(CARGO) build --locked --lib --example soak-plant
	$(WITH_DEBUG) $(PYTHON) tests/soak/run.py --short --seed $(SEED) $(ONLY)

# Needs valgrind.
VALGRIND = valgrind --quiet --sim-hints=lax-ioctls --error-exitcode=99 --leak-check=full --show-leak-kinds=definite,indirect \
	--errors-for-leak-kinds=definite,indirect
test-valgrind: debug venv
	FIELDIO_TEST_WRAPPER="$(VALGRIND)" $(WITH_DEBUG) $(PYTEST) -n $(JOBS) tests/c_api/test_ctests.py
