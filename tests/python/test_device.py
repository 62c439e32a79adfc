import gc
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

import fieldio
from fieldio import Family, Status
from fieldio.capi import emd8216
from fieldio.capi import fieldio as c


def active(levels):
    return [channel for channel, level in enumerate(levels) if level]


def outputs(simulator, name="outputs"):
    return int(simulator.state()[name], 16)


@pytest.mark.parametrize(
    ("arguments", "family", "counts", "inputs", "state"),
    [
        (["3el"], Family.IOCARD, (48, 48), "inputs 0x82", "outputs"),
        (["hei", "--watchdog", "0"], Family.HEI, (16, 16), "inputs 0x82", "outputs"),
        (["l8000", "--module", "01:8055"], Family.L8000, (8, 8), "inputs 01 0x82", "01.outputs"),
    ],
)
def test_reads_and_writes(simulate, connect, arguments, family, counts, inputs, state):
    simulator = simulate(*arguments)
    device = connect(simulator.url)
    assert (device.family, device.input_count, device.output_count) == (family, *counts)
    assert (len(device.input_names), len(device.output_names)) == counts
    simulator.command(inputs)
    assert active(device.read_inputs()) == [1, 7]
    last = device.output_count - 1
    device.write_output(last, True)
    device.write_output(device.output_names[1].lower(), True)
    assert outputs(simulator, state) == 1 << last | 0b10
    device.write_outputs({0: True, device.output_names[1]: False, 3: 1})
    assert outputs(simulator, state) == 1 << last | 0b1001
    assert active(device.read_outputs()) == [0, 3, last]


def test_an_emd8216_over_both_protocols(simulate, connect):
    simulator = simulate("emd8216", "--modbus", "127.0.0.1:0")
    assert (
        emd8216.EMD8216_initial(1, b"\x7f\0\0\1", 0, int(simulator.address.split(":")[1]), 20000, None) == 0
    )
    assert emd8216.EMD8216_security_unlock(1, b"12345678") == 0
    assert emd8216.EMD8216_port_config_set(1, 0, 0x00) == emd8216.EMD8216_port_config_set(1, 1, 0xFF) == 0
    assert emd8216.EMD8216_close(1) == 0
    simulator.command("set IO_11 on")
    connect(simulator.url).write_output("IO_02", True)
    assert active(connect(f"emd8216+modbus://{simulator.addresses['modbus']}").read_inputs()) == [2, 9]


@pytest.mark.parametrize(
    ("levels", "cause"),
    [
        ({0: True, 48: True}, "no output 48"),
        ({-1: True}, "no output -1"),
        ({2**32: True}, "no output 4294967296"),
        ({0: "off"}, "not 'off'"),
        ({0: 256}, "not 256"),
        ({0: None}, "not None"),
        ({0: True, "OUT1": False}, "given twice"),
        ({0: True, "OUT99": True}, "OUT99"),
    ],
)
def test_a_bad_write_switches_nothing(card, connect, levels, cause):
    device = connect(card.url)
    with pytest.raises(fieldio.UsageError, match=cause):
        device.write_outputs(levels)
    if len(levels) == 1:
        with pytest.raises(fieldio.UsageError, match=cause):
            device.write_output(*next(iter(levels.items())))
    assert outputs(card) == 0


def test_swapped_arguments_switch_nothing(card, connect):
    with pytest.raises(TypeError, match="not a bool"):
        connect(card.url).write_output(True, 1)
    assert outputs(card) == 0


def test_plc_memory(simulate, connect):
    simulator = simulate("hei", "--kind", "ecom")
    plc = connect(simulator.url)
    assert plc.input_names == ()
    simulator.command("set V2000 0x1234 0xFFFF")
    simulator.command("set X3 on")
    assert plc.read_plc("V2000", 2) == [0x1234, 0xFFFF]
    assert plc.read_plc("X2", 3) == [0, 1, 0]
    plc.write_plc("V2002", iter([0xBEEF]))
    for address, values in [("V2002", [1, 65536]), ("V2002", [-1]), ("V2002", []), ("V2008", [1])]:
        with pytest.raises(fieldio.UsageError):
            plc.write_plc(address, values)
    for count in (0, -1, 129, 2**40):
        with pytest.raises(fieldio.UsageError):
            plc.read_plc("V2000", count)
    assert int(simulator.command("get V2002"), 0) == 0xBEEF


def test_errors_carry_the_status_and_its_text(card, simulate, connect):
    with pytest.raises(fieldio.UsageError, match="fieldio_open") as bad_url:
        fieldio.open("nonsense://127.0.0.1")
    assert (bad_url.value.status, bad_url.value.text) == (Status.ARGUMENT, fieldio.last_error())
    copy = pickle.loads(pickle.dumps(bad_url.value))
    assert (type(copy), copy.status, str(copy)) == (fieldio.UsageError, Status.ARGUMENT, bad_url.value.text)

    with pytest.raises(fieldio.UsageError) as unsupported:
        connect(card.url).read_plc("V2000")
    assert unsupported.value.status is Status.UNSUPPORTED

    with pytest.raises(fieldio.RefusedError) as refused:
        connect(f"emd8216://{simulate('emd8216').address}?password=mistaken")
    assert refused.value.status is Status.PASSWORD

    with pytest.raises(fieldio.CommunicationError) as silent:
        connect(simulate("l8000", "--faults", "drop=1").url, timeout=50).read_inputs()
    assert silent.value.status is Status.NO_REPLY


def test_a_malformed_setting_fails_the_open(card, monkeypatch):
    monkeypatch.setenv("FIELDIO_MAP", "nonsense")
    with pytest.raises(fieldio.UsageError) as failure:
        fieldio.open(card.url)
    assert failure.value.status is Status.SETTINGS


@pytest.mark.parametrize(("members", "prefix"), [(Status, "FIELDIO_E_"), (Family, "FIELDIO_FAMILY_")])
def test_the_enums_cover_the_header(members, prefix):
    constants = {name: value for name, value in vars(c).items() if name.startswith(prefix)}
    assert {prefix + member.name: member for member in members} == constants


def test_closing(card):
    with fieldio.open(card.url) as device:
        assert not device.closed
    device.close()
    assert device.closed
    with pytest.raises(fieldio.UsageError) as failure:
        device.read_inputs()
    assert failure.value.status is Status.HANDLE


def test_a_forgotten_device_is_closed(card):
    handle = fieldio.open(card.url).handle
    gc.collect()
    assert c.fieldio_close(handle) == Status.HANDLE


def test_repr_hides_the_password(simulate, connect):
    simulator = simulate("emd8216", "--password", "a&b%c=d?")
    assert repr(connect(simulator.url)) == f"<EMD-8216 at emd8216://{simulator.address}>"


def test_threads_share_a_device(card, connect):
    device = connect(card.url)
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda channel: device.write_output(channel, True), range(0, 48, 2)))
    assert outputs(card) == 0x555555555555


def test_read_many_mixes_families(card, simulate, connect):
    bus, ebc = simulate("l8000", "--module", "01:8055"), simulate("hei")
    card.command("input 48 on")
    bus.command("inputs 01 0x11")
    ebc.command("input 9 on")
    results = fieldio.read_many(connect(each.url) for each in (bus, card, ebc))
    assert [(len(each), active(each)) for each in results] == [(8, [0, 4]), (48, [47]), (16, [9])]
    assert fieldio.read_many([]) == []


def test_read_many_never_gives_levels_for_a_failure(card, simulate, connect):
    dead, closed = (
        connect(simulate("l8000", "--faults", "drop=1").url, timeout=50),
        connect(simulate("hei").url),
    )
    closed.close()
    card.command("input 2 on")
    devices = [dead, connect(card.url), closed]
    with pytest.raises(fieldio.CommunicationError) as raised:
        fieldio.read_many(devices)
    first, levels, last = fieldio.read_many(devices, return_errors=True)
    assert (first.status, active(levels), last.status) == (Status.NO_REPLY, [1], Status.HANDLE)
    assert first.text == raised.value.text
    assert "hei://" in last.text
