"""The committed declarations are what the headers give."""

from pathlib import Path

import api
import generator
from generator import records, text
from support.samples import samples
from support.scratch import ScratchTest


class GeneratedTest(ScratchTest):
    @classmethod
    def setUpClass(cls):
        cls.generated = generator.generate()

    def test_nothing_is_stale(self):
        self.assertEqual(generator.stale(self.generated), [], "run `make bindings` and commit the result")

    def test_a_changed_a_missing_and_a_left_over_file_are_stale_until_rewritten(self):
        generator.write(self.generated, self.scratch)
        changed, missing, left_over = Path("vb6/HEI.bas"), Path("pascal/UART.pas"), Path("csharp/Old.cs")
        (self.scratch / changed).write_bytes(self.generated[changed].replace(b"\r\n", b"\n"))
        (self.scratch / missing).unlink()
        self.write(left_over, "")
        self.assertEqual(generator.stale(self.generated, self.scratch), [left_over, missing, changed])
        generator.write(self.generated, self.scratch)
        self.assertEqual(generator.stale(self.generated, self.scratch), [])

    def test_reserved_and_clashing_names_get_an_underscore(self):
        names = ["Type", "size", "Size", "type"]
        self.assertEqual(text.legal_names(names, {"type"}), ["Type_", "size", "Size_", "type__"])
        self.assertEqual(text.legal_names(names, {"type"}, False), ["Type", "size", "Size", "type_"])

    def test_padding_that_depends_on_the_platform_is_refused(self):
        header = api.read_header(self.write("odd.h", "typedef struct { char a; void *b; } Odd;"))
        with self.assertRaisesRegex(ValueError, "padding of Odd"):
            records.plain_records(header, keep_unions=True)

    def test_the_page_has_only_samples_that_a_test_runs(self):
        tested = [samples("bindings.md", language) for language in ("csharp", "pascal", "sh")]
        self.assertEqual([len(each) for each in tested], [1, 1, 2])
        self.assertEqual(len(samples("bindings.md")), 4)
