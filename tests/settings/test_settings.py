"""fieldio.ini and the FIELDIO_ variables, as a program that cannot be rebuilt meets them."""

import re
import socket
import subprocess
import threading

import pytest

from support import build
from support.emd8216_script import PASSWORD, agree, buffer, call, initial, open_card, read_port
from support.udp_device import UdpDevice


class Site:
    """A real card, the stand-in that `pair` maps it to, and a folder for the settings."""

    def __init__(self, stack, folder):
        self.folder = folder
        self.real = stack.enter_context(UdpDevice(agree, ("127.0.0.7", 0)))
        self.stand_in = stack.enter_context(UdpDevice(agree))
        self.pair = f"127.0.0.7=127.0.0.1:{self.stand_in.port}"
        stack.callback(call, "close", 0)

    def ini(self, content):
        path = self.folder / "fieldio.ini"
        path.write_bytes(content)
        return str(path)

    def assert_mapped(self, **variables):
        with build.settings(**variables):
            assert [initial(0, self.real), call("close", 0)] == [0, 0], build.last_error()
        assert (len(self.real.settle()), len(self.stand_in.settle())) == (0, 1)
        self.stand_in.settle().clear()

    def assert_refused(self, cause, **variables):
        with build.settings(**variables):
            assert initial(0, self.real) == 1
        assert re.search(cause, build.last_error())
        assert self.real.settle() + self.stand_in.settle() == []


@pytest.fixture
def site(stack, tmp_path):
    return Site(stack, tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_notepad_saved_it(site, encoding):
    text = f"; Kühlung\r\n[Fieldio]\r\n  MAP = {site.pair} \r\n"
    site.assert_mapped(config=site.ini(text.encode(encoding)))


def test_the_environment_wins_pair_by_pair(site):
    site.assert_mapped(config=site.ini(b"map = 127.0.0.7=127.0.0.7"), map=site.pair)
    site.assert_mapped(config=site.ini(f"map = {site.pair}".encode()), map="COM1=COM2")


def test_the_file_beside_the_program_is_found_from_any_directory(site):
    site.ini(f"map = {site.pair}".encode())
    program = build.compile_c([build.ROOT / "examples_c" / "emd8216_read_inputs.c"], site.folder / "plant")
    subprocess.run([program, f"127.0.0.7:{site.real.port}"], cwd="/", check=True, capture_output=True)
    assert site.real.settle() == []


def test_a_typo_fails_the_open_and_sends_nothing(site):
    site.assert_refused('FIELDIO_MAP: .*"127.0.0" is not an IPv4 address', map="127.0.0.7=127.0.0")
    site.assert_refused("did you mean FIELDIO_MAP", maps=site.pair)
    site.assert_refused("not one of mask, index", emd8216_counter_clear="bits")
    site.assert_refused("missing.ini: cannot read it", config=str(site.folder / "missing.ini"))
    site.assert_refused('line 2: unknown setting "mpa"', config=site.ini(f"\nmpa = {site.pair}".encode()))
    site.assert_refused("FIELDIO_TRACE: cannot write", trace=str(site.folder / "missing" / "trace.log"))


def test_a_file_may_have_1_mib_and_no_more(site):
    site.assert_mapped(config=site.ini(f"map = {site.pair}".encode().rjust(1024 * 1024, b"\n")))
    site.assert_refused("larger than 1 MiB", config=site.ini(b"\n" * (1024 * 1024 + 1)))


def test_a_mapped_card_does_not_escape_to_its_new_address(site, stack):
    escaped = stack.enter_context(UdpDevice(agree, ("127.0.0.8", site.real.port)))
    with build.settings(map=site.pair):
        assert [initial(0, site.real), call("security_unlock", 0, PASSWORD)] == [0, 0]
        assert call("change_IP", 0, socket.inet_aton(escaped.host)) == 0
    assert read_port(0)[0] == 0
    assert escaped.settle() == []


@pytest.mark.parametrize(("choice", "byte"), [("", 0x20), ("mask", 0x20), ("Index", 5)])
def test_the_counter_clear_switch(stack, choice, byte):
    with build.settings(emd8216_counter_clear=choice):
        device = open_card(stack)
    assert call("counter_clear", 0, 1, 5) == 0
    assert device.settle()[0][16:18] == bytes([1, byte])


def test_the_trace_has_calls_and_frames_but_no_password(stack, tmp_path):
    path = tmp_path / "trace.log"
    with build.settings(trace=str(path)):
        open_card(stack)
    call("host_config_set", 0, 0, bytes(4), b"PEERWORD", 6936, 3)
    call("password_change", 0, PASSWORD, b"NEW-WORD")
    call("port_read", 0, 9, buffer(1))
    trace = path.read_text()
    assert re.search(
        r"(?m)^\d{4}-\d\d-\d\dT[\d:.]+Z \[\d+\] sent 127.0.0.1:\d+: 45 4d 44 38 32 31 36 (\*\* ){8}35", trace
    )
    assert re.search(r"received .* 63 35\n.*EMD8216_security_unlock\(CardID 0, password \*\*\) = 0\n", trace)
    assert "EMD8216_port_read(CardID 0, port 9) = 301: port 9" in trace
    for secret in [PASSWORD, b"PEERWORD", b"NEW-WORD"]:
        assert secret[:3].hex(" ") not in trace
        assert secret.decode() not in trace


def test_the_last_error_belongs_to_its_thread():
    seen = []
    assert read_port(77)[0] == 300
    other = threading.Thread(
        target=lambda: seen.extend([build.last_error(), read_port(88), build.last_error()])
    )
    other.start()
    other.join()
    assert seen[0] == ""
    assert "CardID 88" in seen[2]
    assert "CardID 77" in build.last_error()


def test_a_word_for_off_leaves_out_the_file_beside_the_program(site):
    site.ini(b"malformed")
    program = build.compile_c([build.ROOT / "examples_c" / "emd8216_read_inputs.c"], site.folder / "plant")
    command = [program, f"127.0.0.7:{site.real.port}"]
    for word, succeeds in [("", False), ("off", True), ('"None"', True)]:
        with build.settings(config=word):
            assert (subprocess.run(command, cwd="/", capture_output=True).returncode == 0) == succeeds
