"""How many bytes of arguments each function of the 32-bit DLL pops, read from its machine code."""

import collections
import functools
import re
import subprocess

import build_windows
import pe
from cross import X86

FOLDER = build_windows.folder(X86)


@functools.cache
def _instructions():
    """By address from the DLL's base: the operation, its operand and the next address."""
    dll = FOLDER / "fieldio.dll"
    options = ["-d", "--no-show-raw-insn", f"--adjust-vma=-{pe.image_base(dll)}"]
    dump = subprocess.check_output([X86.tool("objdump"), *options, dll], text=True)
    rows = re.findall(r"(?m)^ *([\da-f]+):\t(\S+) *(\S*)", dump)
    return {int(row[0], 16): (row[1], row[2], int(after[0], 16)) for row, after in zip(rows, rows[1:])}


@functools.cache
def _exports(dll):
    return pe.exports(FOLDER / dll)


def popped_bytes(dll, name):
    """None if that DLL has no such export."""
    export = _exports(dll).get(name)
    if export is None:
        return None
    if dll != "fieldio.dll":
        # It jumps to the function of that name, as tests/windows checks.
        return popped_bytes("fieldio.dll", name)
    # The nearest `ret`: a longer path may run on from a call that never returns into another function.
    pending, seen = collections.deque([export.address]), set()
    while pending:
        address = pending.popleft()
        if address in seen:
            continue
        seen.add(address)
        operation, operand, following = _instructions()[address]
        if operation == "ret":
            return int(operand.lstrip("$") or "0", 16)
        if operation.startswith("j") and not operand.startswith("*"):
            pending.append(int(operand, 16))
        if operation not in ("jmp", "ud2", "int3"):
            pending.append(following)
    raise AssertionError(f"{name} never returns")
