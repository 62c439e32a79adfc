"""`fieldio config`, against the simulators."""

import os

from support.tool_process import NO_CONTACT, PATIENT, REFUSED, USAGE, ToolTest
from support.udp_device import UdpDevice

# For steps that wait out one silence, and also need replies.
BRISK = "timeout=1500"


class Emd(ToolTest):
    def test_what_one_protocol_sets_the_other_shows(self):
        for protocol in (0, 1):
            module, *urls = self.emd()
            changes = [
                "inputs=IO_00,IO_14-IO_17",
                "IO_01=input",
                "inverted=0x8001",
                "safe=IO_02",
                "Watchdog=90.5s",
            ]
            self.run_tool("config", urls[protocol], *changes, "counting=IO_17", "counters=on")
            self.assert_has(module.state(), directions="0xf003", watchdog="armed")
            shown = self.json("config", urls[1 - protocol])
            self.assert_has(shown, inverted=["IO_00", "IO_17"], safe=["IO_02"], watchdog=90500)
            self.assert_has(self.json("config", urls[1]), counting=["IO_17"], counters=True)
            self.assertIn("IO_00,IO_01,IO_14-IO_17", self.run_tool("config", urls[protocol]).stdout)
            self.run_tool("config", urls[protocol], "watchdog=off")
            self.assertEqual(module.state()["watchdog"], "off")

    def test_one_bad_change_sends_none(self):
        module, url, modbus = self.emd()
        before = module.state()
        bad = ["watchdog=0.5s", "watchdog=2", "ip=127.0.0.255", "mask=255.0.255.0", "port=80", "colour=red"]
        for change in [
            *bad,
            "password=",
            "safe=IO_08",
            "inputs=none",
            "--clear-watchdog",
            "--change-password",
        ]:
            self.fails(USAGE, "config", url, "inputs=all", change, "--yes")
        for change in ["ip=127.0.0.9", "--reboot"]:
            self.assertIn(
                "use emd8216://", self.fails(USAGE, "config", modbus, "inputs=all", change, "--yes")
            )
        self.assertEqual(module.state(), before)

    def test_it_follows_the_module_through_several_restarts(self):
        module, url, _ = self.emd("127.81.0.1")
        # A fixed port, so an address that no other run of this test has.
        host = f"127.81.{os.getpid() >> 7 & 255}.{os.getpid() % 128 + 2}"
        changes = [f"ip={host}", "port=7000", "mask=255.0.0.0", "--change-password", "--yes"]
        done = self.json("config", url.replace(PATIENT, BRISK), *changes, new_password="other")
        self.assertEqual(done["url"], f"emd8216://{host}:7000")
        module.wait_for("power", "on")
        self.assertEqual(module.state()["reboots"], "4")
        self.assertEqual(
            self.json("config", f"{done['url']}?{PATIENT}", password="other")["mask"], "255.0.0.0"
        )

    def test_a_forgotten_password_is_restored(self):
        module, url, _ = self.emd()
        self.fails(USAGE, "config", url, "--restore-password", password="")
        self.fails(REFUSED, "read", url, password="12345678")
        self.run_tool("config", url, "--restore-password", "--yes", password="")
        module.wait_for("power", "on")
        self.run_tool("read", url, password="12345678")

    def test_a_failure_midway_says_what_was_done(self):
        set_port_direction = 0x30

        def script(request):
            return [request[16:48] + bytes([100 if request[15] == set_port_direction else 99, request[15]])]

        device = self.keep(UdpDevice(script))
        url = f"emd8216://127.0.0.1:{device.port}?{PATIENT}"
        text = self.fails(REFUSED, "config", url, "inverted=none", "inputs=all", "counters=on")
        self.assertIn("inputs=all failed (already done: inverted=none) (not tried: counters=on)", text)


class Consent(ToolTest):
    def test_without_a_terminal_it_refuses_even_a_piped_yes(self):
        module, url, _ = self.emd()
        before = module.state()
        self.assertIn("--yes", self.fails(USAGE, "config", url, "inputs=all", "--reboot", stdin="y\n"))
        self.assertEqual(module.state(), before)

    def test_on_a_terminal_only_a_yes_goes_ahead(self):
        module, url, _ = self.emd()
        for answer, code, reboots, directions in [
            ("", 1, "0", "0xff00"),
            ("no", 1, "0", "0xff00"),
            ("Y", 0, "1", "0xffff"),
        ]:
            terminal = self.terminal("config", url, "inputs=all", "mask=255.0.0.0")
            terminal.expect("Go ahead? [y/N]")
            self.assertIn("mask=255.0.0.0: the module restarts", terminal.screen)
            self.assertEqual(module.state()["directions"], "0xff00")
            terminal.type(answer)
            self.assertEqual(terminal.exit_code(), code)
            self.assert_has(module.state(), reboots=reboots, directions=directions)


class Hei(ToolTest):
    def test_names_and_addresses(self):
        module, url = self.hei()
        self.run_tool("config", url, "name=Press 2", "description=Kühler=1")
        self.fails(USAGE, "config", url, "name=lost", "number=7")
        self.fails(USAGE, "config", url, "name=lost", "description=" + "x" * 256)
        self.run_tool("config", url, "number=7", "mask=255.0.0.0", "gateway=127.0.0.9", "--reboot", "-y")
        self.assert_has(module.state(), node="7", reboots="1")
        shown = self.json("config", url)
        self.assert_has(shown, name="Press 2", description="Kühler=1", mask="255.0.0.0", gateway="127.0.0.9")

    def test_a_module_without_an_address_gets_one(self):
        module, _ = self.hei("--no-ip", "--mac", "00:E0:62:20:00:01")
        url = f"hei://broadcast?mac=00:E0:62:20:00:01&{PATIENT}"
        done = self.json("config", url, "ip=127.0.0.77", "--yes", map=f"broadcast={module.address}")
        self.assertEqual((done["url"], module.state()["ip"]), ("hei://127.0.0.77", "127.0.0.77"))

    def test_the_watchdog_sets_the_safe_outputs(self):
        module, url = self.hei()
        self.assertIn("add watchdog=", self.fails(USAGE, "config", url, "safe=S1.0"))
        self.run_tool("config", url, "watchdog=60s", "safe=S1.0,S1.9")
        self.run_tool("config", url, "watchdog=50ms")
        self.assert_has(self.json("config", url), watchdog=50, safe=["S1.0", "S1.9"])
        self.run_tool("write", url, "S1.4=on")
        module.wait_for("watchdog", "tripped")
        self.assertEqual(int(module.state()["outputs"], 16), 0x201)


class L8000(ToolTest):
    def test_both_protocols_store_the_settings(self):
        bus = self.bus("01:8055", "02:8055:rtu")
        for url in [f"l8000:{bus.address}?{PATIENT}", f"l8000+rtu:{bus.address}?address=02&{PATIENT}"]:
            self.run_tool("write", url, "DO1=on")
            changes = [
                "safe=DO1",
                "power_on=current",
                "count-edge=rising",
                "counter-wrap=on",
                "input-active=0",
            ]
            self.run_tool("config", url, *changes, "output-leds=inactive", "watchdog=25.5s")
            shown = self.json("config", url)
            self.assert_has(shown, safe=["DO1"], power_on=["DO1"], count_edge="rising", counter_wrap=True)
            self.assert_has(
                shown, input_active=0, output_active=1, input_leds="active", output_leds="inactive"
            )
            self.assertEqual(shown["watchdog"], 25500)

    def test_a_safe_value_never_switches_the_outputs(self):
        bus = self.bus("01:8055", "02:8055:rtu")
        self.assertIn(
            "safe=current", self.fails(USAGE, "config", f"l8000:{bus.address}?{PATIENT}", "safe=all")
        )
        rtu = f"l8000+rtu:{bus.address}?address=02&{PATIENT}"
        self.run_tool("config", rtu, "safe=0x0F")
        self.assert_has(bus.state(), **{"01.outputs": "0x00", "02.outputs": "0x00"})
        self.run_tool("config", rtu, "watchdog=100ms")
        bus.wait_for("02.outputs", "0x0f")
        self.assertIn("--clear-watchdog", self.fails(REFUSED, "write", rtu, "all=off"))
        self.run_tool("config", rtu, "--clear-watchdog")
        self.run_tool("write", rtu, "all=off")

    def test_the_new_url_reaches_the_module(self):
        bus = self.bus("01:8055")
        url = f"l8000:{bus.address}?{BRISK}"
        self.fails(USAGE, "config", url, "baud=19200")
        done = self.json("config", url, "address=1a", "baud=19200", "protocol=rtu", "--yes")
        bus.command("reboot 01")
        self.assertEqual(bus.state()["01.port"], "1A:rtu:19200")
        self.fails(USAGE, "config", f"{done['url']}&{PATIENT}", "protocol=ascii", "checksum=on", "--yes")
        for change in ["protocol=ascii", "checksum=on"]:
            done = self.json("config", f"{done['url']}&{PATIENT}", change, "--yes")
            bus.command("reboot 01")
        self.assert_has(
            self.json("config", f"{done['url']}&{PATIENT}"), address="1A", protocol="ascii", checksum=True
        )

    def test_a_change_that_would_lose_the_module_is_refused(self):
        bus = self.bus("01:8055", "02:8067")
        url, before = f"l8000:{bus.address}?{PATIENT}", bus.state()
        for changes in [
            ["address=02"],
            ["address=100"],
            ["address=F8", "protocol=rtu"],
            ["baud=9601"],
            ["name=a$b"],
        ]:
            self.fails(USAGE, "config", url, "watchdog=20s", *changes, "--yes")
        self.assertEqual(bus.state(), before)

    def test_name_debounce_and_factory_reset(self):
        bus = self.bus("05:8055")
        url = f"l8000:{bus.address}?address=05&{PATIENT}"
        self.assertIn("model=8055", self.run_tool("config", url, "name=PUMPS", "debounce=10ms").stderr)
        url += "&model=8055"
        self.assert_has(self.json("config", url), name="PUMPS", debounce=10)
        self.assertIn("INIT", self.fails(REFUSED, "config", url, "--factory-reset", "--yes"))
        bus.command("init 05 on")
        self.run_tool("config", url, "--factory-reset", "--yes")
        bus.command("init 05 off")
        bus.command("reboot 05")
        self.assertEqual(bus.state()["05.port"], "01:ascii:9600")


class Iocard(ToolTest):
    def test_the_card_and_its_bridge(self):
        card, url, config_port = self.iocard("--search-code", "sesame")
        changes = ["name=Line4", "rs485-mode=hex", "rs485-baud=9600", "latch=IN17"]
        self.run_tool("config", url, config_port, *changes, search_code="sesame")
        self.assert_has(
            self.json("config", url, config_port, search_code="sesame"), name="Line4", rs485_mode="hex"
        )
        card.command("pulse 17")
        self.assertEqual(card.state()["latched"], "0x000000010000")
        self.assertIn("WIZnet", self.fails(USAGE, "config", url, config_port, "ip=127.0.0.9"))
        self.assertIn(
            "search code", self.json("config", url.replace(PATIENT, BRISK), config_port)["bridge_error"]
        )

    def test_a_reboot_revives_a_card_that_does_not_answer(self):
        card, url, config_port = self.iocard()
        card.command("hold on")
        self.fails(NO_CONTACT, "read", url.replace(PATIENT, "timeout=50"))
        self.fails(USAGE, "config", url, config_port, "--reboot")
        self.run_tool("config", url, config_port, "--reboot", "--yes")
        self.assertEqual(card.state()["held"], "0")
