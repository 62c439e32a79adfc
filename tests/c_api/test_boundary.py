"""What holds for the C layer as a whole."""

import re
import subprocess
import sys

from support import build
from support.emd8216_script import call, open_card


def test_rubbish_in_the_upper_bits_is_ignored(stack):
    device = open_card(stack)
    assert call("point_set", 0, 0x5EAD0001, 0x5EAD0007, 0x5EAD0001) == 0
    assert device.settle()[0][16:19] == bytes([1, 7, 1])


def test_no_export_takes_a_bare_narrow_integer():
    # Whether one goes wrong depends on the optimiser, so running it proves little.
    source = "".join(path.read_text() for path in (build.ROOT / "src" / "ffi").rglob("*.rs"))
    exports = re.findall(r'extern "\w+" fn (\w+)\(([^)]*)\)', source)
    assert len(exports) > 300
    narrow = r": (u8|i8|u16|i16|bool|c_char|c_short|BYTE|WORD)\b"
    assert [name for name, parameters in exports if re.search(narrow, parameters)] == []


def test_steady_polling_allocates_nothing():
    command = [sys.executable, build.ROOT / "benches" / "run.py", "allocations"]
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert (result.returncode, result.stdout.count(": met)")) == (0, 11), result.stdout
