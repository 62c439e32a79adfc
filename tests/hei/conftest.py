"""The library on the in-memory network. The tests that use real sockets have their own `hei`."""

import pytest

from support import build
from support.hei_api import Device, Transport
from support.hei_network import BROADCAST, Network, last_error, library


@pytest.fixture
def network():
    with build.settings(map=f"broadcast={BROADCAST}"):
        network = Network()
        yield network
    assert network.errors == []


@pytest.fixture
def hei(network):
    """The exports. What they keep for the whole process is put back afterwards."""
    hei = library()
    yield hei
    hei.SetCRCMode(1)
    hei.HEISetQueryTimeout(600)
    hei.HEISetAsyncHandler(None)


@pytest.fixture
def transport(hei):
    transport = Transport(4, 3)
    assert hei.HEIOpenTransport(transport, 3, None) == 0
    return transport


@pytest.fixture
def open_device(hei, transport, stack):
    def open_device(device=None, timeout=50, retries=2, addressed=0):
        device = device or Device().aim("127.0.0.1")
        assert hei.HEIOpenDevice(transport, device, 3, timeout, retries, addressed) == 0, last_error()
        stack.callback(hei.HEICloseDevice, device.copy())
        return device

    return open_device


@pytest.fixture
def device(open_device):
    return open_device()
