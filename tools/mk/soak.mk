# See docs/reliability.md. ONLY=word picks tests by name, and SEED=number other faults.
.PHONY: soak soak-short test-valgrind
SEED ?= 1
# The rig has time limits of its own.
SOAK = $(PYTEST) --timeout 0 --tb short tests/soak --seed $(SEED)

soak: venv
	$(CARGO) build --locked --release --lib --example soak-plant
	$(WITH_RELEASE) $(SOAK)

soak-short: venv
	$(CARGO) build --locked --lib --example soak-plant
	$(WITH_DEBUG) $(SOAK) --short

# Needs valgrind.
VALGRIND = valgrind --quiet --sim-hints=lax-ioctls --error-exitcode=99 --leak-check=full --show-leak-kinds=definite,indirect \
	--errors-for-leak-kinds=definite,indirect
test-valgrind: debug venv
	FIELDIO_TEST_WRAPPER="$(VALGRIND)" $(WITH_DEBUG) $(PYTEST) -n $(JOBS) tests/c_api/test_ctests.py
