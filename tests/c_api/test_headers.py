"""Every header compiles alone and with the others, in each language, with every warning on."""

import re
import subprocess

import pytest

from support import build

HEADERS = sorted(path.name for path in (build.ROOT / "include").glob("*.h"))
STRICT = [*build.WARNINGS, "-Wshadow", "-Wundef", "-Wconversion", "-Wredundant-decls"]
LANGUAGES = [
    [*build.CC, "-x", "c", "-std=c89", "-Wstrict-prototypes"],
    [*build.CC, "-x", "c", "-std=c11", "-Wstrict-prototypes"],
    [*build.CXX, "-x", "c++", "-std=c++98"],
    [*build.CXX, "-x", "c++", "-std=c++20"],
]


@pytest.mark.parametrize(
    "headers", [*([name, name] for name in HEADERS), HEADERS, HEADERS[::-1]], ids="+".join
)
def test_alone_twice_and_together_in_both_orders(headers):
    source = "".join(f'#include "{name}"\n' for name in headers)
    for language in LANGUAGES:
        command = [*language, *STRICT, "-fsyntax-only", f"-I{build.ROOT / 'include'}", "-"]
        result = subprocess.run(command, input=source, capture_output=True, text=True)
        assert result.returncode == 0, f"{language}\n{result.stderr}"


@pytest.mark.parametrize("header", HEADERS)
def test_each_function_has_a_comment_and_is_exported(header):
    text = (build.ROOT / "include" / header).read_text()
    functions = re.findall(r"(..)\n\w[\w *]*FIELDIO_(?:STDCALL|CDECL) (\w+)\(", text, re.DOTALL)
    assert functions
    assert [name for end_of_line_above, name in functions if end_of_line_above != "*/"] == []
    assert [name for _, name in functions if not hasattr(build.library(), name)] == []
