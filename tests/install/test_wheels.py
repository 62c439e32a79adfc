"""The Windows wheels, as pip lays them out. A C program stands in for a Windows Python."""

import os
import sys

import pytest

import cross
from support import wine
from support.scratch import succeed

LOADER = r"""
#include <stdio.h>
#include <windows.h>
typedef const char *(WINAPI *Version)(void);
int main(int count, char **arguments) {
    /* As ctypes loads a library by its path. */
    HMODULE library = count > 1 ? LoadLibraryExA(arguments[1], NULL, 0x1100) : NULL;
    Version version = (Version)(void (*)(void))GetProcAddress(library, "fieldio_version");
    return !version || printf("fieldio %s\n", version()) < 0;
}
"""


@pytest.mark.parametrize(("platform", "tag"), [(cross.X86, "win32"), (cross.X64, "win_amd64")], ids=str)
def test_pip_picks_the_wheel_and_its_library_and_tool_run(platform, tag, tmp_path):
    options = ["--no-index", f"--find-links={cross.DIST}", "--only-binary=:all:", f"--platform={tag}"]
    succeed(sys.executable, "-m", "pip", "install", *options, f"--target={tmp_path}", "fieldio")
    native = tmp_path / "fieldio/native"
    assert set(os.listdir(native)) == {"fieldio.dll", "fieldio.exe", "THIRD-PARTY-NOTICES.txt"}
    (metadata,) = tmp_path.glob("fieldio-*.dist-info")
    assert "fieldio = fieldio.__main__:main" in (metadata / "entry_points.txt").read_text()
    expected = metadata.stem.replace("-", " ")
    assert wine.run(native / "fieldio.exe", ["--version"]).stdout.strip() == expected
    (tmp_path / "load.c").write_text(LOADER)
    loader = wine.compile_c(platform, [tmp_path / "load.c"], tmp_path / "load.exe")
    assert wine.run(loader, [wine.path(native / "fieldio.dll")]).stdout.strip() == expected
