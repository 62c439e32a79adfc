"""What all the tool's commands share: help, errors, exit codes, secrets and hostile text."""

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from support.build import TOOL
from support.tool_process import NO_CONTACT, PASSWORD, PATIENT, REFUSED, USAGE, ToolTest, environment
from support.udp_device import UdpDevice

HOSTILE = '\x1b]0;owned\x07\x1b[2J\u009b"\\\r\n\u202e=1+1'


class Help(ToolTest):
    def test_every_command_has_examples(self):
        pending, seen = [[]], 0
        while pending:
            command = pending.pop()
            text = self.run_tool(*command, "--help").stdout
            self.assertRegex(text, r"Examples?:\n.*" + " ".join(["fieldio", *command]), command)
            listed = text.partition("Commands:\n")[2].partition("\n\n")[0]
            pending += [[*command, name] for name in re.findall(r"^  (\S+)", listed, re.M) if name != "help"]
            seen += 1
        self.assertGreaterEqual(seen, 17)

    def test_bash_completes_a_command(self):
        script = self.run_tool("completions", "bash").stdout
        script += "COMP_WORDS=(fieldio scan em); COMP_CWORD=2; _fieldio fieldio em scan; echo $COMPREPLY"
        done = subprocess.run(["bash"], input=script, capture_output=True, text=True, check=True)
        self.assertEqual(done.stdout, "emd8216\n")

    def test_the_other_shells_get_scripts(self):
        for shell in ["zsh", "fish", "powershell"]:
            self.assertIn("restore-password", self.run_tool("completions", shell).stdout)


class Errors(ToolTest):
    def test_usage_errors_exit_with_2(self):
        for arguments in [[], ["frob"], ["read"], ["read", "nonsense"], ["write", "hei://127.0.0.1:1", "Y0"]]:
            done = self.run_tool(*arguments, code=USAGE)
            self.assertEqual(done.stdout, "")
            self.assertNotEqual(done.stderr, "")

    def test_silence_names_the_device_and_the_cure(self):
        silent = self.keep(UdpDevice(lambda _: []))
        for scheme, scan in [("emd8216", "emd8216"), ("hei", "hei"), ("3el+udp", "3el")]:
            text = self.fails(NO_CONTACT, "read", f"{scheme}://127.0.0.1:{silent.port}?timeout=50")
            self.assertIn(f"127.0.0.1:{silent.port}", text)
            self.assertIn(f"try `fieldio scan {scan}", text)

    def test_a_silent_module_names_its_address_and_rate(self):
        bus = self.bus("01:8050")
        text = self.fails(NO_CONTACT, "read", f"l8000:{bus.address}?address=03&timeout=50")
        self.assertRegex(text, f"(?s)module 03 .* at 9600 baud.*no reply.*fieldio scan l8000 {bus.address}")

    def test_json_errors_go_to_standard_error(self):
        _, url, _ = self.emd()
        done = self.run_tool("--json", "read", url, code=REFUSED, password="wrong")
        error = json.loads(done.stderr)["error"]
        self.assertEqual((done.stdout, error["kind"]), ("", "password"))
        self.assertIn("--restore-password", error["hint"])
        self.assertEqual(json.loads(self.fails(USAGE, "--json", "frob"))["error"]["kind"], "usage")

    def test_a_bad_settings_file_gets_its_line_and_nothing_is_sent(self):
        device = self.keep(UdpDevice(lambda _: []))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "fieldio.ini"
            path.write_bytes("; Kühler\r\nmpa = x\r\n".encode("utf-16"))
            for command in (
                ["read", f"hei://127.0.0.1:{device.port}"],
                ["scan", "hei", "127.0.0.1", f"--port={device.port}"],
            ):
                self.assertRegex(self.fails(USAGE, *command, config=str(path)), "line 2.*mpa")
        self.assertEqual(device.settle(), [])

    def test_a_closed_output_ends_it_quietly_and_cuts_no_write_short(self):
        card, url, _ = self.iocard()
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for arguments in [
            ["--help"],
            ["completions", "bash"],
            ["read", url],
            ["write", url, "OUT1=on", "PWR2=on"],
            ["raw", url, "VER", "OUT02 1"],
        ]:
            done = subprocess.run(
                [TOOL, *arguments], stdout=writer, stderr=subprocess.PIPE, env=environment({})
            )
            self.assertEqual((done.returncode, done.stderr), (0, b""), arguments)
        self.assert_has(card.state(), outputs="0x000000000003", power="0,1")
        self.assertEqual(subprocess.run([TOOL, "read", "nonsense"], stderr=writer).returncode, USAGE)

    def test_a_full_disk_is_an_error(self):
        with Path("/dev/full").open("w") as full:
            done = subprocess.run(
                [TOOL, "completions", "bash"], stdout=full, stderr=subprocess.PIPE, text=True
            )
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write the output", done.stderr)


class Secrets(ToolTest):
    """`run_tool` fails if the password is printed."""

    def test_no_mistake_on_the_command_line_prints_it(self):
        _, url, _ = self.emd()
        secret = f"{url}&password={PASSWORD}"
        mistakes = [
            [secret],
            ["info", secret, secret],
            ["read", secret, secret],
            ["write", secret, secret],
            ["config", secret, secret],
            ["raw", secret],
            ["scan", "emd8216", secret],
            ["completions", secret],
            ["read", secret + "x"],
            ["read", secret + "&bogus=1"],
            ["info", secret, "--password", PASSWORD],
            ["info", secret, f"--password={PASSWORD}"],
            ["config", secret, "password", PASSWORD],
            ["config", secret, f"pasword={PASSWORD}"],
            ["config", secret, f"password={PASSWORD}"],
            ["config", secret, f"Password={PASSWORD}toolong"],
            ["sim", "emd8216", "--password", PASSWORD + "toolong"],
        ]
        for arguments in mistakes:
            for flags in ([], ["--json"]):
                self.fails(USAGE, *flags, *arguments, password="")

    def test_results_traces_and_help_do_not_print_it(self):
        _, url, _ = self.emd()
        self.assertEqual(self.json("info", f"{url}&password={PASSWORD}", password="")["url"], url)
        self.assertIn("sent", self.run_tool("read", url, trace="stderr").stderr)
        self.run_tool("config", url, f"password={PASSWORD}", "--yes")
        self.run_tool("config", "--help")
        self.fails(USAGE, "info", url, PASSWORD)

    def test_without_one_the_factorys_is_not_tried(self):
        module = self.simulator("emd8216", "--listen", "127.0.0.1:0")
        self.assertIn(
            "FIELDIO_PASSWORD", self.fails(REFUSED, "read", f"emd8216://{module.address}", password="")
        )


class HostileText(ToolTest):
    def test_a_name_cannot_act_on_a_terminal_or_break_the_json(self):
        module, url = self.hei("--name", HOSTILE)
        for command in (
            ["info", url],
            ["scan", "hei", "127.0.0.1", f"--port={module.port}", "--timeout=2000"],
        ):
            terminal = self.terminal(*command)
            terminal.expect(r'\x1B]0;owned\x07\x1B[2J\x9B"\\x0D\x0A\u{202E}=1+1')
            self.assertNotRegex(terminal.screen, "\x1b]|\x07|\x1b\\[2J|\u009b|\u202e")
        line = self.run_tool("info", url, "--json").stdout
        self.assertRegex(line, r"^[ -~]+\n$")
        self.assertEqual(json.loads(line)["name"], HOSTILE)

    def test_a_raw_reply_cannot_either(self):
        replies = {
            b"VER": b">VER:5.00\r",
            b"PING": b">PONG\r",
            b"RS485RDTEXT": b">RS485RDTEXT \x1b[2J\x9b\n\r",
        }
        card = self.keep(UdpDevice(lambda request: [replies[line] for line in request.split()]))
        terminal = self.terminal("raw", f"3el+udp://127.0.0.1:{card.port}?{PATIENT}", "RS485RDTEXT")
        terminal.expect("\n")
        self.assertEqual((terminal.screen, terminal.exit_code()), (">RS485RDTEXT \\x1B[2J\\x9B\\x0A\r\n", 0))
