"""The programs in examples_c do their tasks."""

import subprocess

import pytest

from support.build import ROOT, compile_c

HOST = "127.0.0.52"


@pytest.fixture
def card(simulators, monkeypatch):
    card = simulators.start("3el", "--mac", "00:08:DC:01:02:03")
    monkeypatch.setenv("FIELDIO_MAP", f"{HOST}:5000={card.address};{HOST}:50001={card.addresses['config']}")
    return card


def build(name, folder):
    program = compile_c([ROOT / "examples_c" / f"iocard_{name}.c"], folder / name)

    def run(*arguments):
        done = subprocess.run([program, HOST, *arguments], capture_output=True, text=True, timeout=60)
        return done.returncode, done.stdout or done.stderr

    return run


def test_switch(card, tmp_path):
    run = build("switch", tmp_path)
    card.command("inputs 0x10004")
    assert run("18", "on") == (0, "inputs that are on: 3 17\n")
    assert [run("257", "on")[0], run("1", "of")[0]] == [2, 2]
    assert card.state()["outputs"] == "0x000000020000"


def test_rs485_query(card, tmp_path):
    run = build("rs485_query", tmp_path)
    card.command("rs485 text stale")
    assert run("getfwver") == (1, "the instrument did not answer\n")
    card.command("rs485 loopback on")
    assert run("getfwver") == (0, "getfwver\n")


def test_find(card, tmp_path):
    assert build("find", tmp_path)() == (0, f"00:08:DC:01:02:03 {card.address} W7500P-S2E OPEN\n1 found\n")
