"""Each archive is unpacked outside the checkout, and the examples are built and run against it alone."""

import os
import re
import shutil
import subprocess

import api
import archives
import dlls
import pe
from build_windows import DIST
from cross import ROOT, X64, X86
from support import examples, linux_user, wine
from support.linux_user import VERSION, LinuxUser


class Archive(LinuxUser):
    def unpack(self, platform, ending):
        name = f"fieldio-{VERSION}-{platform}"
        shutil.unpack_archive(DIST / f"{name}.{ending}", self.scratch / "unpacked")
        tree = self.scratch / "unpacked"
        if ending != "zip":
            self.assertEqual(os.listdir(tree), [name])
            tree /= name
        for file in ("LICENSE-MIT", "LICENSE-APACHE", "fieldio.ini"):
            self.assertTrue((tree / file).is_file(), file)
        self.check_manual(tree / "manual")
        headers = {"msw.h", *(header.name for header in api.headers())}
        self.assertLessEqual(headers, set(os.listdir(tree / "include")))
        notices = (tree / "THIRD-PARTY-NOTICES.txt").read_text()
        for text in (
            "\nsocket2 ",
            "\nclap ",
            "Rust standard library",
        ):
            self.assertTrue(text in notices, text)
        self.assertEqual("MinGW-w64" in notices, "windows" in platform)
        for text in ("\nserialport ", "Mozilla Public License"):
            self.assertEqual(text in notices, "linux" in platform, text)
        self.sources = sorted((tree / "examples_c").glob("*.c"))
        return tree

    def check_manual(self, folder):
        """Each page is there, loads nothing from the network, and its links lead to files and headings."""
        pages = {page.name: page.read_text() for page in folder.glob("*.html")}
        self.assertCountEqual(
            pages, ["index.html", *(f"{page.stem}.html" for page in ROOT.glob("docs/*.md"))]
        )
        self.assertIn("<table>", pages["no-source.html"])
        for name, text in pages.items():
            for path, anchor in re.findall(r'<\w+ (?:href="(?!https?:)|src=")([^"#]*)#?([^"]*)"', text):
                self.assertTrue((folder / (path or name)).exists(), f"{name}: {path}")
                self.assertTrue(not anchor or f'id="{anchor}"' in pages[path or name], f"{name}: {anchor}")


class Checksums(Archive):
    def test_they_cover_the_three_archives(self):
        self.assertEqual(self.succeed("sha256sum", "--check", "SHA256SUMS", cwd=DIST).count(": OK"), 3)


class Linux(Archive):
    def setUp(self):
        super().setUp()
        self.tree = self.unpack(f"linux-{os.uname().machine}", "tar.gz")

    def check_examples(self, folder, **variables):
        def run(name, arguments, environment):
            return linux_user.run(folder / name, *arguments, environment={**environment, **variables})

        examples.check_all(self, run)

    def test_pkg_config(self):
        lib = self.tree / "lib"
        self.assertNotIn(str(ROOT), " ".join(self.pkg_config(lib, "--cflags", "--libs")))
        self.check_examples(self.build_with_pkg_config(lib, self.sources), LD_LIBRARY_PATH=str(lib))

    def test_cmake(self):
        folder = self.build_with_cmake(self.tree, self.sources, "fieldio::fieldio")
        self.assertIn(str(self.tree / "lib"), self.dynamic_section(folder / self.sources[0].stem))
        self.check_examples(folder)

    def test_the_tool(self):
        self.assertIn(VERSION, self.succeed(self.tree / "bin/fieldio", "--version"))


class Windows(Archive):
    def check(self, platform):
        tree = self.unpack(f"windows-{platform.name}", "zip")
        names = ["fieldio", *(each.name for each in dlls.FORWARDERS if platform in each.platforms)]
        self.assertCountEqual([path.stem for path in tree.glob("*.dll")], names)
        libraries = [form.format(name) for name in names for form in ("{}.def", "{}.lib", "lib{}.dll.a")]
        self.assertCountEqual(os.listdir(tree / "lib"), libraries)
        for language in archives.BINDINGS:
            self.assertTrue(os.listdir(tree / "bindings" / language))
        for file in ("fieldio.ini", "START-HERE.txt"):
            self.assertIsNone(re.search(rb"[^\r]\n", (tree / file).read_bytes()))
        self.check_examples(platform, tree)
        self.check_tool(tree)

    def check_examples(self, platform, tree):
        """They run beside the shipped fieldio.ini, which must change nothing."""
        for source in self.sources:
            options = ["-Iinclude", source, "-Llib", "-lEMD8216", "-lhei32_3", "-lfieldio", "-lws2_32"]
            self.succeed(platform.tool("gcc"), *options, "-o", f"{source.stem}.exe", cwd=tree)
        self.assertIn("emd8216.dll", pe.imports(tree / "emd8216_read_inputs.exe"))
        examples.check_all(self, lambda name, *rest: wine.run(tree / f"{name}.exe", *rest))

    def check_tool(self, tree):
        """fieldio.exe is the simulator, and fieldio.ini leads a program to it."""
        with subprocess.Popen(
            ["wine", tree / "fieldio.exe", "sim", "emd8216", "--listen", "127.0.0.1:0"],
            env={**os.environ, **wine.VARIABLES},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            text=True,
        ) as simulator:
            try:
                address = simulator.stdout.readline().split()[1]
                with (tree / "fieldio.ini").open("a", newline="\r\n") as settings:
                    settings.write(f"map = 127.0.0.53 = {address}\n")
                self.assertIn("IO_12 off", wine.run(tree / "emd8216_read_inputs.exe", ["127.0.0.53"]).stdout)
            finally:
                simulator.kill()

    def test_x86(self):
        self.check(X86)

    def test_x64(self):
        self.check(X64)
