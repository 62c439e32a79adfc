"""`fieldio info`, `read`, `write` and `raw`, against the simulators."""

import json

from support.pty_device import PtyDevice
from support.tool_process import NO_CONTACT, PATIENT, REFUSED, USAGE, ToolTest


def lit(channels):
    return [name for name, on in channels.items() if on]


class Emd(ToolTest):
    def test_both_protocols_read_and_write(self):
        for protocol in (0, 1):
            module, *urls = self.emd()
            url = urls[protocol]
            self.run_tool("config", url, "counting=IO_12", "counters=on")
            module.command("set IO_11 on")
            module.command("pulse IO_12 70000")
            self.run_tool("write", url, "all=on", "io_01=off", "OUT07=0")
            self.assertEqual(module.state()["outputs"], "0x007d")
            read = self.json("read", url)
            self.assertEqual(lit(read["inputs"]), ["IO_11"])
            self.assertEqual(lit(read["outputs"]), ["IO_00", "IO_02", "IO_03", "IO_04", "IO_05", "IO_06"])
            self.assertEqual((len(read["inputs"]), read["counters"]["IO_12"]), (8, 70000))
            self.run_tool("write", url, "counters=0")
            self.assertEqual(set(module.command("counters").split()), {"0"})
            self.assert_has(self.json("info", url), model="EMD-8216", input_count=8, program_running=False)

    def test_the_text_has_names_above_values(self):
        module, url, _ = self.emd()
        module.command("set IO_11 on")
        self.assertEqual(
            self.run_tool("read", url, "inputs").stdout,
            "inputs  IO_10  IO_11  IO_12  IO_13  IO_14  IO_15  IO_16  IO_17\n"
            "        off    ON     off    off    off    off    off    off\n",
        )
        self.assertEqual(self.run_tool("read", url, "io11", "IO_00").stdout, "IO_11  on\nIO_00  off\n")

    def test_one_bad_assignment_switches_nothing(self):
        module, url, _ = self.emd()
        for bad, code in [
            ("IO_08=on", USAGE),
            ("IO_01=2", USAGE),
            ("OUT00=off", USAGE),
            ("IO_10=on", REFUSED),
        ]:
            self.assertIn(bad.split("=")[0], self.fails(code, "write", url, "IO_00=on", bad))
        self.assertEqual(module.state()["outputs"], "0x0000")
        self.assertIn("inputs, outputs, counters", self.fails(USAGE, "read", url, "analog"))


class Hei(ToolTest):
    def test_a_base_is_decoded(self):
        module, url = self.hei("--base", "di8,empty,do4,ai4+ao2", "--base", "do8")
        module.command("input 5 on")
        module.command("analog 3 2 4095")
        self.run_tool("write", url, "S2.3=on", "B1.S0.7=on", "S3.AO0=17")
        self.run_tool("write", url, "s3.ao1=0x800")
        self.assert_has(module.state(), analog_out="17,2048")
        self.assertEqual(int(module.state()["outputs"], 16), 0x808)
        read = self.json("read", url)
        self.assertEqual([slot["slot"] for slot in read["base"]], ["S0", "S1", "S2", "S3", "B1.S0"])
        self.assertEqual((lit(read["inputs"]), lit(read["outputs"])), (["S0.5"], ["S2.3", "B1.S0.7"]))
        self.assertEqual(list(read["analog"].values()), [0, 0, 4095, 0, 17, 2048])
        self.assert_has(
            self.json("info", url), model="EBC", family="DL205", output_count=12, base=read["base"]
        )

    def test_terminator_values_are_double_words(self):
        module, url = self.hei("--family", "terminator")
        self.run_tool("write", url, "S3.AO2=100000")
        self.assertEqual(module.state()["analog_out"].split(",")[2], "100000")

    def test_a_bad_analog_value_switches_nothing(self):
        module, url = self.hei()
        for bad in ["S3.AO0=65536", "S2.AI0=1", "S3.AO2=1"]:
            self.fails(USAGE, "write", url, "S1.0=on", bad)
        self.assertEqual(int(module.state()["outputs"], 16), 0)

    def test_a_faulty_modules_values_are_withheld(self):
        module, url = self.hei()
        module.command("status 2 error 139 1")
        read = self.json("read", url, code=REFUSED)
        self.assertEqual((read["analog"]["S2.AI0"], read["analog"]["S3.AO0"]), (None, 0))
        self.assertIn("broken transmitter on channel 1", self.run_tool("read", url, "base").stdout)

    def test_a_write_warns_of_the_watchdog(self):
        _, url = self.hei()
        self.assertEqual(self.run_tool("write", url, "S1.0=on").stderr, "")
        self.run_tool("config", url, "watchdog=90s")
        self.assertRegex(self.run_tool("write", url, "S1.0=on").stderr, "watchdog.*90s")

    def test_plc_memory(self):
        module, url = self.hei("--kind", "ecom")
        module.command("set V2200 77")
        module.command("set X10 on")
        self.run_tool("write", url, "V2007=1,0x1234,-1", "Y3=on")
        self.assertEqual([int(word, 0) for word in module.command("get V2007 3").split()], [1, 0x1234, 65535])
        read = self.json("read", url, "V2000:200", "X7-X10", "y3")
        self.assert_has(read, V2010=0x1234, V2200=77, V2307=0, V2310=None, X7=False, X10=True, Y3=True)

    def test_bad_plc_addresses_write_nothing(self):
        module, url = self.hei("--kind", "ecom")
        for bad in ["V2008=1", "V1=70000", "Y0=2", "V41237=1,2"]:
            self.fails(USAGE, "write", url, "V2000=5", bad)
        self.assertEqual(int(module.command("get V2000"), 0), 0)
        for bad in [[], ["V7-V1"], ["X0-Y7"], ["V0:0"]]:
            self.fails(USAGE, "read", url, *bad)


class L8000(ToolTest):
    def test_every_protocol_reads_and_writes(self):
        bus = self.bus("01:8055", "02:8055:ascii-checksum", "03:8055:rtu")
        for address, scheme, more in [
            ("01", "l8000", ""),
            ("02", "l8000", "&checksum=on"),
            ("03", "l8000+rtu", ""),
        ]:
            url = f"{scheme}:{bus.address}?address={address}&{PATIENT}{more}"
            bus.command(f"pulse {address} 2 9")
            bus.command(f"input {address} 3 on")
            self.run_tool("write", url, "RL1=on", "DO7=on")
            self.assertEqual(bus.state()[f"{address}.outputs"], "0x81")
            read = self.json("read", url, "inputs", "counters", "latches", "RL1")
            self.assertEqual((lit(read["inputs"]), read["counters"]["DI2"], read["DO0"]), (["DI3"], 9, True))
            self.assert_has(read["latches"], DI0="none", DI2="both", DI3="high")
            self.run_tool("write", url, "counters=0", "latches=0")
            read = self.json("read", url, "counters", "latches")
            self.assertEqual((read["counters"]["DI2"], read["latches"]["DI2"]), (0, "none"))
            self.assert_has(self.json("info", url), model="L-8055", firmware="D04.06", address=address)

    def test_a_model_shows_only_what_it_has(self):
        bus = self.bus("01:8067", "02:8053")
        relays, inputs = (f"l8000:{bus.address}?address={address}&{PATIENT}" for address in (1, 2))
        self.assertEqual(list(self.json("read", relays)), ["url", "outputs"])
        self.assertEqual(list(self.json("read", inputs)), ["url", "inputs", "counters"])
        self.assertIn("active input as off", self.run_tool("read", inputs).stderr)
        self.assertIn("no discrete outputs", self.fails(USAGE, "write", inputs, "all=on"))


class Iocard(ToolTest):
    def test_both_transports_read_and_write(self):
        for options in ([], ["--udp"]):
            card, url, config_port = self.iocard(*options)
            card.command("input 48 on")
            card.command("analog 2 1234")
            self.run_tool("write", url, "OUT01=on", "OUT17=on", "PWR2=on")
            self.assert_has(card.state(), outputs="0x000000010001", power="0,1")
            read = self.json("read", url)
            self.assertEqual((lit(read["inputs"]), lit(read["outputs"])), (["IN48"], ["OUT1", "OUT17"]))
            self.assertEqual(self.run_tool("read", url, "ain2").stdout, "AIN2  1234\n")
            self.assert_has(self.json("info", url, config_port), firmware="5.00", bridge_problems=[])

    def test_all_switches_the_power_outputs_off_but_never_on(self):
        card, url, _ = self.iocard()
        self.run_tool("write", url, "all=on")
        self.assert_has(card.state(), outputs="0xffffffffffff", power="0,0")
        self.run_tool("write", url, "PWR1=on", "PWR2=on")
        self.run_tool("write", url, "all=off", "OUT2=on", "PWR2=on")
        self.assert_has(card.state(), outputs="0x000000000002", power="0,1")

    def test_old_firmware_does_what_it_can(self):
        card, url, _ = self.iocard("--firmware", "4.1")
        self.assertEqual(list(self.json("read", url)), ["url", "inputs", "analog"])
        self.assertIn("needs firmware 4.2", self.fails(USAGE, "read", url, "OUT1"))
        self.run_tool("write", url, "OUT1=on", "PWR1=on")
        self.run_tool("write", url, "all=off")
        self.assert_has(card.state(), outputs="0x000000000000", power="0,0")


class Raw(ToolTest):
    def test_the_checksum_is_added_and_taken_off(self):
        device = self.keep(PtyDevice(lambda _: [b"!01200600AA\r"], terminator=b"\r"))
        done = self.run_tool("raw", f"l8000:{device.path}?checksum=on&{PATIENT}", "$012")
        self.assertEqual((device.settle(), done.stdout), ([b"$012B7\r"], "!01200600\n"))

    def test_modbus_is_hexadecimal_and_is_checked_first(self):
        bus = self.bus("01:8055:rtu")
        url = f"l8000+rtu:{bus.address}?{PATIENT}"
        self.fails(USAGE, "raw", url, "01 05 0000 FF00", "01 0")
        self.assertEqual(bus.state()["01.outputs"], "0x00")
        done = self.run_tool("raw", url, "01 05 0001 ff00", "010100000008")
        self.assertEqual(done.stdout, "01 05 00 01 FF 00\n01 01 01 02\n")
        self.assertEqual(self.run_tool("raw", url, "01 01 7000 0001", code=REFUSED).stdout, "01 81 02\n")

    def test_a_script_stops_at_the_first_failure(self):
        card, url, _ = self.iocard()
        done = self.run_tool("raw", url, "--json", stdin="VER\r\n\nFROB\nOUT01 1\n", code=REFUSED)
        replies = [(line["reply"], line["refused"]) for line in map(json.loads, done.stdout.splitlines())]
        self.assertEqual(replies, [(">VER:5.00", False), ("!", True)])
        self.assertEqual(card.state()["outputs"], "0x000000000000")
        self.fails(NO_CONTACT, "raw", f"l8000:{self.bus('01:8050').address}?timeout=50", "$092")

    def test_a_person_goes_on_after_one(self):
        bus = self.bus("01:8055")
        terminal = self.terminal("raw", f"l8000:{bus.address}?{PATIENT}")
        terminal.type("#011901")
        terminal.expect("was refused")
        terminal.type("$01M")
        terminal.expect("!018055")
        terminal.type("quit")
        self.assertEqual(terminal.exit_code(), 0)
