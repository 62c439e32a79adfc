"""A host-OK that goes through Send_Receive_Cmd or Send_Binary does not wait for the port."""

import time
from concurrent.futures import ThreadPoolExecutor

from support import build
from support.dcon_support import buffer, digital_in, fresh_ports, lib
from support.pty_device import PtyDevice


def test_it_passes_a_call_that_waits_out_a_dead_module():
    port, result = next(fresh_ports), buffer()
    device = PtyDevice(lambda request: [b"!002200\r"] if request == b"$026\r" else [], b"\r")
    with device, build.settings(map=f"COM{port}={device.path}"), ThreadPoolExecutor() as pool:
        assert lib.Open_Com(port, 9600, 8, 0, 0) == 0
        assert digital_in(port, 1, 1500)[0] == 15
        reading = pool.submit(digital_in, port, 2)
        time.sleep(0.1)
        assert (lib.Send_Receive_Cmd(port, b"~**", result, 10, 0, None), result.value) == (15, b"")
        assert lib.Send_Binary(port, b"~**\r", 4) == 0
        assert reading.result() == (0, 0x22)
        assert device.settle() == [b"$016\r", b"~**\r", b"~**\r", b"$026\r"]
        lib.Close_Com(port)
