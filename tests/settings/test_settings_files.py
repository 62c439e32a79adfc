"""Where the settings file is looked for, where its faults are told, and where the trace goes."""

import os
import shutil
import subprocess
import sys

import pytest

from support import build
from support.simulator import Simulator
from support.tmux import Tmux

# A host whose own folder is elsewhere, and which leaves the folder in which it named the library.
HOST = """
import ctypes, os, sys
library = ctypes.CDLL("./libfieldio.so")
os.chdir("/")
print(library.fieldio_open(sys.argv[1].encode(), ctypes.byref(ctypes.c_int32())))
"""


@pytest.fixture(scope="module")
def card():
    with Simulator("emd8216", "--listen", "127.0.0.1:0") as simulator:
        yield simulator


def open_from_python(folder, url="emd8216://127.0.0.66?password=12345678&timeout=5000", **variables):
    if not (folder / "libfieldio.so").exists():
        shutil.copy(build.LIBRARY, folder)
    environment = {**os.environ, "TMPDIR": str(folder / "temporary"), **variables}
    (folder / "temporary").mkdir(exist_ok=True)
    return int(
        subprocess.check_output([sys.executable, "-c", HOST, url], cwd=folder, env=environment, timeout=60)
    )


def read(card, folder, *prefix, **variables):
    command = [*prefix, build.TOOL, "read", f"emd8216://{card.address}?password=12345678&timeout=20000"]
    subprocess.run(command, cwd=folder, env={**os.environ, **variables}, check=True, capture_output=True)


def test_the_file_beside_the_library_is_found_unless_another_is_named(card, tmp_path):
    (tmp_path / "fieldio.ini").write_text(f"map = 127.0.0.66={card.address}")
    assert open_from_python(tmp_path) == 0
    (tmp_path / "fieldio.ini").rename(tmp_path / "other file.ini")
    (tmp_path / "fieldio.ini").write_text("a typo")
    assert open_from_python(tmp_path, FIELDIO_CONFIG=f'"{tmp_path}/other file.ini"') == 0


@pytest.mark.parametrize(
    ("name", "logged"),
    [
        ("fieldio.ini.txt", "fieldio.ini.txt: rename it to fieldio.ini"),
        ("fieldio.ini.ini", "fieldio.ini.ini: rename it to fieldio.ini"),
        ("fieldio.ini", 'fieldio.ini line 2: unknown setting "mpa"'),
    ],
)
def test_a_refused_file_is_explained_beside_it(tmp_path, name, logged):
    (tmp_path / name).write_text("; the simulator\nmpa = 127.0.0.66=127.0.0.1\n")
    assert open_from_python(tmp_path) == 3
    assert logged in (tmp_path / "fieldio-error.log").read_text()


def test_a_misnamed_file_beside_the_right_one_is_no_fault(card, tmp_path):
    (tmp_path / "fieldio.ini").write_text(f"map = 127.0.0.66={card.address}")
    (tmp_path / "fieldio.ini.txt").write_text("an old copy")
    assert open_from_python(tmp_path) == 0


def test_the_log_falls_back_on_the_temporary_folder(tmp_path):
    assert open_from_python(tmp_path, FIELDIO_SERIAL_GAP="soon") == 3
    (tmp_path / "fieldio.ini").write_text("a typo")
    (tmp_path / "fieldio-error.log").mkdir()
    assert open_from_python(tmp_path) == 3
    first, second = (tmp_path / "temporary" / "fieldio-error.log").read_text().splitlines()
    assert "FIELDIO_SERIAL_GAP" in first and "fieldio.ini line 1" in second


@pytest.mark.parametrize("word", ["off", "No", "FALSE", "0", "none", '"no"'])
def test_a_word_for_off_names_no_trace_file(card, tmp_path, word):
    (tmp_path / "plant.ini").write_text(f"trace = {word}\nserial_rts = {word}\nserial_gap = {word}")
    read(card, tmp_path, FIELDIO_CONFIG="plant.ini")
    read(card, tmp_path, FIELDIO_TRACE=word)
    assert os.listdir(tmp_path) == ["plant.ini"]


@pytest.mark.parametrize("word", ["off", "None", "`no`"])
def test_a_word_for_off_drops_the_map(card, tmp_path, word):
    pair = f"map = {card.address}=127.0.0.1:1\n"
    (tmp_path / "mapped.ini").write_text(pair)
    (tmp_path / "off.ini").write_text(f"{pair}map = {word}")
    read(card, tmp_path, FIELDIO_CONFIG="off.ini")
    read(card, tmp_path, FIELDIO_CONFIG="mapped.ini", FIELDIO_MAP=word)


def test_a_trace_that_cannot_be_written_is_blamed_on_where_it_was_asked_for(tmp_path):
    (tmp_path / "fieldio.ini").write_text("; the trace\ntrace = missing/trace.log")
    assert open_from_python(tmp_path) == open_from_python(tmp_path, FIELDIO_TRACE="/missing/log") == 3
    first, second = (tmp_path / "fieldio-error.log").read_text().splitlines()
    assert "fieldio.ini line 2: cannot write" in first and "FIELDIO_TRACE: cannot write" in second


def test_a_word_for_on_gives_the_trace_a_name(card, tmp_path):
    read(card, tmp_path, FIELDIO_TRACE="yes")
    assert "received" in (tmp_path / "fieldio-trace.log").read_text()


def test_a_full_trace_goes_on_in_a_folder_that_cannot_be_written(card, tmp_path):
    trace = tmp_path / "trace.log"
    trace.write_text("an old line ...\n" * (4 << 16))
    tmp_path.chmod(0o555)
    # In a user namespace without a mapping, root too is bound by the folder's mode.
    read(card, tmp_path, *(["unshare", "--user"] if os.geteuid() == 0 else []), FIELDIO_TRACE=str(trace))
    tmp_path.chmod(0o755)
    text = trace.read_text()
    assert text.startswith("an old line") and "received" in text.splitlines()[-1] and len(text) < 3 << 20
    assert os.listdir(tmp_path) == ["trace.log"]


def test_a_simulator_in_the_background_of_a_shell_serves_and_takes_commands_after_fg():
    with Tmux("env PS1='$ ' bash --norc --noprofile -i", 200, 40) as terminal:
        terminal.type(f"{build.TOOL} sim emd8216 --listen 127.0.0.1:0 &")
        address = terminal.wait_for(r"ready 127\S+\n").split("ready ")[1].split()[0]
        url = f"emd8216://{address}?password=12345678&timeout=20000"
        terminal.type(f"{build.TOOL} read '{url}' >/dev/null; echo read $?; jobs")
        terminal.wait_for("read 0", "Running")
        terminal.type("fg")
        terminal.wait_for(r"fg\n.*sim emd8216")
        terminal.type("show")
        terminal.wait_for("ok .*outputs=")
