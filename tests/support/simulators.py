"""What the tests of plant files, backups and points share. Import the fixtures by name."""

import contextlib

import pytest

from support import build
from support.simulator import Simulator
from support.tool_process import PASSWORD

FIXTURES = build.ROOT / "tests/fixtures"
PLANT = FIXTURES / "plant-format-1/every-form.toml"


class Simulators(contextlib.ExitStack):
    def start(self, family, *options, host="127.0.0.1"):
        return self.enter_context(Simulator(family, "--listen", f"{host}:0", *options))

    def emd(self, host="127.0.0.1", password=PASSWORD):
        options = ["--modbus", f"{host}:0", "--password", password, "--boot-time", "100"]
        return self.start("emd8216", *options, host=host)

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


@pytest.fixture
def simulators():
    with Simulators() as started:
        yield started
