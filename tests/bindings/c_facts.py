"""What the C compiler says of the headers, to compare with what another language says of its declarations."""

import functools
import subprocess
import tempfile
from pathlib import Path

import api
from support import build

INCLUDES = "".join(f'#include "{path.name}"\n' for path in sorted(api.INCLUDE.glob("*.h")))


def parse(output):
    """Lines of `size RECORD N`, `offset RECORD.FIELD N` and `constant NAME N`, less final underscores."""
    pairs = (line.rsplit(" ", 1) for line in output.splitlines())
    return {fact.rstrip("_"): int(number) for fact, number in pairs}


def _statements(header):
    def show(fact, expression):
        return f'printf("{fact} %ld\\n", (long)({expression}));'

    for constant in header.constants:
        if isinstance(constant.value, int) and constant.name not in ("TRUE", "FALSE"):
            yield show(f"constant {constant.name}", constant.name)
    for record in header.records:
        yield show(f"size {record.name}", f"sizeof({record.name})")
        for member in [] if record.is_union else api.members(record, 8):
            name = member.field.name
            if not member.field.bits:
                yield show(f"offset {record.name}.{name}", f"offsetof({record.name}, {name})")
            elif not name.startswith(("Unused", "Reserved")):
                yield f"{{ union {{ {record.name} record; char bytes[999]; }} u; long mask = 0;"
                yield f"memset(&u, 0, sizeof u); u.record.{name}--;"
                yield f"memcpy(&mask, u.bytes + {member.offset}, 4);"
                yield show(f"constant {record.name}_{name}_MASK", "mask") + "}"


@functools.cache
def facts():
    body = "\n".join(line for header in api.headers() for line in _statements(header))
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "facts.c")
        source.write_text(
            f"#include <stdio.h>\n#include <string.h>\n{INCLUDES}int main(void) {{\n{body}\n}}\n"
        )
        program = build.compile_c([source], Path(folder, "facts"), libraries=())
        return parse(subprocess.check_output([program], text=True))


def differences(theirs):
    """(fact, C's number, theirs) for each of C's facts that they lack or contradict."""
    return [
        (fact, number, theirs.get(fact)) for fact, number in facts().items() if theirs.get(fact) != number
    ]


def check_program(output):
    """It prints its language's facts, and how many imports it has bound."""
    theirs = parse(output)
    assert differences(theirs) == []
    assert theirs["imports"] == sum(len(header.functions) for header in api.headers())
