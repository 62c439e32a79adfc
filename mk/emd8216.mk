# Needs mbpoll.
.PHONY: test-emd8216-interop
test-emd8216-interop: debug
	$(WITH_DEBUG) $(PYTHON) -m unittest tests/interop/test_emd8216_mbpoll.py
