"""The panel, on a pty."""

import signal

import pytest

from support.terminal import PATIENCE, Terminal
from support.tool_process import PASSWORD, PATIENT, tool

UP, DOWN, RIGHT, LEFT, PAGE_DOWN = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[6~"


def test_every_family_shows_lamps_and_switches(simulators):
    emd = simulators.emd()
    card = simulators.start("3el")
    ebc = simulators.start("hei", "--base", "di16,do16", "--watchdog", "0")
    bus = simulators.start("l8000", "--module", "01:8055")
    with Terminal(
        "watch", f"{emd.url}&password={PASSWORD}", f"{card.url}&boards=1", ebc.url, bus.url
    ) as terminal:
        terminal.wait_for(
            "4 of 4 live", "○ IO_12", "○ IN3", r"○ S0\.4", "○ DI5", r"EMD-8216 +[\d.]+ ms +0 errors"
        )
        emd.command("set IO_12 on")
        card.command("input 3 on")
        ebc.command("input 4 on")
        bus.command("pulse 01 2 4321")
        bus.command("input 01 5 on")
        terminal.wait_for("● IO_12", "● IN3", r"● S0\.4", "● DI5", "count +0 +0 +4321 ")
        terminal.press("a")
        for sim, name, key in (
            (emd, "IO_01", "outputs"),
            (card, "OUT2", "outputs"),
            (ebc, "S1.1", "outputs"),
            (bus, "DO1", "01.outputs"),
        ):
            for press, level, lamp, word in ((RIGHT + " ", "on", "●", 2), ("0", "off", "○", 0)):
                terminal.press(press)
                terminal.wait_for(f"Switched {name} {level}", rf"\[{lamp} {name}\]")
                assert int(sim.state()[key], 16) == word
            terminal.press(DOWN)
        assert PASSWORD not in terminal.raw


def test_nothing_is_switched_unless_armed(simulators):
    sim = simulators.emd()
    with Terminal("watch", sim.url, "--ascii") as terminal:
        terminal.wait_for(r"\[\. IO_00\]", "VIEW ONLY")
        terminal.press(" 1")
        terminal.wait_for("press a to arm")
        terminal.press("\x1b[200~a 1\x1b[201~" + RIGHT)
        terminal.wait_for(r"\[\. IO_01\]", "VIEW ONLY")
        terminal.press("a")
        terminal.wait_for("ARMED")
        terminal.press("\x1b")
        terminal.wait_for("VIEW ONLY")
        terminal.press("1" + LEFT + LEFT + "a1")
        terminal.wait_for(r"\[# IO_07\]")
        assert sim.state()["outputs"] == "0x0080"
        assert terminal.raw.isascii()


def test_a_dead_device_shows_no_lamps_and_comes_back(simulators):
    dying = simulators.emd()
    card = simulators.start("3el")
    dying.command("faults drop=1")
    with Terminal("watch", dying.url.replace(PATIENT, "timeout=500"), f"{card.url}&boards=1") as terminal:
        terminal.wait_for("DOWN", "no reply from", "○ IN1 ", "1 of 2 live", without="IO_")
        dying.command("set IO_10 on")
        dying.command("faults none")
        terminal.wait_for("● IO_10", "2 of 2 live", without="no reply")
        dying.command("faults drop=1")
        terminal.wait_for("DOWN", r"\? IO_10", "last read", without="[●○] IO_")
        card.command("input 1 on")
        terminal.press("a1")
        terminal.wait_for("● IN1 ", "Not switched: the device is not answering")
        dying.command("faults none")
        terminal.wait_for("● IO_10", "○ IO_00", r"EMD-8216 .* [1-9]\d* errors")
        assert dying.state()["outputs"] == "0x0000"


def test_a_long_timeout_neither_hides_silence_nor_holds_up_the_keys(simulators):
    sim = simulators.emd()
    with Terminal("watch", sim.url.replace(PATIENT, "timeout=1h")) as terminal:
        terminal.wait_for("○ IO_10")
        sim.command("faults drop=1")
        terminal.wait_for("LATE", "0 of 1 live", without="[●○]")
        terminal.press("q")
        assert terminal.finish() == 0


def test_small_and_resized_terminals(simulators):
    card = simulators.start("3el")
    with Terminal("watch", card.url, size=(20, 4)) as terminal:
        terminal.wait_for("LIVE", "VIEW ONLY", without="○ OUT")
        terminal.press(PAGE_DOWN)
        terminal.wait_for("○ IN3", without="LIVE")
        terminal.press(LEFT)
        terminal.wait_for(r"\[○ OUT48\]")
        terminal.resize(1, 1)
        terminal.wait_for(r"^ ?$")
        terminal.resize(170, 20)
        terminal.wait_for("LIVE", "○ IN1 .*○ IN16", r"○ OUT33 .*\[○ OUT48\]", "q quit")


@pytest.mark.parametrize("ending", ["q", "\x03", signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_the_terminal_is_restored_however_the_panel_ends(simulators, ending):
    url = simulators.emd().url
    with Terminal("watch", url) as terminal:
        terminal.wait_for("LIVE")
        assert not terminal.is_restored()
        if isinstance(ending, str):
            terminal.press(ending)
        else:
            terminal.process.send_signal(ending)
        assert terminal.finish() == (0 if isinstance(ending, str) else -ending)
        assert terminal.is_restored()


def test_the_terminal_is_restored_when_the_time_is_up(simulators):
    with Terminal("watch", simulators.emd().url, "--duration", "200ms") as terminal:
        assert (terminal.finish(), terminal.is_restored()) == (0, True)


def test_a_wrong_password_is_told_on_the_restored_screen(simulators):
    with Terminal("watch", simulators.emd().url + "&password=other") as terminal:
        assert (terminal.finish(), terminal.is_restored()) == (4, True)
        assert "FIELDIO_PASSWORD" in terminal.raw.rpartition("\x1b[?1049l")[2]


def test_the_panel_ends_with_its_terminal(simulators):
    with Terminal("watch", simulators.emd().url) as terminal:
        terminal.wait_for("LIVE")
        terminal.hang_up()
        assert terminal.process.wait(PATIENCE) in (-signal.SIGHUP, 1)


def test_csv_can_be_had_on_a_terminal(simulators):
    with Terminal("watch", simulators.emd().url, "--csv") as terminal:
        terminal.wait_for("time,device,event")
        assert terminal.switches == {}


def test_the_note_about_counters_goes_when_they_are_switched_on(simulators):
    url = simulators.emd().modbus_url
    with Terminal("watch", url) as terminal:
        terminal.wait_for("LIVE", "counters are switched off")
        tool("config", url, "counters=on", "counting=all")
        terminal.wait_for("LIVE", without="switched off")
