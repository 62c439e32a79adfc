# Needs a nightly toolchain, cargo-fuzz and a C++ compiler. ONLY=word picks the targets with that word in their names.
FUZZ_SECONDS ?= 120
FUZZ_TARGETS = $(foreach name,$(basename $(notdir $(wildcard fuzz/targets/*.rs))),$(if $(ONLY),$(if $(findstring $(ONLY),$(name)),$(name)),$(name)))
# The parsers are safe Rust, so a sanitizer would only slow them down.
FUZZ_FLAGS ?= --sanitizer none --codegen-units 8

.PHONY: fuzz
fuzz:
	$(if $(strip $(FUZZ_TARGETS)),,$(error no fuzz target has "$(ONLY)" in its name))
	FUZZ_CORPUS=$(CURDIR)/fuzz/corpus $(CARGO) test --locked fuzzing
	cp Cargo.lock fuzz/Cargo.lock
	set -e; for target in $(FUZZ_TARGETS); do \
		$(CARGO) +nightly fuzz run $(FUZZ_FLAGS) $$target -- \
			-max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=60 -print_final_stats=1; \
	done
