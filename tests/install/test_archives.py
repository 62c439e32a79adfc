"""Each archive is unpacked outside the checkout, and the examples are built and run against it alone."""

import os
import re
import shutil
import subprocess

import pytest

import api
import archives
import dlls
import pe
from cross import DIST, ROOT, WINDOWS
from support import examples, linux_user, wine
from support.build import VERSION
from support.scratch import succeed


def check_common_files(tree, is_for_windows):
    assert {"LICENSE-MIT", "LICENSE-APACHE", "fieldio.ini"} <= set(os.listdir(tree))
    assert {"msw.h", *(header.name for header in api.headers())} <= set(os.listdir(tree / "include"))
    notices = (tree / "THIRD-PARTY-NOTICES.txt").read_text()
    expected = {
        "\nsocket2 ": True,
        "\nclap ": True,
        "Rust standard library": True,
        "MinGW-w64": is_for_windows,
    }
    expected |= dict.fromkeys(["\nserialport ", "Mozilla Public License"], not is_for_windows)
    assert {text: text in notices for text in expected} == expected
    check_manual(tree / "manual")


def check_manual(folder):
    """Each page is there, loads nothing from the network, and its links lead to files and headings."""
    pages = {page.name: page.read_text() for page in folder.glob("*.html")}
    assert set(pages) == {"index.html", *(f"{page.stem}.html" for page in ROOT.glob("docs/*.md"))}
    assert "<table>" in pages["no-source.html"]
    for name, text in pages.items():
        for path, anchor in re.findall(r'<\w+ (?:href="(?!https?:)|src=")([^"#]*)#?([^"]*)"', text):
            assert (folder / (path or name)).exists(), f"{name}: {path}"
            assert not anchor or f'id="{anchor}"' in pages[path or name], f"{name}: {anchor}"


def sources(tree):
    return sorted(tree.glob("examples_c/*.c"))


def test_the_checksums_cover_the_three_archives():
    assert succeed("sha256sum", "--check", "SHA256SUMS", cwd=DIST).count(": OK") == 3


@pytest.fixture
def linux(scratch):
    name = f"fieldio-{VERSION}-linux-{os.uname().machine}"
    shutil.unpack_archive(DIST / f"{name}.tar.gz", "unpacked")
    assert os.listdir("unpacked") == [name]
    return scratch / "unpacked" / name


def check_linux_examples(folder, **variables):
    def run(name, arguments, environment):
        command, environment = [folder / name, *arguments], {**environment, **variables}
        return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)

    examples.check_all(folder, run)


def test_linux_files_and_tool(linux):
    check_common_files(linux, is_for_windows=False)
    assert VERSION in succeed(linux / "bin/fieldio", "--version")


def test_linux_with_pkg_config(linux, scratch):
    lib = linux / "lib"
    assert str(ROOT) not in " ".join(linux_user.pkg_config(lib))
    linux_user.build_with_pkg_config(lib, sources(linux))
    check_linux_examples(scratch, LD_LIBRARY_PATH=str(lib))


def test_linux_with_cmake(linux):
    folder = linux_user.build_with_cmake(linux, sources(linux), "fieldio::fieldio")
    assert str(linux / "lib") in linux_user.dynamic_section(folder / sources(linux)[0].stem)
    check_linux_examples(folder)


@pytest.mark.parametrize("platform", WINDOWS, ids=str)
def test_windows(platform, scratch):
    shutil.unpack_archive(DIST / f"fieldio-{VERSION}-windows-{platform}.zip")
    check_common_files(scratch, is_for_windows=True)
    names = {"fieldio", *(each.name for each in dlls.forwarders(platform))}
    assert {path.stem for path in scratch.glob("*.dll")} == names
    libraries = {form.format(name) for name in names for form in ("{}.def", "{}.lib", "lib{}.dll.a")}
    assert set(os.listdir("lib")) == libraries
    assert all(os.listdir(f"bindings/{language}") for language in archives.BINDINGS)
    for file in ("fieldio.ini", "START-HERE.txt"):
        assert not re.search(rb"[^\r]\n", (scratch / file).read_bytes())
    check_windows_examples(platform, scratch)
    check_windows_tool(scratch)


def check_windows_examples(platform, tree):
    """They run beside the shipped fieldio.ini, which must change nothing."""
    for source in sources(tree):
        options = ["-Iinclude", source, "-Llib", "-lEMD8216", "-lhei32_3", "-lfieldio", "-lws2_32"]
        succeed(platform.tool("gcc"), *options, "-o", f"{source.stem}.exe")
    assert "emd8216.dll" in pe.imports(tree / "emd8216_read_inputs.exe")
    examples.check_all(tree, lambda name, *rest: wine.run(tree / f"{name}.exe", *rest))


def check_windows_tool(tree):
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
            assert "IO_12 off" in wine.run(tree / "emd8216_read_inputs.exe", ["127.0.0.53"]).stdout
        finally:
            simulator.kill()
