"""The tour of every API that each program in programs/ makes, and what must come of it."""

import contextlib
import os
import re
import shutil

from support import build
from support.samples import samples
from support.scratch import ScratchTest
from support.simulator import Simulator

VERSION = re.search(r'^version = "(.*)"', (build.ROOT / "Cargo.toml").read_text(), re.MULTILINE)[1]
TRANSCRIPT = f"""\
version {VERSION}
bad url 1 TRUE
device 3el 48 48
many 0 0 5 5
emd inputs 165
emd program 2 300 768
hei found 2 127
hei kinds 0 1
hei ex 0 0 TRUE
hei modules 4 16 discrete input
hei input 1
hei missing 110
hei serial 19200 3
pas plc 4660
records plc 4660 22136
pas closed 32771
uart !01
uart binary 33
i7000 90 $016 1.5
dcon 90 1 0
uart closed 8
l8000 io 90 3
l8000 scan 2 8055 2 3
iocard 5 777
iocard bridge 115200 TRUE
"""


class TourTest(ScratchTest):
    """The library is copied alone, so that a declaration of some other file name cannot work."""

    def setUp(self):
        super().setUp()
        shutil.copy(build.LIBRARY, self.scratch)
        self.environment = {**os.environ, "LD_LIBRARY_PATH": str(self.scratch)}
        self.stack = contextlib.ExitStack()
        self.addCleanup(self.stack.close)

    def simulator(self, family, *options):
        return self.stack.enter_context(Simulator(family, "--listen", "127.0.0.1:0", *options))

    def take_tour(self, *command):
        emd, card = self.simulator("emd8216"), self.simulator("3el")
        ebc, ecom = self.simulator("hei", "--watchdog", "0"), self.simulator("hei", "--kind", "ecom")
        bus = self.simulator("l8000", "--module", "01:8055", "--module", "02:8055")
        emd.command("inputs 0xA500")
        card.command("inputs 5")
        card.command("analog 2 777")
        ebc.command("input 3 on")
        ecom.command("set V2000 0x1234 0x5678")
        bus.command("inputs 01 0x5A")

        self.environment["FIELDIO_MAP"] = f"COM3={bus.address};broadcast={ebc.address}"
        config_port = card.addresses["config"].split(":")[1]
        output = self.succeed(*command, emd.port, ecom.port, card.port, config_port, env=self.environment)
        self.assertEqual(output, TRANSCRIPT)

        self.assertEqual(emd.state()["outputs"], "0x003c")
        self.assertEqual(int(card.state()["outputs"], 16), 1 << 47 | 1 << 2)
        self.assertEqual(int(ebc.state()["outputs"], 16), 1 << 9)
        self.assertEqual(int(ecom.command("get V2002"), 0), 0xBEEF)
        self.assertEqual((bus.state()["01.outputs"], bus.state()["02.outputs"]), ("0x03", "0x81"))

    def run_documented_sample(self, language, source, compiler):
        """Builds and runs the sample in docs/bindings.md by the page's own commands."""
        (code,) = samples("bindings.md", language)
        (commands,) = [each for each in samples("bindings.md", "sh") if each.startswith(compiler)]
        self.write(source, code)
        shutil.copytree(build.ROOT / "bindings" / language, self.scratch / "bindings" / language)
        card = self.simulator("3el")
        card.command("input 1 on")
        self.environment["FIELDIO_MAP"] = f"127.0.0.1={card.address}"
        output = self.succeed("sh", "-ec", commands, env=self.environment)
        self.assertEqual(output.splitlines()[-1], "IN1 is 1")
        self.assertEqual(int(card.state()["outputs"], 16), 1 << 2)
