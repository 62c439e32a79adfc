"""Our DLLs inside programs that live in another folder, and at the end of a process."""

import functools
import os
import shutil
from pathlib import Path

import pytest

import build_windows
import dlls
from cross import WINDOWS
from support import build, wine

HERE = Path(__file__).parent


@pytest.fixture(scope="module", params=WINDOWS, ids=str)
def platform(request):
    return request.param


@pytest.fixture(scope="module")
def built(platform, tmp_path_factory):
    """host.exe, and driver.exe on driver.dll on UART.dll."""
    folder = tmp_path_factory.mktemp("hosts")
    compile_c = functools.partial(wine.compile_c, platform)
    compile_c([HERE / "host.c", "-lversion"], folder / "host.exe")
    compile_c(
        [HERE / "driver.c", "-shared", *wine.import_libraries(platform, ["UART"])], folder / "driver.dll"
    )
    compile_c([HERE / "driver.c", "-DMAIN", folder / "driver.dll"], folder / "driver.exe")
    return folder


@pytest.fixture
def project(platform, built, tmp_path):
    """A folder with the DLLs, whose parent has the host."""
    shutil.copy(built / "host.exe", tmp_path)
    folder = tmp_path / "my project"
    folder.mkdir()
    wine.copy_dlls(platform, folder)
    return folder


def host(project, *arguments, **variables):
    return wine.run(
        project.parent / "host.exe", list(map(str, arguments)), {**os.environ, **variables}
    ).stdout


@pytest.fixture
def cards(simulators):
    return simulators.start("emd8216"), simulators.start("emd8216")


def map_to(card, file):
    file.write_text(f"map = 127.0.0.65={card.address}\n")


def switched(cards):
    return [int(card.state()["outputs"], 16) != 0 for card in cards]


def test_wine_reports_each_version_that_the_tests_ask_for(platform, built):
    numbers = {"winxp": "5.1\n", "win7": "6.1\n", "win10": "6.2\n"}
    for version in wine.versions(platform):
        assert wine.run(wine.as_version(built / "host.exe", version), ["version"]).stdout == numbers[version]


@pytest.mark.parametrize("how", ["load", "load-altered"])
def test_a_forwarder_finds_the_fieldio_dll_beside_it(platform, project, how):
    pairs = [(project / f"{each.name}.dll", each.functions()[0].name) for each in dlls.forwarders(platform)]
    assert host(project, how, *(word for pair in pairs for word in pair)) == "found\n" * len(pairs)


def test_a_plug_in_that_imports_a_forwarder_loads(project, built):
    assert host(project, "load-altered", shutil.copy(built / "driver.dll", project), "start") == "found\n"


def test_a_forwarder_without_fieldio_dll_does_not_load(project):
    (project / "fieldio.dll").unlink()
    assert host(project, "load", project / "UART.dll") == "not loaded\n"


def test_settings_beside_the_dll_count_unless_the_program_has_its_own(project, cards):
    map_to(cards[0], project / "fieldio.ini")
    # Nor does another copy of the library, in the program's own folder, come between.
    shutil.copy(project / "fieldio.dll", project.parent)
    assert host(project, "switch-on", project / "EMD8216.dll") == "status 0\n"
    assert switched(cards) == [True, False]
    map_to(cards[1], project.parent / "fieldio.ini")
    assert host(project, "switch-on", project / "EMD8216.dll") == "status 0\n"
    assert switched(cards) == [True, True]


@pytest.mark.parametrize(
    ("name", "logged"),
    [("fieldio.ini.txt", "fieldio.ini.txt: rename it"), ("fieldio.ini", "line 2: unknown setting")],
)
def test_a_refused_file_is_explained_beside_it(project, name, logged):
    (project / name).write_text("; the simulator\nmpa = 127.0.0.65=127.0.0.1\n")
    assert host(project, "switch-on", project / "EMD8216.dll") == "status 1\n"
    assert logged in (project / "fieldio-error.log").read_text()


def test_a_log_that_cannot_be_written_goes_to_the_temporary_folder(project, tmp_path):
    (project / "fieldio.ini").write_text(f"serial_gap = {tmp_path.name}")
    (project / "fieldio-error.log").mkdir()
    assert host(project, "switch-on", project / "EMD8216.dll") == "status 1\n"
    logs = (wine.PREFIX / "drive_c" / "users").glob("*/Temp/fieldio-error.log")
    assert tmp_path.name in "".join(log.read_text() for log in logs)


@pytest.mark.parametrize(("arguments", "said"), [([], "switched off"), (["thread"], "refused")])
def test_a_dll_may_close_its_port_as_the_process_ends(project, built, simulators, arguments, said):
    program = Path(shutil.copy(built / "driver.exe", project))
    shutil.copy(built / "driver.dll", project)
    (project / "fieldio.ini").write_text(
        f"map = COM200={simulators.start('l8000').address}\ntrace = trace.log"
    )
    result = wine.run(program, arguments, timeout=50)
    assert (result.returncode, result.stdout) == (0, f"{said} and closed\n")


def test_each_file_says_that_it_is_ours(platform, project):
    files = [*build_windows.folder(platform).glob("*.dll"), build_windows.folder(platform) / "fieldio.exe"]
    described = host(project, "describe", *files).splitlines()
    assert described == [f"fieldio {build.VERSION} {file.name}" for file in files]
