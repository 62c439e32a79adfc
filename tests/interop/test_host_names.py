"""A device whose name comes to stand for another address, by the system's own resolver and /etc/hosts."""

import subprocess
import sys

import pytest

from support import build
from support.device_api import read, try_open
from support.library import OK, lib
from support.simulator import Simulator

# The URL, and the simulator that answers it on `{}`.
DEVICES = {
    "emd8216://box:7001?password=12345678": "emd8216 --listen {}:7001",
    "emd8216+modbus://box:7002": "emd8216 --listen {0}:0 --modbus {0}:7002",
    "hei://box:7003": "hei --listen {}:7003",
    "3el://box:7004": "3el --listen {}:7004",
    "l8000:tcp://box:7005": "l8000 --listen {}:7005",
}


def follow(url):
    """Runs where /etc/hosts is a scratch file."""
    device = None
    for address in ("127.0.0.2", "127.0.0.3"):
        with open(sys.argv[2], "w") as hosts:
            print(address, "box", file=hosts)
        with Simulator(*DEVICES[url].format(address).split()):
            if device is None:
                status, device = try_open(f"{url}{'&' if '?' in url else '?'}timeout=1000")
                assert status == OK, build.last_error()
            assert any(read(lib.fieldio_read_inputs, device)[0] == OK for _ in range(4)), build.last_error()


@pytest.mark.parametrize("url", DEVICES)
def test_a_device_is_followed_to_its_new_address(url, tmp_path):
    hosts = tmp_path / "hosts"
    hosts.touch()
    private_hosts = ["unshare", "--mount", "sh", "-c", 'mount --bind "$0" /etc/hosts && exec "$@"', hosts]
    subprocess.run([*private_hosts, sys.executable, __file__, url, hosts], check=True)


if __name__ == "__main__":
    follow(sys.argv[1])
