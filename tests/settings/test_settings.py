"""fieldio.ini and the FIELDIO_ variables, as a program that cannot be rebuilt meets them."""

import socket
import subprocess
import tempfile
import threading
from pathlib import Path

from support import build
from support.emd8216_script import PASSWORD, CardTest, buffer, call, initial, read_port


class Settings(CardTest):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(call, "close", 0)
        self.folder = Path(folder.name)
        self.real, self.stand_in = self.device(address=("127.0.0.7", 0)), self.device()
        self.pair = f"127.0.0.7=127.0.0.1:{self.stand_in.port}"

    def ini(self, content):
        path = self.folder / "fieldio.ini"
        path.write_bytes(content)
        return str(path)

    def assert_mapped(self):
        self.stand_in.settle().clear()
        self.assertEqual([initial(0, self.real), call("close", 0)], [0, 0], build.last_error())
        self.assertEqual((len(self.real.settle()), len(self.stand_in.settle())), (0, 1))

    def assert_refused(self, cause):
        self.assertEqual(initial(0, self.real), 1)
        self.assertRegex(build.last_error(), cause)
        self.assertEqual(self.real.settle() + self.stand_in.settle(), [])

    def test_a_file_reads_the_same_however_notepad_saved_it(self):
        text = f"; Kühlung\r\n[Fieldio]\r\n  MAP = {self.pair} \r\n"
        for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]:
            with build.settings(config=self.ini(text.encode(encoding))):
                self.assert_mapped()

    def test_the_environment_wins_pair_by_pair(self):
        with build.settings(config=self.ini(b"map = 127.0.0.7=127.0.0.7"), map=self.pair):
            self.assert_mapped()
        with build.settings(config=self.ini(f"map = {self.pair}".encode()), map="COM1=COM2"):
            self.assert_mapped()

    def test_the_file_beside_the_program_is_found_from_any_directory(self):
        self.ini(f"map = {self.pair}".encode())
        program = build.compile_c(
            [build.ROOT / "examples_c" / "emd8216_read_inputs.c"], self.folder / "plant"
        )
        subprocess.run([program, f"127.0.0.7:{self.real.port}"], cwd="/", check=True, capture_output=True)
        self.assertEqual(self.real.settle(), [])

    def test_a_typo_fails_the_open_and_sends_nothing(self):
        for variables, cause in [
            ({"map": "127.0.0.7=127.0.0"}, 'FIELDIO_MAP: .*"127.0.0" is not an IPv4 address'),
            ({"maps": self.pair}, "did you mean FIELDIO_MAP"),
            ({"emd8216_counter_clear": "bits"}, "not one of mask, index"),
            ({"config": str(self.folder / "missing.ini")}, "missing.ini: cannot read it"),
            ({"config": self.ini(f"\nmpa = {self.pair}".encode())}, 'line 2: unknown setting "mpa"'),
            ({"trace": str(self.folder / "missing" / "trace.log")}, "FIELDIO_TRACE: cannot write"),
        ]:
            with build.settings(**variables):
                self.assert_refused(cause)

    def test_a_file_may_have_1_mib_and_no_more(self):
        with build.settings(config=self.ini(f"map = {self.pair}".encode().rjust(1024 * 1024, b"\n"))):
            self.assert_mapped()
        self.stand_in.settle().clear()
        with build.settings(config=self.ini(b"\n" * (1024 * 1024 + 1))):
            self.assert_refused("larger than 1 MiB")

    def test_a_mapped_card_does_not_escape_to_its_new_address(self):
        escaped = self.device(address=("127.0.0.8", self.real.port))
        with build.settings(map=self.pair):
            self.assertEqual([initial(0, self.real), call("security_unlock", 0, PASSWORD)], [0, 0])
            self.assertEqual(call("change_IP", 0, socket.inet_aton(escaped.host)), 0)
        self.assertEqual(read_port(0)[0], 0)
        self.assertEqual(escaped.settle(), [])

    def test_the_counter_clear_switch(self):
        for card, (choice, byte) in enumerate([("", 0x20), ("mask", 0x20), ("Index", 5)]):
            with build.settings(emd8216_counter_clear=choice):
                device = self.open(card=card)
            self.assertEqual(call("counter_clear", card, 1, 5), 0)
            self.assertEqual(device.settle()[0][16:18], bytes([1, byte]))

    def test_the_trace_has_calls_and_frames_but_no_password(self):
        path = self.folder / "trace.log"
        with build.settings(trace=str(path)):
            self.open()
        call("host_config_set", 0, 0, bytes(4), b"PEERWORD", 6936, 3)
        call("password_change", 0, PASSWORD, b"NEW-WORD")
        call("port_read", 0, 9, buffer(1))
        trace = path.read_text()
        self.assertRegex(
            trace,
            r"(?m)^\d{4}-\d\d-\d\dT[\d:.]+Z \[\d+\] sent 127.0.0.1:\d+: 45 4d 44 38 32 31 36 (\*\* ){8}35",
        )
        self.assertRegex(
            trace, r"received .* 63 35\n.*EMD8216_security_unlock\(CardID 0, password \*\*\) = 0\n"
        )
        self.assertIn("EMD8216_port_read(CardID 0, port 9) = 301: port 9", trace)
        for secret in [PASSWORD, b"PEERWORD", b"NEW-WORD"]:
            self.assertNotIn(secret[:3].hex(" "), trace)
            self.assertNotIn(secret.decode(), trace)

    def test_the_last_error_belongs_to_its_thread(self):
        seen = []
        self.assertEqual(read_port(77)[0], 300)
        other = threading.Thread(
            target=lambda: seen.extend([build.last_error(), read_port(88), build.last_error()])
        )
        other.start()
        other.join()
        self.assertEqual(seen[0], "")
        self.assertIn("CardID 88", seen[2])
        self.assertIn("CardID 77", build.last_error())
