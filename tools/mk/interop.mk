# Other people's programs as peers, and real broadcasts. Needs mbpoll, ser2net, iproute2 and user namespaces.
.PHONY: test-interop
test-interop: debug venv
	$(WITH_DEBUG) $(ISOLATED) sh -c 'PATH=$$PATH:/usr/sbin:/sbin; ip link set lo up && "$$@"' - $(PYTEST) tests/interop
