# Real broadcasts, inside network namespaces made for the test. Needs iproute2, unshare and user namespaces.
.PHONY: test-hei-broadcast
test-hei-broadcast: debug
	$(WITH_DEBUG) unshare --map-root-user --net $(PYTHON) tests/abi/hei_broadcast.py
