"""No reply, however long, is written past the size that UART.h states."""

import pytest

from support.dcon_support import UNTOUCHED, buffer, scripted_port
from support.library import PATIENT_MS, lib

STATED = 1023


def user_end(port, result, timeout):
    return lib.Send_Receive_UserCmd(port, b"X", result, timeout, 0, None, b"END\r\n", 5)


def kept_end(port, result, timeout):
    return lib.Send_Receive_Cmd_WithChar(port, b"X", result, timeout, 0, None, ord(";"))


@pytest.mark.parametrize(
    ("call", "reply", "text"),
    [
        (user_end, b"A" * 1022 + b"END\r\n", b"A" * 1022),
        (user_end, b"A" * 1026, None),
        (user_end, b"A" * 1022 + b"END\r", None),
        (kept_end, b"A" * 1021 + b";", b"A" * 1021 + b";"),
        (kept_end, b"A" * 1022 + b";", None),
    ],
    ids=["longest", "no end", "most of the end", "longest with its end", "too long with its end"],
)
def test_a_reply_stays_within_1023_bytes(stack, call, reply, text):
    result = buffer(2000)
    status = call(scripted_port(stack, lambda _: [reply]).port, result, PATIENT_MS if text else 300)
    assert set(result.raw[STATED:]) == {UNTOUCHED}
    assert (result.value if status == 0 else None) == text
