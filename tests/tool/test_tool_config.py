"""`fieldio config`, against the simulators."""

import os

import pytest

from support.terminal import Terminal
from support.tool_process import (
    BRISK,
    NO_CONTACT,
    PATIENT,
    REFUSED,
    USAGE,
    assert_has,
    fails,
    tool,
    tool_json,
)
from support.udp_device import UdpDevice


@pytest.mark.parametrize("protocol", [0, 1])
def test_what_one_protocol_sets_the_other_shows(simulators, protocol):
    module = simulators.emd()
    urls = [module.url, module.modbus_url]
    changes = ["inputs=IO_00,IO_14-IO_17", "IO_01=input", "inverted=0x8001", "safe=IO_02", "Watchdog=90.5s"]
    tool("config", urls[protocol], *changes, "counting=IO_17", "counters=on")
    assert_has(module.state(), directions="0xf003", watchdog="armed")
    shown = tool_json("config", urls[1 - protocol])
    assert_has(shown, inverted=["IO_00", "IO_17"], safe=["IO_02"], watchdog=90500)
    assert_has(tool_json("config", urls[1]), counting=["IO_17"], counters=True)
    assert "IO_00,IO_01,IO_14-IO_17" in tool("config", urls[protocol]).stdout
    tool("config", urls[protocol], "watchdog=off")
    assert module.state()["watchdog"] == "off"


def test_one_bad_change_sends_none(simulators):
    module = simulators.emd()
    before = module.state()
    bad = ["watchdog=0.5s", "watchdog=2", "ip=127.0.0.255", "mask=255.0.255.0", "port=80", "colour=red"]
    for change in [*bad, "password=", "safe=IO_08", "inputs=none", "--clear-watchdog", "--change-password"]:
        fails(USAGE, "config", module.url, "inputs=all", change, "--yes")
    for change in ["ip=127.0.0.9", "--reboot"]:
        assert "use emd8216://" in fails(USAGE, "config", module.modbus_url, "inputs=all", change, "--yes")
    assert module.state() == before


def test_it_follows_the_module_through_several_restarts(simulators):
    module = simulators.emd("127.81.0.1")
    # A fixed port, so an address that no other run of this test has.
    host = f"127.81.{os.getpid() >> 7 & 255}.{os.getpid() % 128 + 2}"
    changes = [f"ip={host}", "port=7000", "mask=255.0.0.0", "--change-password", "--yes"]
    done = tool_json("config", module.url.replace(PATIENT, BRISK), *changes, new_password="other")
    assert done["url"] == f"emd8216://{host}:7000"
    module.wait_for("power", "on")
    assert module.state()["reboots"] == "4"
    assert tool_json("config", f"{done['url']}?{PATIENT}", password="other")["mask"] == "255.0.0.0"


def test_a_forgotten_password_is_restored(simulators):
    module = simulators.emd()
    fails(USAGE, "config", module.url, "--restore-password", password="")
    fails(REFUSED, "read", module.url, password="12345678")
    tool("config", module.url, "--restore-password", "--yes", password="")
    module.wait_for("power", "on")
    tool("read", module.url, password="12345678")


def test_a_failure_midway_says_what_was_done(simulators):
    set_port_direction = 0x30

    def script(request):
        return [request[16:48] + bytes([100 if request[15] == set_port_direction else 99, request[15]])]

    device = simulators.keep(UdpDevice(script))
    url = f"emd8216://127.0.0.1:{device.port}?{PATIENT}"
    text = fails(REFUSED, "config", url, "inverted=none", "inputs=all", "counters=on")
    assert "inputs=all failed (already done: inverted=none) (not tried: counters=on)" in text


def test_without_a_terminal_it_refuses_even_a_piped_yes(simulators):
    module = simulators.emd()
    before = module.state()
    assert "--yes" in fails(USAGE, "config", module.url, "inputs=all", "--reboot", stdin="y\n")
    assert module.state() == before


@pytest.mark.parametrize(
    ("answer", "code", "reboots", "directions"),
    [("", 1, "0", "0xff00"), ("no", 1, "0", "0xff00"), ("Y", 0, "1", "0xffff")],
)
def test_on_a_terminal_only_a_yes_goes_ahead(simulators, answer, code, reboots, directions):
    module = simulators.emd()
    terminal = simulators.enter_context(Terminal("config", module.url, "inputs=all", "mask=255.0.0.0"))
    terminal.expect("Go ahead? [y/N]")
    assert "mask=255.0.0.0: the module restarts" in terminal.raw
    assert module.state()["directions"] == "0xff00"
    terminal.press(answer + "\n")
    assert terminal.finish() == code
    assert_has(module.state(), reboots=reboots, directions=directions)


def test_names_and_addresses(simulators):
    module = simulators.hei()
    tool("config", module.url, "name=Press 2", "description=Kühler=1")
    fails(USAGE, "config", module.url, "name=lost", "number=7")
    fails(USAGE, "config", module.url, "name=lost", "description=" + "x" * 256)
    tool("config", module.url, "number=7", "mask=255.0.0.0", "gateway=127.0.0.9", "--reboot", "-y")
    assert_has(module.state(), node="7", reboots="1")
    shown = tool_json("config", module.url)
    assert_has(shown, name="Press 2", description="Kühler=1", mask="255.0.0.0", gateway="127.0.0.9")


def test_a_module_without_an_address_gets_one(simulators):
    module = simulators.hei("--no-ip", "--mac", "00:E0:62:20:00:01")
    url = f"hei://broadcast?mac=00:E0:62:20:00:01&{PATIENT}"
    done = tool_json("config", url, "ip=127.0.0.77", "--yes", map=f"broadcast={module.address}")
    assert (done["url"], module.state()["ip"]) == ("hei://127.0.0.77", "127.0.0.77")


def test_the_watchdog_sets_the_safe_outputs(simulators):
    module = simulators.hei()
    assert "add watchdog=" in fails(USAGE, "config", module.url, "safe=S1.0")
    tool("config", module.url, "watchdog=60s", "safe=S1.0,S1.9")
    tool("config", module.url, "watchdog=50ms")
    assert_has(tool_json("config", module.url), watchdog=50, safe=["S1.0", "S1.9"])
    tool("write", module.url, "S1.4=on")
    module.wait_for("watchdog", "tripped")
    assert int(module.state()["outputs"], 16) == 0x201


def test_both_protocols_store_the_settings(simulators):
    bus = simulators.bus("01:8055", "02:8055:rtu")
    for url in [bus.url, f"l8000+rtu:{bus.address}?address=02&{PATIENT}"]:
        tool("write", url, "DO1=on")
        changes = ["safe=DO1", "power_on=current", "count-edge=rising", "counter-wrap=on", "input-active=0"]
        tool("config", url, *changes, "output-leds=inactive", "watchdog=25.5s")
        shown = tool_json("config", url)
        assert_has(shown, safe=["DO1"], power_on=["DO1"], count_edge="rising", counter_wrap=True)
        assert_has(shown, input_active=0, output_active=1, input_leds="active", output_leds="inactive")
        assert shown["watchdog"] == 25500


def test_a_safe_value_never_switches_the_outputs(simulators):
    bus = simulators.bus("01:8055", "02:8055:rtu")
    assert "safe=current" in fails(USAGE, "config", bus.url, "safe=all")
    rtu = f"l8000+rtu:{bus.address}?address=02&{PATIENT}"
    tool("config", rtu, "safe=0x0F")
    assert_has(bus.state(), **{"01.outputs": "0x00", "02.outputs": "0x00"})
    tool("config", rtu, "watchdog=100ms")
    bus.wait_for("02.outputs", "0x0f")
    assert "--clear-watchdog" in fails(REFUSED, "write", rtu, "all=off")
    tool("config", rtu, "--clear-watchdog")
    tool("write", rtu, "all=off")


def test_the_new_url_reaches_the_module(simulators):
    bus = simulators.bus("01:8055")
    url = f"l8000:{bus.address}?{BRISK}"
    fails(USAGE, "config", url, "baud=19200")
    done = tool_json("config", url, "address=1a", "baud=19200", "protocol=rtu", "--yes")
    bus.command("reboot 01")
    assert bus.state()["01.port"] == "1A:rtu:19200"
    fails(USAGE, "config", f"{done['url']}&{PATIENT}", "protocol=ascii", "checksum=on", "--yes")
    for change in ["protocol=ascii", "checksum=on"]:
        done = tool_json("config", f"{done['url']}&{PATIENT}", change, "--yes")
        bus.command("reboot 01")
    assert_has(tool_json("config", f"{done['url']}&{PATIENT}"), address="1A", protocol="ascii", checksum=True)


def test_a_change_that_would_lose_the_module_is_refused(simulators):
    bus = simulators.bus("01:8055", "02:8067")
    url, before = bus.url, bus.state()
    for changes in [
        ["address=02"],
        ["address=100"],
        ["address=F8", "protocol=rtu"],
        ["baud=9601"],
        ["name=a$b"],
    ]:
        fails(USAGE, "config", url, "watchdog=20s", *changes, "--yes")
    assert bus.state() == before


def test_name_debounce_and_factory_reset(simulators):
    bus = simulators.bus("05:8055")
    url = f"l8000:{bus.address}?address=05&{PATIENT}"
    assert "model=8055" in tool("config", url, "name=PUMPS", "debounce=10ms").stderr
    url += "&model=8055"
    assert_has(tool_json("config", url), name="PUMPS", debounce=10)
    assert "INIT" in fails(REFUSED, "config", url, "--factory-reset", "--yes")
    bus.command("init 05 on")
    tool("config", url, "--factory-reset", "--yes")
    bus.command("init 05 off")
    bus.command("reboot 05")
    assert bus.state()["05.port"] == "01:ascii:9600"


def test_the_card_and_its_bridge(simulators):
    card = simulators.iocard("--search-code", "sesame")
    changes = ["name=Line4", "rs485-mode=hex", "rs485-baud=9600", "latch=IN17"]
    tool("config", card.url, card.config_option, *changes, search_code="sesame")
    assert_has(
        tool_json("config", card.url, card.config_option, search_code="sesame"),
        name="Line4",
        rs485_mode="hex",
    )
    card.command("pulse 17")
    assert card.state()["latched"] == "0x000000010000"
    assert "WIZnet" in fails(USAGE, "config", card.url, card.config_option, "ip=127.0.0.9")
    assert (
        "search code"
        in tool_json("config", card.url.replace(PATIENT, BRISK), card.config_option)["bridge_error"]
    )


def test_a_reboot_revives_a_card_that_does_not_answer(simulators):
    card = simulators.iocard()
    card.command("hold on")
    fails(NO_CONTACT, "read", card.url.replace(PATIENT, "timeout=50"))
    fails(USAGE, "config", card.url, card.config_option, "--reboot")
    tool("config", card.url, card.config_option, "--reboot", "--yes")
    assert card.state()["held"] == "0"
