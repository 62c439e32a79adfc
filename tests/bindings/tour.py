"""The tour of every API that each program in programs/ makes, and what must come of it."""

import shutil

from support import build
from support.samples import samples
from support.scratch import succeed, write

PROGRAMS = build.ROOT / "tests/bindings/programs"
TRANSCRIPT = f"""\
version {build.VERSION}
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


def take(simulators, *command):
    emd, card = simulators.start("emd8216"), simulators.start("3el")
    ebc, ecom = simulators.start("hei", "--watchdog", "0"), simulators.start("hei", "--kind", "ecom")
    bus = simulators.start("l8000", "--module", "01:8055", "--module", "02:8055")
    emd.command("inputs 0xA500")
    card.command("inputs 5")
    card.command("analog 2 777")
    ebc.command("input 3 on")
    ecom.command("set V2000 0x1234 0x5678")
    bus.command("inputs 01 0x5A")

    ports = [emd.port, ecom.port, card.port, card.addresses["config"].split(":")[1]]
    with build.settings(map=f"COM3={bus.address};broadcast={ebc.address}"):
        assert succeed(*command, *ports) == TRANSCRIPT

    assert emd.state()["outputs"] == "0x003c"
    assert int(card.state()["outputs"], 16) == 1 << 47 | 1 << 2
    assert int(ebc.state()["outputs"], 16) == 1 << 9
    assert int(ecom.command("get V2002"), 0) == 0xBEEF
    assert (bus.state()["01.outputs"], bus.state()["02.outputs"]) == ("0x03", "0x81")


def run_documented_sample(simulators, language, source, compiler):
    """Builds and runs the sample in docs/bindings.md by the page's own commands."""
    (code,) = samples("bindings.md", language)
    (commands,) = [each for each in samples("bindings.md", "sh") if each.startswith(compiler)]
    write(source, code)
    shutil.copytree(build.ROOT / "bindings" / language, f"bindings/{language}")
    card = simulators.start("3el")
    card.command("input 1 on")
    with build.settings(map=f"127.0.0.1={card.address}"):
        assert succeed("sh", "-ec", commands).splitlines()[-1] == "IN1 is 1"
    assert int(card.state()["outputs"], 16) == 1 << 2
