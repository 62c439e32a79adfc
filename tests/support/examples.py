"""How to run the programs of examples_c that end by themselves, and a sign that each did its task."""

import os
from typing import NamedTuple

from support.simulator import Simulator


class Run(NamedTuple):
    example: str
    arguments: str
    output: str
    # A console command for the simulator, beforehand.
    prepare: str = "show"


class Family(NamedTuple):
    simulator: str
    map: str
    runs: list


FAMILIES = [
    Family(
        "emd8216 --listen 127.0.0.1:0",
        "127.0.0.51={address}",
        [
            Run("emd8216_read_inputs", "127.0.0.51", "IO_12 on", "set IO_12 on"),
            Run("emd8216_switch_outputs", "127.0.0.51 IO_03 on", ""),
            Run("emd8216_count_pulses", "127.0.0.51 1", "IO_17 0"),
            Run("emd8216_upload_program", "127.0.0.51", "the program is running"),
            Run("emd8216_arm_watchdog", "127.0.0.51 1", "armed"),
        ],
    ),
    Family(
        "3el --listen 127.0.0.1:0",
        "127.0.0.52:5000={address};127.0.0.52:50001={config}",
        [
            Run("iocard_switch", "127.0.0.52 18 on", "inputs that are on: 3 17", "inputs 0x10004"),
            Run("iocard_rs485_query", "127.0.0.52 hello", "hello", "rs485 loopback on"),
            Run("iocard_find", "127.0.0.52", "1 found"),
        ],
    ),
    Family(
        "hei --listen 127.0.0.1:0 --base di4,do4 --watchdog 0",
        "127.0.0.54={address};broadcast={address}",
        [
            Run("hei_switch_output", "127.0.0.54 1 2 on", "out: 0 0 1 0"),
            Run("hei_discover", "3000", "1 found"),
        ],
    ),
    Family(
        "hei --listen 127.0.0.1:0 --kind ecom",
        "127.0.0.55={address}",
        [Run("hei_read_plc", "127.0.0.55 V2007", "(0x1234)", "set V2007 0x1234")],
    ),
    Family(
        "l8000 --link {tmp}/bus --module 0A:8050",
        "COM9={address}",
        [Run("l8000_scan", "COM9 0A 0A 1000 9600", "1 found")],
    ),
]


def check_all(scratch, run):
    """`run(example, arguments, environment)` gives a completed process."""
    for family in FAMILIES:
        with Simulator(*family.simulator.format(tmp=scratch).split()) as simulator:
            address_map = family.map.format(address=simulator.address, **simulator.addresses)
            for each in family.runs:
                simulator.command(each.prepare)
                result = run(each.example, each.arguments.split(), {**os.environ, "FIELDIO_MAP": address_map})
                assert result.returncode == 0 and each.output in result.stdout, result
