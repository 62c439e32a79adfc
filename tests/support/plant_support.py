"""What the tests of plant files, backups and points share. Import the fixtures by name."""

import contextlib
import json
import subprocess

import pytest

from support import build
from support.simulator import Simulator
from support.tool_process import PASSWORD, environment

FIXTURES = build.ROOT / "tests/fixtures"
PLANT = FIXTURES / "plant-format-1/every-form.toml"


def tool(*arguments, code=0, **variables):
    """Keywords become FIELDIO_* variables. Every run is checked for a leak of the password."""
    done = subprocess.run(
        [build.TOOL, *map(str, arguments)],
        input="",
        capture_output=True,
        encoding="utf-8",
        env=environment(variables),
        timeout=90,
    )
    assert done.returncode == code, (arguments, done.stdout, done.stderr)
    assert PASSWORD not in done.stdout + done.stderr
    return done


def tool_json(*arguments, **options):
    return json.loads(tool(*arguments, "--json", **options).stdout)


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
