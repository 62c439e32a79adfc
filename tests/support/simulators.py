"""The `simulators` fixture: devices that end with the test, each with a patient `url`."""

import contextlib
import tempfile

from support import build
from support.simulator import Simulator, split_address
from support.tool_process import PASSWORD, PATIENT

FIXTURES = build.ROOT / "tests/fixtures"
PLANT = FIXTURES / "plant-format-1/every-form.toml"


class Simulators(contextlib.ExitStack):
    def keep(self, resource):
        self.callback(resource.close)
        return resource

    def open(self, url):
        """Gives the handle of `fieldio_open`."""
        # Not at the top: every test loads this file, also where the library is another processor's.
        from support.points_api import opened

        return self.enter_context(opened(url)).handle

    def start(self, family, *options, host="127.0.0.1", port=0):
        """`start("hei", "--kind", "ecom")` takes a free port, unless the options say where."""
        place = [] if {"--listen", "--link"} & set(options) else ["--listen", f"{host}:{port}"]
        simulator = Simulator(family, *place, *map(str, options))
        self.callback(lambda: simulator.process.returncode is None and simulator.close())
        scheme = {"l8000": "l8000:", "3el": "3el+udp://" if "--udp" in options else "3el://"}
        simulator.url = f"{scheme.get(family, f'{family}://')}{simulator.address}?{PATIENT}"
        return simulator

    def emd(self, host="127.0.0.1", password=PASSWORD):
        options = ["--modbus", f"{host}:0", "--password", password, "--boot-time", "100"]
        module = self.start("emd8216", *options, host=host)
        module.modbus_url = f"emd8216+modbus://{module.addresses['modbus']}?{PATIENT}"
        return module

    def hei(self, *options, host="127.0.0.1"):
        return self.start("hei", "--watchdog", "0", *options, host=host)

    def iocard(self, *options, host="127.0.0.1"):
        card = self.start("3el", *options, host=host)
        card.config_port = split_address(card.addresses["config"])[1]
        card.config_option = f"--config-port={card.config_port}"
        return card

    def bus(self, *modules):
        """On a pty, where the baud rate matters."""
        link = f"{self.enter_context(tempfile.TemporaryDirectory())}/bus"
        options = [f"--module={module}" for module in modules]
        return self.start("l8000", "--link", link, "--baud", "9600", *options)

    def plant(self):
        """The card, the bus and the PLC of the fixture, with its addresses mapped to them."""
        card, bus = self.start("3el"), self.start("l8000", "--module", "01:8055")
        plc = self.start("hei", "--kind", "ecom")
        pairs = f"192.0.2.7={card.address};COM3={bus.address};192.0.2.8={plc.address}"
        self.enter_context(build.settings(map=pairs))
        card.command("analog 1 1000")
        bus.command("pulse 01 3 7")
        bus.command("input 01 3 on")
        plc.command("set V2000 0xFFFE")
        return card, bus, plc
