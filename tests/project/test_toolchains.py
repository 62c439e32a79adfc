"""Which compiler and target a cross build takes, given what is installed."""

import pytest

import cross
from support.scratch import write


@pytest.fixture
def roots(scratch):
    write("source/lib/rustlib/src/rust/library/Cargo.lock", "")
    for target in ("i686-pc-windows-gnu", "aarch64-unknown-linux-gnu"):
        write(f"targets/lib/rustlib/{target}/lib/libstd.rlib", "")
    return lambda *names: [scratch / name for name in names]


@pytest.mark.parametrize(
    ("platform", "installed", "root", "target"),
    [
        (cross.X86, ["targets", "source"], "source", "i686-win7-windows-gnu"),
        (cross.X86, ["targets"], "targets", "i686-pc-windows-gnu"),
        (cross.AARCH64, ["source", "targets"], "targets", "aarch64-unknown-linux-gnu"),
    ],
    ids=["Windows 7 is preferred", "a rustup target is enough", "Linux prefers the prebuilt library"],
)
def test_the_choice(roots, platform, installed, root, target):
    chosen = cross.choose(platform, roots(*installed))
    assert (chosen.programs.parent.name, chosen.target) == (root, target)
    assert bool(chosen.source) == (root == "source")


def test_with_neither_the_error_says_what_to_install(roots):
    with pytest.raises(SystemExit, match="rustup target add x86_64-pc-windows-gnu"):
        cross.choose(cross.X64, roots("targets"))
