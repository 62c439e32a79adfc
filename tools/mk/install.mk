# Installing on Linux, and the aarch64 build. docs/install.md describes both.

PREFIX ?= /usr/local
# The libraries' folder within PREFIX, such as lib64.
LIB ?= lib
PKG_CONFIG_PREFIX = $(PREFIX)
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
SONAME = libfieldio.so.0

STAGE = $(TARGET_DIR)/install
HOST = $(shell $(CARGO) -vV | sed -n 's/^host: //p')
ROOT_DIR = $(DESTDIR)$(PREFIX)
LIB_DIR = $(ROOT_DIR)/$(LIB)
CMAKE_FILES = fieldio-config.cmake fieldio-config-version.cmake
LINKS = libfieldio.so $(VENDOR_LINKS)
# The names that source for the vendors' Linux libraries includes. Three differ from ours only in case, so a
# checkout on Windows or macOS could not hold them.
LINUX_HEADERS = emd8216.h i7000.h msw.h uart.h
space := $() $()
# pkg-config needs a space in a path escaped.
FILL_IN = sed -e 's|@PREFIX@|$(subst $(space),\\ ,$(PKG_CONFIG_PREFIX))|; s|@LIB@|$(LIB)|' \
	-e 's|@VERSION@|$(VERSION)|; s|@SONAME@|$(SONAME)|' -e "s|@UP@|$$(echo '$(LIB)' | sed 's|[^/][^/]*|..|g')|"

.PHONY: install install-headers uninstall test-install aarch64 test-aarch64

# A file with prerequisites, so that after `make` a `sudo make install` does not need cargo.
# The libraries are built apart from the tool: without its code, optimised as a whole, and with a soname.
# A soname in an ordinary build would break programs linked straight from target/.
all: $(STAGE)/libfieldio.so
$(STAGE)/libfieldio.so: Cargo.toml Cargo.lock build.rs tools/mk/install.mk $(shell find src -type f)
	$(MAKE) release
	RUSTFLAGS="$(RUSTFLAGS) -Cembed-bitcode=yes" $(CARGO) rustc --locked --release --target $(HOST) --lib \
		--crate-type=cdylib,staticlib --no-default-features \
		-- -Clto=fat -Ccodegen-units=1 -Clink-arg=-Wl,-soname,$(SONAME)
	mkdir -p $(STAGE)
	cp $(TARGET_DIR)/release/fieldio $(STAGE)
	objcopy --strip-debug -R .llvmbc -R .llvmcmd $(TARGET_DIR)/$(HOST)/release/libfieldio.a $(STAGE)/libfieldio.a
	cp $(TARGET_DIR)/$(HOST)/release/libfieldio.so $@

install-headers:
	install -D -m 644 -t "$(ROOT_DIR)/include" include/*.h
	ln -sf UART.h "$(ROOT_DIR)/include/uart.h"
	ln -sf I7000.h "$(ROOT_DIR)/include/i7000.h"
	awk -f tools/linux/header.awk include/EMD8216.h tools/linux/emd8216.h.in > "$(ROOT_DIR)/include/emd8216.h"
	awk -f tools/linux/header.awk include/I7000.h tools/linux/msw.h.in > "$(ROOT_DIR)/include/msw.h"
	chmod 644 "$(ROOT_DIR)/include/emd8216.h" "$(ROOT_DIR)/include/msw.h"

install: $(STAGE)/libfieldio.so install-headers
	install -D -m 755 -t "$(ROOT_DIR)/bin" $(STAGE)/fieldio
	install -D -m 644 -t "$(LIB_DIR)" $(STAGE)/libfieldio.a
	install -m 755 $(STAGE)/libfieldio.so "$(LIB_DIR)/libfieldio.so.$(VERSION)"
	ln -sf libfieldio.so.$(VERSION) "$(LIB_DIR)/$(SONAME)"
	for link in $(LINKS); do ln -sf $(SONAME) "$(LIB_DIR)/$$link"; done
	ln -sf libfieldio.a "$(LIB_DIR)/libi7k.a"
	$(FILL_IN) tools/linux/fieldio.pc.in | install -D -m 644 /dev/stdin "$(LIB_DIR)/pkgconfig/fieldio.pc"
	for file in $(CMAKE_FILES); do \
		$(FILL_IN) tools/linux/$$file.in | install -D -m 644 /dev/stdin "$(LIB_DIR)/cmake/fieldio/$$file"; done

uninstall:
	rm -f "$(ROOT_DIR)/bin/fieldio" $(foreach file,$(wildcard include/*.h) $(LINUX_HEADERS:%=include/%),"$(ROOT_DIR)/$(file)")
	rm -f $(foreach file,libfieldio.a libi7k.a libfieldio.so.$(VERSION) $(SONAME) $(LINKS) \
		pkgconfig/fieldio.pc $(addprefix cmake/fieldio/,$(CMAKE_FILES)),"$(LIB_DIR)/$(file)")

test-install: $(STAGE)/libfieldio.so debug venv
	$(WITH_DEBUG) $(PYTEST) tests/install/test_install.py

# The C tests run under qemu, against this machine's simulators.
AARCH64 = $(TARGET_DIR)/cross/aarch64-unknown-linux-gnu/release
aarch64:
	$(PYTHON) tools/cross.py aarch64 rustc --release --lib --crate-type=cdylib --no-default-features

test-aarch64: aarch64 debug venv
	mkdir -p $(AARCH64)/tests
	for link in libfieldio.so $(VENDOR_LINKS); do ln -sf ../libfieldio.so $(AARCH64)/tests/$$link; done
	ln -sf $(TARGET_DIR)/debug/fieldio $(AARCH64)/tests
	aarch64-linux-gnu-gcc -Wall -Wextra -Werror -shared -fPIC tests/install/qemu_termios2.c -o $(AARCH64)/tests/termios2.so
	$(WITH_DEBUG) FIELDIO_TEST_BUILD=$(AARCH64)/tests CC=aarch64-linux-gnu-gcc \
		FIELDIO_TEST_WRAPPER="qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_PRELOAD=$(AARCH64)/tests/termios2.so" \
		$(PYTEST) -n $(JOBS) tests/c_api/test_ctests.py
