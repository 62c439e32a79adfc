"""`fieldio scan`, on loopback addresses and with `broadcast` mapped."""

import shlex

from support.pty_device import PtyDevice
from support.tool_process import NO_CONTACT, PATIENT, USAGE, ToolTest
from support.udp_device import UdpDevice

# A scan always takes its whole time, so this cannot be as generous as elsewhere.
WAIT = "--timeout=2000"


class Network(ToolTest):
    def test_emd_modules_in_a_subnet(self):
        first, _, _ = self.emd("127.82.0.254")
        self.simulator("emd8216", "--listen", f"127.82.0.1:{first.port}")
        self.simulator("emd8216", "--listen", f"127.82.1.1:{first.port}")
        lines = self.run_tool(
            "scan", "emd8216", "127.82.0.0/24", f"--port={first.port}", WAIT
        ).stdout.splitlines()
        urls = [shlex.split(line)[0] for line in lines]
        self.assertEqual(urls, [f"emd8216://127.82.0.{host}:{first.port}" for host in (1, 254)])
        self.run_tool("read", f"{urls[1]}?{PATIENT}")

    def test_probes_are_harmless_and_stay_in_the_range(self):
        inside = self.keep(UdpDevice(lambda _: [b"not a module"], ("127.83.0.2", 0)))
        outside = self.keep(UdpDevice(lambda _: [], ("127.83.0.4", inside.port)))
        for family, option in [("emd8216", "--port"), ("hei", "--port"), ("3el", "--config-port")]:
            arguments = ["scan", family, "127.83.0.1-3", f"{option}={inside.port}", "--timeout=100"]
            self.assertEqual(
                self.json(*arguments, code=NO_CONTACT, map=f"broadcast=127.83.0.4:{inside.port}"), []
            )
        identify, poll_all, search = dict.fromkeys(inside.settle())
        self.assertEqual(identify, b"EMD8216" + bytes(8) + b"\x01" + bytes(32))
        self.assertEqual((poll_all[:3], poll_all[7:]), (b"HAP", b"\x01\x00\x05"))
        self.assertEqual(search[10:].split(), b"PW MC VR MN ST IM OP LI SM GW LP".split())
        self.assertEqual(outside.settle(), [])

    def test_there_is_no_default_place(self):
        device = self.keep(UdpDevice(lambda _: []))
        for arguments in [
            ["emd8216"],
            ["hei"],
            ["3el"],
            ["l8000"],
            ["emd8216", "--broadcast"],
            ["hei", "127.0.0.0/8"],
        ]:
            self.fails(USAGE, "scan", *arguments, map=f"broadcast=127.0.0.1:{device.port}")
        self.assertEqual(device.settle(), [])

    def test_hei_modules_in_a_range_and_by_broadcast(self):
        module, _ = self.hei("--kind", "ecom", "--name", "Press", "--node", "7", host="127.84.0.2")
        places = ["127.84.0.1-3", "--broadcast", f"--port={module.port}", WAIT]
        [found] = self.json("scan", "hei", *places, map=f"broadcast={module.address}")
        self.assert_has(found, url=f"hei://{module.address}", model="ECOM", name="Press", number=7)

    def test_a_hei_module_without_an_address_gets_a_broadcast_url(self):
        module, _ = self.hei("--no-ip", "--mac", "00:E0:62:20:00:01")
        mapped = {"map": f"broadcast={module.address}"}
        line = self.run_tool("scan", "hei", "--broadcast", WAIT, **mapped).stdout
        self.assertRegex(line, r'^"hei://broadcast\?mac=00:E0:62:20:00:01"  EBC .*no IP address')
        self.assertEqual(self.json("info", f"{shlex.split(line)[0]}&{PATIENT}", **mapped)["model"], "EBC")

    def test_3el_bridges_in_a_range_and_by_broadcast(self):
        card, url, config_port = self.iocard("--udp", host="127.85.0.2")
        [found] = self.json("scan", "3el", "127.85.0.0/29", config_port, WAIT)
        self.assertEqual(f"{found['url']}?{PATIENT}", url)
        mapped = f"broadcast={card.addresses['config']}"
        self.assertEqual(self.json("scan", "3el", "--broadcast", WAIT, map=mapped), [found])

    def test_only_a_terminal_gets_a_progress_bar(self):
        device = self.keep(UdpDevice(lambda _: []))
        arguments = ["scan", "emd8216", "127.0.0.1", f"--port={device.port}", "--timeout=300"]
        terminal = self.terminal(*arguments)
        terminal.expect("found no EMD-8216 at 127.0.0.1")
        self.assertRegex(terminal.screen, r"\] +\d+% asking")
        self.assertRegex(self.fails(NO_CONTACT, *arguments), r"^fieldio: found no .*\nhint: .*\n$")


class Serial(ToolTest):
    def test_each_url_reaches_its_module(self):
        bus = self.bus("0F:8050", "10:8067:rtu:19200", "11:8053:ascii-checksum:19200")
        found = self.json(
            "scan", "l8000", bus.address, "--addresses=0F-11", "--baud=9600,19200", "--timeout=300"
        )
        places = [(module["address"], module["baud"], module["protocol"]) for module in found]
        self.assertEqual(
            places, [("0F", 9600, "ascii"), ("11", 19200, "ascii-checksum"), ("10", 19200, "rtu")]
        )
        for module, model in zip(found, ["L-8050", "L-8053", "L-8067"], strict=True):
            self.assertEqual(
                (module["model"], self.json("info", f"{module['url']}&{PATIENT}")["model"]), (model, model)
            )

    def test_only_reads_are_sent(self):
        device = self.keep(PtyDevice(lambda _: [], terminator=b"\r"))
        options = ["--addresses=01-02", "--baud=9600", "--protocol=ascii", "--timeout=20"]
        self.assertIn("found no module", self.fails(NO_CONTACT, "scan", "l8000", device.path, *options))
        self.assertEqual(
            [request.strip() for request in device.settle() if request.strip()], [b"$012", b"$022"]
        )
