"""Uploads, downloads, starts and stops, also when the module or the network lets them down."""

import random

from support.program_support import FIXTURES, SAMPLES, ProgramTest, program
from support.udp_device import UdpDevice

START, STOP, WRITE, READ = 0x50, 0x51, 0x52, 0x53
EVERY_WORD = FIXTURES / "every-word.toml"
OLD = [(0, 0, 0x100, 0x100, 1 << bit, 1) for bit in range(4)]


def random_steps(dice, least):
    """Over UDP the module refuses a missing time, input or output, so there `least` is 1."""

    def word():
        return dice.choice([least, dice.randint(least, 0xFFFF)])

    return [(dice.randrange(8), word(), word(), word(), word(), dice.randrange(3)) for _ in range(32)]


class Transfer(ProgramTest):
    def test_whatever_a_module_holds_goes_down_and_up_unchanged(self):
        dice, saved = random.Random(1), self.folder / "saved.toml"
        for url, least in ((self.udp, 1), (self.modbus, 0)):
            for count, power_on in ((0, 1 - least), (1, 1), (2, 0), (21, 1), (31, 0), (32, 1)):
                with self.subTest(url=url, count=count):
                    steps = random_steps(dice, least)[:count]
                    if count > 2:
                        steps[7] = (0,) * 6
                    self.hold(steps, power_on)
                    self.ok("download", url, saved, "--force")
                    self.hold(OLD, 1 - power_on)
                    self.ok("upload", url, saved)
                    self.assertEqual(self.held(), (steps, power_on))
                    self.assertEqual(self.ok("download", url), saved.read_text())
        self.assertEqual(list(self.folder.iterdir()), [saved])

    def test_a_program_runs_only_when_asked(self):
        for url in (self.udp, self.modbus):
            self.sim.command("inputs 0")
            self.assertTrue(self.json("upload", url, SAMPLES / "6-start-pulse.toml", "--start")["running"])
            self.sim.wait_for("outputs", "0x0003")
            self.assertTrue(self.json("download", url)["running"])
            self.assertIn("stopped", self.ok("upload", url, SAMPLES / "1-inputs-switch.toml"))
            self.assertEqual(self.sim.state()["program"], "stopped")
            self.assertEqual(self.json("start", url), {"running": True})
            self.sim.command("inputs 0x0600")
            self.sim.wait_for("outputs", "0x0002")
            self.assertEqual(self.json("stop", url), {"running": False})
            self.assertEqual(self.sim.state()["program"], "stopped")

    def test_a_download_replaces_no_file_unasked(self):
        path = self.file("mine")
        self.assertIn("--force", self.fails(2, "download", self.udp, path))
        self.sim.command("faults drop=1")
        self.fails(3, "download", self.udp.replace("20000", "50"), path, "--force")
        self.assertEqual(path.read_text(), "mine")

    def test_a_point_with_the_wrong_direction_is_a_warning(self):
        text = (
            (SAMPLES / "3-inputs-pulse.toml").read_text().replace("IO_00", "IO_17").replace("IO_10", "IO_05")
        )
        result = program("upload", self.udp, self.file(text))
        self.assertEqual(result.returncode, 0)
        self.assertIn("step 1 watches IO_05", result.stderr)
        self.assertIn("step 1 switches IO_17", result.stderr)

    def test_wrong_requests_name_their_cause(self):
        self.assertIn("has no program", self.fails(4, "start", self.udp))
        self.assertIn("no steps", self.fails(2, "upload", self.udp, FIXTURES / "empty.toml", "--start"))
        self.assertIn("only an EMD-8216", self.fails(2, "stop", f"hei://{self.sim.address}"))
        self.assertIn("FIELDIO_PASSWORD", self.fails(4, "stop", self.udp + "&password=wrong"))
        self.assertEqual(self.sim.state()["program"], "stopped")


class Trouble(ProgramTest):
    """A relay between the tool and the simulator sees, and may spoil, each request."""

    def relay(self, spoil, timeout=20000):
        relay = UdpDevice(lambda request: [self.ask_udp(sent) for sent in spoil(request)])
        self.addCleanup(relay.close)
        self.hold(OLD, 1)
        self.ok("start", self.udp)
        return relay, f"emd8216://127.0.0.1:{relay.port}?timeout={timeout}"

    def test_the_order_is_stop_write_verify_then_enable(self):
        relay, url = self.relay(lambda request: [request])
        self.ok("upload", url, EVERY_WORD, "--start")
        phases = []
        for request in relay.settle():
            phase = (WRITE, request[16 + 22]) if request[15] == WRITE else request[15]
            if START <= request[15] <= READ and phases[-1:] != [phase]:
                phases.append(phase)
        # Starting at power-on is switched on only for a program that has been verified.
        self.assertEqual(phases, [READ, STOP, (WRITE, 0), READ, (WRITE, 1), READ, START])

    def test_a_step_that_reads_back_wrong_brings_the_old_program_back(self):
        def spoil(request):
            is_new_third_step = request[15:18] == bytes([WRITE, 2, 10])
            return [request[:20] + b"\x63" + request[21:] if is_new_third_step else request]

        error = self.fails(3, "upload", self.relay(spoil)[1], EVERY_WORD, "--start")
        self.assertIn("another step 3", error)
        self.assertIn("has its old program", error)
        self.assertEqual((self.held(), self.sim.state()["program"]), ((OLD, 1), "stopped"))

    def test_a_step_that_is_refused_brings_the_old_program_back(self):
        self.hold(OLD, 1)
        text = EVERY_WORD.read_text() + '[[step]]\nmode = "timer-delay"\naction = "on"\nunchecked = true\n'
        self.assertIn("has its old program", self.fails(4, "upload", self.udp, self.file(text)))
        self.assertEqual(self.held(), (OLD, 1))

    def test_a_cut_cable_leaves_nothing_that_could_run(self):
        writes = []

        def spoil(request):
            writes.extend([request] if request[15] == WRITE else [])
            return [request] if len(writes) < 2 else []

        error = self.fails(3, "upload", self.relay(spoil, timeout=1500)[1], EVERY_WORD, "--start")
        self.assertIn("parts of two programs", error)
        self.assertEqual((self.held()[1], self.sim.state()["program"]), (0, "stopped"))
