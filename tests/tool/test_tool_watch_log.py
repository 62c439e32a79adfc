"""`fieldio watch` into a pipe."""

import csv
import json
import os
import socket
import struct
import time
from datetime import datetime

import pytest

from support.build import TOOL
from support.simulator import split_address
from support.tmux import Tmux
from support.tool_process import REFUSED, USAGE, fails, watching


def until(process, **wanted):
    """The JSON lines up to the first that has the wanted fields."""
    seen = []
    for line in process.stdout:
        seen.append(json.loads(line))
        if wanted.items() <= seen[-1].items():
            return seen
    pytest.fail(f"never saw {wanted}: {seen[-5:]} {process.stderr.read()}")


def test_csv_gives_every_value_and_then_only_changes(simulators):
    sim = simulators.emd()
    sim.command("set IO_11 on")
    rows = csv.reader(simulators.enter_context(watching(sim.url, "--interval", "5")).stdout)
    assert next(rows) == ["time", "device", "event", "channel", "value"]
    first = [next(rows) for _ in range(25)]
    assert first[0][1:] == [sim.url, "up", "", "EMD-8216"]
    assert abs(datetime.strptime(first[0][0], "%Y-%m-%dT%H:%M:%S.%f%z").timestamp() - time.time()) < 600
    expected = [["output", f"IO_0{bit}", "0"] for bit in range(8)]
    expected += [["input", f"IO_1{bit}", str(int(bit == 1))] for bit in range(8)]
    expected += [["counter", f"IO_1{bit}", "0"] for bit in range(8)]
    assert sorted(row[2:] for row in first[1:]) == sorted(expected)
    for level, value in (("on", "1"), ("off", "0")):
        sim.command(f"set IO_17 {level}")
        assert next(rows)[2:] == ["input", "IO_17", value]


def test_modbus_is_watched_too(simulators):
    sim = simulators.emd()
    process = simulators.enter_context(watching(sim.modbus_url, "--json", "--no-counters"))
    assert len(until(process, channel="IO_07", event="output", value=0)) == 17
    sim.command("set IO_13 on")
    assert len(until(process, channel="IO_13", event="input", value=1)) == 1


def test_an_emd_s_counters_and_directions_are_followed(simulators):
    sim = simulators.emd()
    processes = [simulators.enter_context(watching(url, "--json")) for url in (sim.url, sim.modbus_url)]
    for process in processes:
        until(process, event="output", channel="IO_07")
    with socket.create_connection(split_address(sim.addresses["modbus"]), timeout=30) as link:
        # IO_02 becomes an input, and every input counts.
        for register, value in ((0, 0xFF04), (7, 0xFFFF), (5, 1)):
            link.sendall(struct.pack(">HHHBBHH", 1, 0, 6, 1, 6, register, value))
            link.recv(12, socket.MSG_WAITALL)
    for channel, count in (("IO_02", 5), ("IO_16", 4_000_000_000)):
        sim.command(f"pulse {channel} {count}")
        for process in processes:
            until(process, event="counter", channel=channel, value=count)


def test_a_device_that_is_absent_at_the_start_joins_and_may_leave_again(simulators):
    # An address of its own, so that no other test takes the port in the meantime.
    card = simulators.start("3el", host=f"127.77.{os.getpid() % 256}.1")
    card.close()
    process = simulators.enter_context(watching(f"{card.url}&boards=1", "--json", "--no-analog"))
    assert card.address in until(process, event="down")[0]["value"]
    for _ in range(2):
        card = simulators.start("3el", host=split_address(card.address)[0], port=card.port)
        events = [line["event"] for line in until(process, channel="OUT16")]
        assert events == ["up"] + ["input"] * 16 + ["output"] * 16
        card.close()
        assert len(until(process, event="down")) == 1


def test_a_dead_module_does_not_stop_its_neighbours_on_a_bus(simulators):
    bus = simulators.start("l8000", "--module", "01:8055", "--module", "02:8067")
    urls = [f"l8000:{bus.address}?address={address}" for address in ("03", "01")]
    process = simulators.enter_context(watching(*urls, "--json"))
    until(process, device=urls[0], event="down")
    bus.command("pulse 01 6 77")
    until(process, device=urls[1], event="counter", channel="DI6", value=77)


def test_a_closed_pipe_ends_it_quietly_though_nothing_changes(simulators):
    process = simulators.enter_context(watching(simulators.emd().url, "--json"))
    until(process, channel="IO_07")
    process.stdout.close()
    assert (process.wait(), process.stderr.read()) == (0, "")


def test_what_waiting_cannot_cure_ends_it(simulators):
    url = simulators.emd().url
    assert "bad device URL" in fails(USAGE, "watch", url, "nonsense")
    assert "either" in fails(USAGE, "watch", url, "--csv", "--json")
    assert "--interval" in fails(USAGE, "watch", url, "--interval", "0")
    assert "FIELDIO_MAP" in fails(USAGE, "watch", url, map="oops")
    assert "no discrete" in fails(USAGE, "watch", simulators.hei("--kind", "ecom").url)
    error = fails(REFUSED, "watch", f"{url}&password=mistaken")
    assert "password" in error and "mistaken" not in error


def test_the_log_says_once_that_counters_may_be_off(simulators):
    module = simulators.emd()
    process = simulators.enter_context(watching(module.modbus_url, "IO_10.count", "IO_11", "--json"))
    assert "counters are switched off" in until(process, event="note")[-1]["value"]
    until(process, channel="IO_11", value=0)
    module.command("set IO_11 on")
    assert "note" not in [line["event"] for line in until(process, channel="IO_11", value=1)]
    process = simulators.enter_context(watching(module.url))
    assert "may be switched off" in process.stderr.readline()


def test_the_log_says_that_it_starts_a_watchdog(simulators):
    url = simulators.start("hei", "--watchdog", "60000").url
    lines = until(simulators.enter_context(watching(url, "--json")), event="input")
    assert [line["event"] for line in lines] == ["up", "note", "input"]
    assert "after 60s" in lines[1]["value"]
    assert "after 60s" in simulators.enter_context(watching(url)).stderr.readline()


def test_in_the_background_of_a_shell_it_logs_and_is_not_stopped(simulators):
    module = simulators.emd()
    with Tmux("env PS1='$ ' bash --norc --noprofile -i", 200, 40) as terminal:
        terminal.type(f"{TOOL} watch '{module.modbus_url}' IO_10 --duration 2min &")
        terminal.wait_for("input,IO_10,0")
        module.command("set IO_10 on")
        terminal.type("jobs")
        terminal.wait_for("input,IO_10,1", "Running")
