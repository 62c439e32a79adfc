# The release archives, and the records of what has been released.

.PHONY: dist test-dist compatibility released

# The tarball holds an installed tree that works wherever it is unpacked.
dist: windows venv
	rm -rf dist/linux
	$(MAKE) install DESTDIR= PREFIX="$(CURDIR)/dist/linux" LIB=lib PKG_CONFIG_PREFIX='$$$${pcfiledir}/../..'
	$(VENV_PYTHON) tools/archives.py $(VERSION)

# START-HERE.txt and the samples of the guides run in a network namespace.
test-dist: dist wheels debug venv
	$(WITH_DEBUG) $(ISOLATED) $(PYTEST) tests/install/test_guide.py
	$(WITH_DEBUG) $(PYTEST) tests/install/test_archives.py tests/install/test_wheels.py

compatibility: venv
	$(VENV_PYTHON) tools/compatibility.py

# Records today's product as released; see CONTRIBUTING.md.
released: debug venv
	$(WITH_DEBUG) $(VENV_PYTHON) -m released
