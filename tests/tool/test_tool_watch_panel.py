"""The panel, on a pty."""

import signal

from support.watch_support import PATIENCE, Terminal, WatchTest

UP, DOWN, RIGHT, LEFT, PAGE_DOWN = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[6~"


class Panel(WatchTest):
    def test_every_family_shows_lamps_and_switches(self):
        emd, url = self.emd()
        card = self.simulator("3el")
        ebc = self.simulator("hei", "--base", "di16,do16", "--watchdog", "0")
        bus = self.simulator("l8000", "--module", "01:8055")
        others = [f"3el://{card.address}?boards=1&", f"hei://{ebc.address}?", f"l8000:{bus.address}?"]
        with Terminal(url, *(other + "timeout=20000" for other in others)) as terminal:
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
                    self.assertEqual(int(sim.state()[key], 16), word)
                terminal.press(DOWN)
            self.assertNotIn("s3cret", terminal.raw)

    def test_nothing_is_switched_unless_armed(self):
        sim, url = self.emd()
        with Terminal(url, "--ascii") as terminal:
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
            self.assertEqual(sim.state()["outputs"], "0x0080")
            self.assertTrue(terminal.raw.isascii())

    def test_a_dead_device_shows_no_lamps_and_comes_back(self):
        dying, dying_url = self.emd(timeout=500)
        card = self.simulator("3el")
        dying.command("faults drop=1")
        with Terminal(dying_url, f"3el://{card.address}?boards=1&timeout=20000") as terminal:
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
            self.assertEqual(dying.state()["outputs"], "0x0000")

    def test_a_long_timeout_neither_hides_silence_nor_holds_up_the_keys(self):
        sim, url = self.emd(timeout=3_600_000)
        with Terminal(url) as terminal:
            terminal.wait_for("○ IO_10")
            sim.command("faults drop=1")
            terminal.wait_for("LATE", "0 of 1 live", without="[●○]")
            terminal.press("q")
            self.assertEqual(terminal.finish(), 0)

    def test_small_and_resized_terminals(self):
        card = self.simulator("3el")
        with Terminal(f"3el://{card.address}?timeout=20000", size=(20, 4)) as terminal:
            terminal.wait_for("LIVE", "VIEW ONLY", without="○ OUT")
            terminal.press(PAGE_DOWN)
            terminal.wait_for("○ IN3", without="LIVE")
            terminal.press(LEFT)
            terminal.wait_for(r"\[○ OUT48\]")
            terminal.resize(1, 1)
            terminal.wait_for(r"^ ?$")
            terminal.resize(170, 20)
            terminal.wait_for("LIVE", "○ IN1 .*○ IN16", r"○ OUT33 .*\[○ OUT48\]", "q quit")

    def test_the_terminal_is_restored_however_the_panel_ends(self):
        _, url = self.emd()
        for ending in ("q", "\x03", signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            with self.subTest(ending=ending), Terminal(url) as terminal:
                terminal.wait_for("LIVE")
                self.assertFalse(terminal.is_restored())
                if isinstance(ending, str):
                    terminal.press(ending)
                else:
                    terminal.process.send_signal(ending)
                self.assertEqual(terminal.finish(), 0 if isinstance(ending, str) else -ending)
                self.assertTrue(terminal.is_restored())
        with Terminal(url, "--duration", "200ms") as terminal:
            self.assertEqual((terminal.finish(), terminal.is_restored()), (0, True))

    def test_a_wrong_password_is_told_on_the_restored_screen(self):
        with Terminal(self.emd()[1].replace("s3cret", "other")) as terminal:
            self.assertEqual((terminal.finish(), terminal.is_restored()), (4, True))
            self.assertIn("FIELDIO_PASSWORD", terminal.raw.rpartition("\x1b[?1049l")[2])

    def test_the_panel_ends_with_its_terminal(self):
        with Terminal(self.emd()[1]) as terminal:
            terminal.wait_for("LIVE")
            terminal.hang_up()
            self.assertIn(terminal.process.wait(PATIENCE), (-signal.SIGHUP, 1))

    def test_csv_can_be_had_on_a_terminal(self):
        with Terminal(self.emd()[1], "--csv") as terminal:
            terminal.wait_for("time,device,event")
            self.assertEqual(terminal.switches, {})
