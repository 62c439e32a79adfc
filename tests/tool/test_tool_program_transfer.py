"""Uploads, downloads, starts and stops, also when the module or the network lets them down."""

import random

import pytest

from support.program_support import FIXTURES, SAMPLES, Module, fails, saved
from support.tool_process import tool, tool_json
from support.udp_device import UdpDevice

START, STOP, WRITE, READ = 0x50, 0x51, 0x52, 0x53
EVERY_WORD = FIXTURES / "every-word.toml"
OLD = [(0, 0, 0x100, 0x100, 1 << bit, 1) for bit in range(4)]


def random_steps(dice, least):
    """Over UDP the module refuses a missing time, input or output, so there `least` is 1."""

    def word():
        return dice.choice([least, dice.randint(least, 0xFFFF)])

    return [(dice.randrange(8), word(), word(), word(), word(), dice.randrange(3)) for _ in range(32)]


@pytest.fixture
def module(stack):
    return stack.enter_context(Module())


@pytest.mark.parametrize(("protocol", "least"), [("udp", 1), ("modbus", 0)])
def test_whatever_a_module_holds_goes_down_and_up_unchanged(module, tmp_path, protocol, least):
    dice, path, url = random.Random(1), tmp_path / "saved.toml", module.urls[protocol]
    for count, power_on in ((0, 1 - least), (1, 1), (2, 0), (21, 1), (31, 0), (32, 1)):
        steps = random_steps(dice, least)[:count]
        if count > 2:
            steps[7] = (0,) * 6
        module.hold(steps, power_on)
        tool("program", "download", url, path, "--force")
        module.hold(OLD, 1 - power_on)
        tool("program", "upload", url, path)
        assert module.held() == (steps, power_on)
        assert tool("program", "download", url).stdout == path.read_text()
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("protocol", ["udp", "modbus"])
def test_a_program_runs_only_when_asked(module, protocol):
    url = module.urls[protocol]
    assert tool_json("program", "upload", url, SAMPLES / "6-start-pulse.toml", "--start")["running"]
    module.wait_for("outputs", "0x0003")
    assert tool_json("program", "download", url)["running"]
    assert "stopped" in tool("program", "upload", url, SAMPLES / "1-inputs-switch.toml").stdout
    assert module.state()["program"] == "stopped"
    assert tool_json("program", "start", url) == {"running": True}
    module.command("inputs 0x0600")
    module.wait_for("outputs", "0x0002")
    assert tool_json("program", "stop", url) == {"running": False}
    assert module.state()["program"] == "stopped"


def test_a_download_replaces_no_file_unasked(module, tmp_path):
    path = saved(tmp_path, "mine")
    assert "--force" in fails(2, "download", module.udp, path)
    module.command("faults drop=1")
    fails(3, "download", module.udp.replace("20000", "50"), path, "--force")
    assert path.read_text() == "mine"


def test_a_point_with_the_wrong_direction_is_a_warning(module, tmp_path):
    text = (SAMPLES / "3-inputs-pulse.toml").read_text().replace("IO_00", "IO_17").replace("IO_10", "IO_05")
    warnings = tool("program", "upload", module.udp, saved(tmp_path, text)).stderr
    assert "step 1 watches IO_05" in warnings and "step 1 switches IO_17" in warnings


def test_wrong_requests_name_their_cause(module):
    assert "has no program" in fails(4, "start", module.udp)
    assert "no steps" in fails(2, "upload", module.udp, FIXTURES / "empty.toml", "--start")
    assert "only an EMD-8216" in fails(2, "stop", f"hei://{module.address}")
    assert "FIELDIO_PASSWORD" in fails(4, "stop", module.udp + "&password=wrong")
    assert module.state()["program"] == "stopped"


def relayed(stack, module, spoil, timeout=20000):
    """A relay between the tool and a running module, which sees and may spoil each request, and its URL."""
    relay = stack.enter_context(UdpDevice(lambda request: [module.ask_udp(sent) for sent in spoil(request)]))
    module.hold(OLD, 1)
    tool("program", "start", module.udp)
    return relay, f"emd8216://127.0.0.1:{relay.port}?timeout={timeout}"


def test_the_order_is_stop_write_verify_then_enable(stack, module):
    relay, url = relayed(stack, module, lambda request: [request])
    tool("program", "upload", url, EVERY_WORD, "--start")
    phases = []
    for request in relay.settle():
        phase = (WRITE, request[16 + 22]) if request[15] == WRITE else request[15]
        if START <= request[15] <= READ and phases[-1:] != [phase]:
            phases.append(phase)
    # Starting at power-on is switched on only for a program that has been verified.
    assert phases == [READ, STOP, (WRITE, 0), READ, (WRITE, 1), READ, START]


def test_a_step_that_reads_back_wrong_brings_the_old_program_back(stack, module):
    def spoil(request):
        is_new_third_step = request[15:18] == bytes([WRITE, 2, 10])
        return [request[:20] + b"\x63" + request[21:] if is_new_third_step else request]

    error = fails(3, "upload", relayed(stack, module, spoil)[1], EVERY_WORD, "--start")
    assert "another step 3" in error
    assert "has its old program" in error
    assert (module.held(), module.state()["program"]) == ((OLD, 1), "stopped")


def test_a_step_that_is_refused_brings_the_old_program_back(module, tmp_path):
    module.hold(OLD, 1)
    text = EVERY_WORD.read_text() + '[[step]]\nmode = "timer-delay"\naction = "on"\nunchecked = true\n'
    assert "has its old program" in fails(4, "upload", module.udp, saved(tmp_path, text))
    assert module.held() == (OLD, 1)


def test_a_cut_cable_leaves_nothing_that_could_run(stack, module):
    writes = []

    def spoil(request):
        writes.extend([request] if request[15] == WRITE else [])
        return [request] if len(writes) < 2 else []

    error = fails(3, "upload", relayed(stack, module, spoil, timeout=1500)[1], EVERY_WORD, "--start")
    assert "parts of two programs" in error
    assert (module.held()[1], module.state()["program"]) == (0, "stopped")
