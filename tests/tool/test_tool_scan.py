"""`fieldio scan`, on loopback addresses and with `broadcast` mapped."""

import re
import shlex

from support.pty_device import PtyDevice
from support.terminal import Terminal
from support.tool_process import NO_CONTACT, PATIENT, USAGE, assert_has, fails, tool, tool_json
from support.udp_device import UdpDevice

# A scan always takes its whole time, so this cannot be as generous as elsewhere.
WAIT = "--timeout=2000"


def test_emd_modules_in_a_subnet(simulators):
    first = simulators.emd("127.82.0.254")
    simulators.start("emd8216", host="127.82.0.1", port=first.port)
    simulators.start("emd8216", host="127.82.1.1", port=first.port)
    lines = tool("scan", "emd8216", "127.82.0.0/24", f"--port={first.port}", WAIT).stdout.splitlines()
    urls = [shlex.split(line)[0] for line in lines]
    assert urls == [f"emd8216://127.82.0.{host}:{first.port}" for host in (1, 254)]
    tool("read", f"{urls[1]}?{PATIENT}")


def test_probes_are_harmless_and_stay_in_the_range(simulators):
    inside = simulators.keep(UdpDevice(lambda _: [b"not a module"], ("127.83.0.2", 0)))
    outside = simulators.keep(UdpDevice(lambda _: [], ("127.83.0.4", inside.port)))
    for family, option in [("emd8216", "--port"), ("hei", "--port"), ("3el", "--config-port")]:
        arguments = ["scan", family, "127.83.0.1-3", f"{option}={inside.port}", "--timeout=100"]
        assert tool_json(*arguments, code=NO_CONTACT, map=f"broadcast=127.83.0.4:{inside.port}") == []
    identify, poll_all, search = dict.fromkeys(inside.settle())
    assert identify == b"EMD8216" + bytes(8) + b"\x01" + bytes(32)
    assert (poll_all[:3], poll_all[7:]) == (b"HAP", b"\x01\x00\x05")
    assert search[10:].split() == b"PW MC VR MN ST IM OP LI SM GW LP".split()
    assert outside.settle() == []


def test_there_is_no_default_place(simulators):
    device = simulators.keep(UdpDevice(lambda _: []))
    for arguments in [
        ["emd8216"],
        ["hei"],
        ["3el"],
        ["l8000"],
        ["emd8216", "--broadcast"],
        ["hei", "127.0.0.0/8"],
    ]:
        fails(USAGE, "scan", *arguments, map=f"broadcast=127.0.0.1:{device.port}")
    assert device.settle() == []


def test_hei_modules_in_a_range_and_by_broadcast(simulators):
    module = simulators.hei("--kind", "ecom", "--name", "Press", "--node", "7", host="127.84.0.2")
    places = ["127.84.0.1-3", "--broadcast", f"--port={module.port}", WAIT]
    [found] = tool_json("scan", "hei", *places, map=f"broadcast={module.address}")
    assert_has(found, url=f"hei://{module.address}", model="ECOM", name="Press", number=7)


def test_a_hei_module_without_an_address_gets_a_broadcast_url(simulators):
    module = simulators.hei("--no-ip", "--mac", "00:E0:62:20:00:01")
    mapped = {"map": f"broadcast={module.address}"}
    line = tool("scan", "hei", "--broadcast", WAIT, **mapped).stdout
    assert re.search(r'^"hei://broadcast\?mac=00:E0:62:20:00:01"  EBC .*no IP address', line)
    assert tool_json("info", f"{shlex.split(line)[0]}&{PATIENT}", **mapped)["model"] == "EBC"


def test_3el_bridges_in_a_range_and_by_broadcast(simulators):
    card = simulators.iocard("--udp", host="127.85.0.2")
    [found] = tool_json("scan", "3el", "127.85.0.0/29", card.config_option, WAIT)
    assert f"{found['url']}?{PATIENT}" == card.url
    mapped = f"broadcast={card.addresses['config']}"
    assert tool_json("scan", "3el", "--broadcast", WAIT, map=mapped) == [found]


def test_only_a_terminal_gets_a_progress_bar(simulators):
    device = simulators.keep(UdpDevice(lambda _: []))
    arguments = ["scan", "emd8216", "127.0.0.1", f"--port={device.port}", "--timeout=300"]
    terminal = simulators.enter_context(Terminal(*arguments))
    terminal.expect("found no EMD-8216 at 127.0.0.1")
    assert re.search(r"\] +\d+% asking", terminal.raw)
    assert re.search(r"^fieldio: found no .*\nhint: .*\n$", fails(NO_CONTACT, *arguments))


def test_each_url_reaches_its_module(simulators):
    bus = simulators.bus("0F:8050", "10:8067:rtu:19200", "11:8053:ascii-checksum:19200")
    found = tool_json("scan", "l8000", bus.address, "--addresses=0F-11", "--baud=9600,19200", "--timeout=300")
    places = [(module["address"], module["baud"], module["protocol"]) for module in found]
    assert places == [("0F", 9600, "ascii"), ("11", 19200, "ascii-checksum"), ("10", 19200, "rtu")]
    for module, model in zip(found, ["L-8050", "L-8053", "L-8067"], strict=True):
        assert (module["model"], tool_json("info", f"{module['url']}&{PATIENT}")["model"]) == (model, model)


def test_only_reads_are_sent(simulators):
    device = simulators.keep(PtyDevice(lambda _: [], terminator=b"\r"))
    options = ["--addresses=01-02", "--baud=9600", "--protocol=ascii", "--timeout=20"]
    assert "found no module" in fails(NO_CONTACT, "scan", "l8000", device.path, *options)
    assert [request.strip() for request in device.settle() if request.strip()] == [b"$012", b"$022"]
