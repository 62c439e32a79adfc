# The release archives, and the records of what has been released.

.PHONY: dist test-dist compatibility released

# The tarball holds an installed tree that works wherever it is unpacked.
dist: windows
	rm -rf dist/linux
	$(MAKE) install DESTDIR= PREFIX="$(CURDIR)/dist/linux" LIB=lib PKG_CONFIG_PREFIX='$$$${pcfiledir}/../..'
	$(PYTHON) tools/archives.py $(VERSION)

# The samples of the README and the migration guide run in a network namespace.
test-dist: dist debug venv
	$(WITH_DEBUG) $(ISOLATED) $(PYTEST) tests/install/test_guide.py
	$(WITH_DEBUG) $(PYTEST) tests/install/test_archives.py

compatibility:
	$(PYTHON) tools/compatibility.py

# Adds what is new in the headers to tools/released.txt.
released:
	$(PYTHON) tools/released.py
