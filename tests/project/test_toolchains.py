"""Which compiler and target a cross build takes, given what is installed."""

import cross
from support.scratch import ScratchTest


class Choice(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("with-source/lib/rustlib/src/rust/library/Cargo.lock", "")
        for target in ("i686-pc-windows-gnu", "aarch64-unknown-linux-gnu"):
            self.write(f"with-targets/lib/rustlib/{target}/lib/libstd.rlib", "")

    def choose(self, platform, *roots):
        chosen = cross.choose(platform, [self.scratch / root for root in roots])
        return chosen.programs.parent.name, chosen.target, chosen.source is not None

    def test_windows_7_is_preferred(self):
        expected = ("with-source", "i686-win7-windows-gnu", True)
        self.assertEqual(self.choose(cross.X86, "with-targets", "with-source"), expected)

    def test_a_rustup_target_is_enough(self):
        self.assertEqual(
            self.choose(cross.X86, "with-targets"), ("with-targets", "i686-pc-windows-gnu", False)
        )

    def test_linux_prefers_the_prebuilt_library(self):
        self.assertEqual(self.choose(cross.AARCH64, "with-source", "with-targets")[0], "with-targets")

    def test_with_neither_the_error_says_what_to_install(self):
        with self.assertRaisesRegex(SystemExit, "rustup target add x86_64-pc-windows-gnu"):
            self.choose(cross.X64, "with-targets")
