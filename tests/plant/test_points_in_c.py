"""Points, settings and plants through the C ABI."""

import ctypes
import math
import subprocess

from support import build
from support.library import ARGUMENT, HANDLE, UNSUPPORTED, lib
from support.simulators import PLANT
from support.tool_process import PASSWORD, PATIENT, tool


def open_plant(simulators):
    handle = ctypes.c_int32()
    assert lib.fieldio_plant_open(bytes(PLANT), ctypes.byref(handle)) == 0, build.last_error()
    simulators.callback(lib.fieldio_plant_close, handle)
    return handle.value


def array(kind, items):
    return (kind * len(items))(*items)


def get_list(handles, names):
    values, statuses = array(ctypes.c_double, [7] * len(handles)), array(ctypes.c_int32, [-1] * len(handles))
    status = lib.fieldio_get_list(array(ctypes.c_int32, handles), names, len(handles), values, statuses)
    return status, [None if math.isnan(value) else value for value in values], list(statuses)


def test_a_point_that_fails_is_nan_and_spoils_no_other(simulators):
    simulators.plant()
    plant, plc = open_plant(simulators), simulators.open(f"hei://192.0.2.8?{PATIENT}")
    status, values, statuses = get_list([plant, plc, plc, 5, plc], b"level, v2000.INT,V2008,IN1,V2000.bcd")
    assert (status, values, statuses[:4]) == (ARGUMENT, [26, -2, None, None, None], [0, 0, ARGUMENT, HANDLE])
    assert statuses[4] != 0 and "index 2" in build.last_error()
    assert get_list([plc, plc], b"V2000") == (ARGUMENT, [None, None], [ARGUMENT, ARGUMENT])
    value = ctypes.c_double(7)
    assert lib.fieldio_get(plant, b"levle", ctypes.byref(value)) == ARGUMENT and math.isnan(value.value)
    assert "did you mean level" in build.last_error()


def test_a_write_over_several_devices_is_checked_whole(simulators):
    card, bus, _ = simulators.plant()
    urls = [f"3el://192.0.2.7?{PATIENT}", f"l8000:COM3?address=01&{PATIENT}"]
    handles = array(ctypes.c_int32, [simulators.open(url) for url in urls])
    for names, value in [(b"DO0", 2), (b"DO0", 0.5), (b"DO0", math.nan), (b"DI0", 1), (b"DO8", 1)]:
        assert (
            lib.fieldio_set_list(handles, b"OUT2," + names, 2, array(ctypes.c_double, [1, value])) == ARGUMENT
        )
    assert int(card.state()["outputs"], 16) == 0
    assert lib.fieldio_set_list(handles, b"OUT2,DO0", 2, array(ctypes.c_double, [1, 1])) == 0
    assert (int(card.state()["outputs"], 16), bus.state()["01.outputs"]) == (2, "0x01")
    assert [lib.fieldio_feed_watchdog(handle) for handle in handles] == [UNSUPPORTED, 0]


def test_a_range_is_written_whole_and_read_into_as_many_slots(simulators):
    _, bus, _ = simulators.plant()
    plant, module = open_plant(simulators), simulators.open(f"l8000:COM3?{PATIENT}")
    assert lib.fieldio_set(module, b"DO0-DO2", ctypes.c_double(1)) == 0
    assert lib.fieldio_set(plant, b"press.DO6:2", ctypes.c_double(1)) == 0
    assert bus.state()["01.outputs"] == "0xc7"
    for values, outputs in [([0], "0xc1"), ([1, 0, 1], "0xcb")]:
        handles = array(ctypes.c_int32, [module] * len(values))
        assert lib.fieldio_set_list(handles, b"DO1-DO3", len(values), array(ctypes.c_double, values)) == 0
        assert bus.state()["01.outputs"] == outputs
    assert get_list([module] * 3 + [plant] * 3, b"DO1-DO3, level, press.DI2:2")[:2] == (
        0,
        [1, 0, 1, 26, 0, 1],
    )
    assert get_list([module] * 3, b"DO0-DO3")[:2] == (ARGUMENT, [None] * 3)

    names, size = ctypes.create_string_buffer(64), ctypes.c_uint32()
    assert lib.fieldio_range_names(plant, b"PRESS.do6-rl8", names, 64, ctypes.byref(size)) == 0
    assert (names.value, size.value) == (b"press.DO6,press.DO7", 20)


def test_a_written_range_runs_along_the_outputs_where_inputs_have_their_names(simulators, tmp_path):
    url = simulators.hei("--base", "di4+do4,do16,di4+do4").url
    handles, outputs = [simulators.open(url)] * 4, b"S0.3.out,S1.0,S1.1,S2.0.out"
    ones = array(ctypes.c_double, [1] * 4)
    assert lib.fieldio_set_list(array(ctypes.c_int32, handles), b"S0.2:4", 4, ones) == 0
    assert get_list(handles, outputs)[1] == [1, 1, 1, 0]
    (tmp_path / "plant.toml").write_text(f'format = 1\n[devices]\nrack = "{url}"\n')
    tool("write", "--plant", tmp_path / "plant.toml", "rack.S0.3:2=off")
    assert get_list(handles, outputs)[1] == [0, 0, 1, 0]


def test_a_range_in_the_place_of_one_point_is_called_a_range(simulators):
    simulators.plant()
    module, slot = simulators.open(f"l8000:COM3?{PATIENT}"), ctypes.c_double()
    for function in (lib.fieldio_get, lib.fieldio_find_output):
        assert function(module, b"DO0-DO3", ctypes.byref(slot)) == ARGUMENT
        assert "DO0-DO3 is a range, and the name of one point is needed" in build.last_error()
    assert get_list([module] * 2, b"DO0,DO0-DO3") == (ARGUMENT, [0, None], [0, ARGUMENT])
    assert "is a range" in build.last_error()
    assert lib.fieldio_set(module, b"DO0-" * 100_000, ctypes.c_double(1)) == ARGUMENT


def test_the_trace_has_settings_but_no_password(simulators, tmp_path):
    with build.settings(trace=str(tmp_path / "trace")):
        device = simulators.open(f"emd8216://{simulators.emd().address}?password={PASSWORD}&{PATIENT}")
        assert lib.fieldio_set_setting(device, b"watchdog", b"77s") == 0
        assert lib.fieldio_set_setting(device, b"pasword", b"n3wSecr") == ARGUMENT
        assert lib.fieldio_set_setting(device, b"Password", b"n3wSecr") == 0
    trace = (tmp_path / "trace").read_text()
    assert "77s" in trace and "n3wSecr" not in trace and PASSWORD not in trace


def test_steady_polling_allocates_nothing(simulators, tmp_path):
    simulators.plant()
    emd, ebc, card = simulators.emd(), simulators.start("hei", "--watchdog", "0"), simulators.start("3el")
    rtu = simulators.start("l8000", "--protocol", "rtu", "--module", "01:8055")
    other = simulators.emd()
    points = {
        f"emd8216://{emd.address}?password={PASSWORD}&": "IO_10.count",
        f"emd8216+modbus://{emd.addresses['modbus']}?": "io_11.active",
        f"hei://{ebc.address}?": "S2.AI0",
        "hei://192.0.2.8?": "V2000.int",
        "l8000:COM3?address=01&": "DI3.active",
        f"l8000+rtu:{rtu.address}?address=01&": "DI3.count",
        f"3el://{card.address}?": "IN1",
        f"modbus://{other.addresses['modbus']}?unit=1&": "HR0",
    }
    program = build.compile_c([build.ROOT / "tests/plant/count_allocations.c"], tmp_path / "count")
    arguments = [word for url, name in points.items() for word in (url + PATIENT, name)]
    opening, *polling = map(int, subprocess.check_output([program, PLANT, *arguments], timeout=90).split())
    # Opening does allocate, which shows that the counter sees the library.
    assert opening > 0 and polling == [0] * (len(points) + 3)
