"""`fieldio sim hei` as a process, spoken to by a plain socket as independent clients do."""

import socket
import subprocess

import pytest

from support import build
from support.hei_api import reply_to


@pytest.fixture
def start(simulators, stack):
    """Gives a simulator, and a function that sends it a datagram and returns the replies' payloads."""

    def start(*options):
        module = simulators.start("hei", *options)
        client = stack.enter_context(socket.socket(socket.AF_INET, socket.SOCK_DGRAM))
        client.settimeout(30)
        client.connect(("127.0.0.1", module.port))

        def ask(datagram, replies=1):
            request = bytes.fromhex(datagram)
            client.send(request)
            answers = [client.recv(2000) for _ in range(replies)]
            assert answers == [reply_to(request, answer[9:]) for answer in answers]
            return [answer[9:].hex() for answer in answers]

        return module, ask

    return start


def test_an_ecom_answers_captured_requests(start):
    module, ask = start("--kind", "ecom")
    module.command("set X0 on")
    assert ask("484150 f805 a550 0100 05") == [f"55aa00e06201{module.port:04x}00017f00000100"]
    for _ in range(2):
        assert ask("484150 2900 3828 0800 19 00 01 1e 02 0141 31", 2) == ["201900000000", "221900000100"]


def test_an_ebc_drops_its_outputs_by_default_when_left_alone(start):
    module, ask = start()
    assert "0001" + "04020180" in ask("484150 0100 0000 0000 06 b100 0001 04020180 ff")[0]
    module.wait_for("watchdog", "tripped")
    assert module.state()["outputs"] == "0x0000"


@pytest.mark.parametrize("family, code", [("205", "02"), ("405", "04"), ("Terminator", "0a")])
def test_each_family_has_a_default_base(start, family, code):
    _, ask = start("--family", family)
    assert ask("484150 0100 0000 0100 04")[0][:2] == code


@pytest.mark.parametrize(
    "options, cause",
    [
        (["--base", "di8,do9"], '"do9" is not a module of this family'),
        (["--kind", "ecom", "--base", "di8"], "--base is for an EBC"),
        (["--mac", "00:e0:62"], "six bytes"),
        (["--name", "x" * 257], "longer than 256"),
    ],
)
def test_bad_options_are_explained(options, cause):
    command = [build.TOOL, "sim", "hei", "--listen", "127.0.0.1:0", *options]
    result = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert result.returncode != 0 and result.stdout == "" and cause in result.stderr
