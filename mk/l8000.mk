# Needs mbpoll.
.PHONY: test-l8000-interop
test-l8000-interop: debug
	$(WITH_DEBUG) $(PYTHON) -m unittest tests/interop/test_l8000_mbpoll.py
