"""Each example builds against the vendor-named library and does its task on the simulator."""

import subprocess

import pytest

from support.build import ROOT, compile_c


@pytest.fixture
def module(simulators):
    return simulators.start("emd8216")


@pytest.fixture
def example(module, tmp_path):
    """Builds an example, and gives its command line up to the module's address."""
    sources = ROOT / "examples_c"
    return lambda name: [
        compile_c([sources / f"emd8216_{name}.c"], tmp_path / name, ["EMD8216"]),
        module.address,
    ]


def test_read_inputs(module, example):
    module.command("set IO_12 on")
    output = subprocess.check_output(example("read_inputs"), text=True)
    assert "IO_12 on" in output
    assert (output.count(" on"), output.count(" off")) == (1, 7)


def test_switch_outputs(module, example):
    command = example("switch_outputs")
    subprocess.check_call([*command, "IO_03", "on"])
    assert module.state()["outputs"] == "0x0008"
    refused = subprocess.run([*command, "IO_13", "on"], capture_output=True, text=True)
    assert (refused.returncode, refused.stderr) == (1, "IO_13 is an input\n")


def test_count_pulses(module, example):
    with subprocess.Popen([*example("count_pulses"), "2"], stdout=subprocess.PIPE, text=True) as counter:
        assert "counting" in counter.stdout.readline()
        module.command("pulse IO_11 42")
        assert "IO_11 42" in counter.stdout.read()


def test_arm_watchdog(module, example):
    subprocess.check_call([*example("arm_watchdog"), "1"])
    module.wait_for("watchdog", "tripped")


def test_upload_program(module, example):
    subprocess.check_call(example("upload_program"))
    module.command("set IO_10 on")
    module.wait_for("outputs", "0x0001")
