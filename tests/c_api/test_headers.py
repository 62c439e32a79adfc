"""Every header compiles alone and with the others, in each language, with every warning on."""

import re
import subprocess
import unittest

from support import build

HEADERS = sorted(path.name for path in (build.ROOT / "include").glob("*.h"))
STRICT = [*build.WARNINGS, "-Wshadow", "-Wundef", "-Wconversion", "-Wredundant-decls"]
LANGUAGES = [
    [*build.CC, "-x", "c", "-std=c89", "-Wstrict-prototypes"],
    [*build.CC, "-x", "c", "-std=c11", "-Wstrict-prototypes"],
    [*build.CXX, "-x", "c++", "-std=c++98"],
    [*build.CXX, "-x", "c++", "-std=c++20"],
]


class Headers(unittest.TestCase):
    def assert_compiles(self, headers):
        source = "".join(f'#include "{name}"\n' for name in headers)
        for language in LANGUAGES:
            command = [*language, *STRICT, "-fsyntax-only", f"-I{build.ROOT / 'include'}", "-"]
            result = subprocess.run(command, input=source, capture_output=True, text=True)
            self.assertEqual(result.returncode, 0, f"{headers} {language}\n{result.stderr}")

    def test_alone_and_twice(self):
        self.assertIn("fieldio.h", HEADERS)
        for header in HEADERS:
            self.assert_compiles([header, header])

    def test_together_in_both_orders(self):
        self.assert_compiles(HEADERS)
        self.assert_compiles(HEADERS[::-1])

    def test_each_function_has_a_comment_and_is_exported(self):
        for header in HEADERS:
            text = (build.ROOT / "include" / header).read_text()
            functions = re.findall(r"(..)\n\w[\w *]*FIELDIO_(?:STDCALL|CDECL) (\w+)\(", text, re.DOTALL)
            self.assertTrue(functions, header)
            for end_of_line_above, name in functions:
                self.assertEqual(end_of_line_above, "*/", f"{name} has no comment")
                self.assertTrue(hasattr(build.library(), name), f"{name} is not exported")
