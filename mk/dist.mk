# The release archives, and the records of what has been released.

.PHONY: dist test-dist compatibility released test-packaging

# The tarball holds an installed tree that works wherever it is unpacked.
dist: windows
	rm -rf dist/linux
	$(MAKE) install DESTDIR= PREFIX="$(CURDIR)/dist/linux" LIB=lib PKG_CONFIG_PREFIX='$$$${pcfiledir}/../..'
	$(PYTHON) packaging/archives.py $(VERSION)

# The samples of the README and the migration guide run in a network namespace.
test-dist: dist debug
	$(call packaging_tests,test_archives)
	$(WITH_PACKAGING) unshare --map-root-user --net $(PYTHON) tests/abi/run.py --module test_guide

compatibility:
	$(PYTHON) packaging/compatibility.py

# Adds what is new in the headers to packaging/released.txt.
released:
	$(PYTHON) packaging/released.py

# The checks of packaging/ that need no further tools.
test: test-packaging
test-packaging: debug
	$(call packaging_tests,test_api test_toolchains test_records)
