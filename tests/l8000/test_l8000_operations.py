"""Operations that the manual has no example for, those of several exchanges, and bad arguments."""

import ctypes

import pytest

from support.l8000_api import (
    ASCII,
    CHECKSUM,
    CONSTANTS,
    HASTY_MS,
    PROTOTYPES,
    RTU,
    call,
    export,
    raw,
    read_counters,
)
from support.library import (
    ARGUMENT,
    DAMAGED,
    HANDLE,
    NO_REPLY,
    REFUSED,
    UNSUPPORTED,
    WATCHDOG_TRIPPED,
    check,
    fails,
)


def test_modbus_asks_only_for_channels_that_exist_and_drops_padding(device):
    with device.rtu_conversation(("01 01 0020 0008", "01 01 01 A5"), ("01 01 0000 0003", "01 01 01 FD")):
        assert call("read_io", device.attach("8063", RTU)) == (0xA5, 5)
    with device.rtu_conversation(("01 0F 0008 0005 01 11", "01 0F 0008 0005")):
        call("write_output_bank", device.attach("8042", RTU), 1, 0x11)
    with device.rtu_conversation(("01 01 002D 0001", "01 01 01 01")):
        assert call("read_input", device.attach("8041", RTU), 13) == 1


def test_single_channels_in_ascii(device):
    module = device.attach("8050", ASCII)
    with device.ascii_conversation(*[("$016", "!024000")] * 3, ("@01DI06", ">1")):
        assert [call("read_input", module, channel) for channel in (6, 1)] == [1, 0]
        assert call("read_output", module, 1) == 1
        call("use_commands", module, CONSTANTS["COMMANDS_EXTENDED"])
        assert call("read_input", module, 6) == 1


def test_a_checksum_cannot_pass_for_data_at_a_module_that_has_none(device):
    module = device.attach("8050", CHECKSUM, timeout_ms=HASTY_MS)
    with device.ascii_conversation(("#010AFF", None), protocol=CHECKSUM), fails(NO_REPLY):
        call("write_outputs", module, 0xFF)
    call("use_commands", module, CONSTANTS["COMMANDS_SHORT"])
    for name in ("read_io", "read_debounce", "read_active_states", "read_leds"):
        with device.ascii_conversation(("$012", None), protocol=CHECKSUM), fails(NO_REPLY):
            call(name, module)


def test_several_counters_in_ascii(device):
    module = device.attach("8053", ASCII)
    with device.ascii_conversation(
        ("#01E", "!0100010"),
        ("#01F", "!0165535"),
        ("$01C0", "!01"),
        ("$01CA", "!01"),
        ("#01V32", "!01000009"),
    ):
        assert read_counters(module, 14, 2) == [10, 65535]
        call("clear_counters", module, 0x401)
        assert call("read_counter_with_overflow", module, 3, CONSTANTS["CLEAR_ALL"]) == (9, 0)


@pytest.mark.parametrize("order", ["{flag:04X}{count:04X}", "{count:04X}{flag:04X}"])
@pytest.mark.parametrize("first_count", [1, 500])
def test_wide_modbus_counters_are_right_in_either_word_order(device, order, first_count):
    module = device.attach("8053", RTU)
    with device.rtu_conversation(
        ("01 04 0003 0001", f"01 04 02 {first_count:04X}"),
        ("01 04 0026 0002", "01 04 04" + order.format(flag=0, count=first_count)),
        ("01 04 0066 0002", "01 04 04" + order.format(flag=1, count=0)),
        ("01 04 00E6 0002", "01 04 04" + order.format(flag=0, count=1)),
        ("01 04 0026 0002", "01 04 04 0002 0002"),
    ):
        counts = [call("read_counter_with_overflow", module, 3, after) for after in range(3)]
        assert counts == [(first_count, 0), (0, 1), (1, 0)]
        with fails(DAMAGED):
            call("read_counter_with_overflow", module, 3, 0)


def test_modbus_overflow_mode_and_the_long_forms_of_replies(device):
    module = device.attach("8053", RTU)
    with device.rtu_conversation(
        ("01 01 0220 0001", "01 01 01 01"),
        ("01 05 0220 0000", "01 05 0220 0000"),
        ("01 46 22", "01 46 22 01 0000"),
        ("01 46 80 03", "01 46 80 00 000000"),
    ):
        assert call("read_overflow_mode", module) == 1
        call("set_overflow_mode", module, 0)
        assert call("read_count_edge", module) == 1
        call("set_leds", module, 1, 1)


def test_a_refused_change_goes_through_soft_init_and_keeps_the_count_edge(device):
    module = device.attach("8050", ASCII)
    with device.ascii_conversation(
        ("$012", "!01400680"),
        ("%0105400AC0", "?01"),
        ("~01T0A", "!01"),
        ("~01I", "!01"),
        ("%0105400AC0", "!05"),
        ("~05T00", "!05"),
        ("$056", "!010200"),
    ):
        call("write_config", module, 5, 115200, 1)
        assert call("read_io", module) == (2, 1)


def test_old_firmware_is_told_to_use_the_init_pin(device):
    with (
        device.ascii_conversation(("$01P1", "?01"), ("~01T0A", "?01")),
        fails(REFUSED, "INIT pin"),
    ):
        call("switch_to_modbus", device.attach("8050", ASCII))


def test_init_mode_tells_the_stored_address_and_stays_at_zero(device):
    module = device.attach("8050", ASCII, address=0)
    stored = ("$002", "!2A400740")
    with device.ascii_conversation(stored, stored, ("%002A4007C0", "!2A"), stored, ("%0003400740", "!03")):
        assert call("read_config", module) == (0x2A, 19200, 1)
        call("set_count_edge", module, 1)
        call("set_address", module, 3)


def test_an_analog_module_is_not_reconfigured(device):
    with device.ascii_conversation(("$012", "!01080600")), fails(UNSUPPORTED, "type is 08"):
        call("set_address", device.attach("8050", ASCII), 2)


@pytest.mark.parametrize("results", ["0001000000000000", "0000000000010000", "0000000000000001"])
def test_each_result_byte_of_the_modbus_settings_is_checked(device, results):
    exchanges = [
        ("01 46 05 00", "01 46 05 0006000000010000"),
        ("01 03 01E4 0001", "01 03 02 0001"),
        ("01 46 06 000A000000010000", f"01 46 06 {results}"),
    ]
    with device.rtu_conversation(*exchanges), fails(REFUSED, "INIT pin"):
        call("write_config", device.attach("8050", RTU), 2, 115200, 0)


def test_a_modbus_factory_reset_may_outlast_the_timeout(device):
    with device.rtu_conversation(("01 01 0020 0008", "01 01 01 00")):
        call("read_inputs", device.attach("8050", RTU))
    device.script = lambda request: [0.3, request]
    call("factory_reset", device.attach("8050", RTU, timeout_ms=HASTY_MS))
    assert len(device.settle()) == 2


def test_disabling_the_watchdog_keeps_its_timeout(device):
    with device.ascii_conversation(("~012", "!011C8"), ("~0130C8", "!01")):
        call("disable_watchdog", device.attach("8050", ASCII))


def test_outputs_are_not_stored_after_an_ignored_write(device):
    module = device.attach("8050", ASCII)
    with device.ascii_conversation(("#010005", "!"), ("#010005", ">"), ("~015S", "!01")):
        with fails(WATCHDOG_TRIPPED):
            call("write_outputs", module, 5)
        with fails(ARGUMENT, "last write"):
            call("store_preset", module, 1)
        call("write_outputs", module, 5)
        call("store_preset", module, 1)


def test_modbus_presets(device):
    module = device.attach("8042", RTU)
    with device.rtu_conversation(
        ("01 01 0000 000D", "01 01 02 3502"),
        ("01 0F 0080 000D 02 3502", "01 0F 0080 000D"),
        ("01 01 0080 000D", "01 01 02 3502"),
        ("01 0F 00A0 000D 02 0110", "01 0F 00A0 000D"),
    ):
        call("store_preset", module, 1)
        assert call("read_preset", module, 1) == 0x235
        call("use_commands", module, CONSTANTS["COMMANDS_STANDARD_MODBUS"])
        call("write_preset", module, 0, 0x1001)


def test_a_raw_refusal_is_a_reply_and_some_requests_have_none(device):
    bus = device.open()
    with device.ascii_conversation(("$01Z", "?01"), ("$01RS", None), protocol=CHECKSUM):
        assert raw(bus, CHECKSUM, b"$01Z\r") == b"?01"
        assert raw(bus, CHECKSUM, b"$01RS") == b""
    with device.rtu_conversation(
        ("01 46 77", "01 C6 02"), ("01 11", "01 11 03 414243"), ("00 06 0001 0002", None)
    ):
        assert raw(bus, RTU, b"\x01\x46\x77") == b"\x01\xc6\x02"
        assert raw(bus, RTU, b"\x01\x11") == b"\x01\x11\x03ABC"
        assert raw(bus, RTU, bytes.fromhex("000600010002")) == b""


@pytest.fixture
def unused_device(device):
    """Nothing may be sent to it."""
    yield device
    assert device.settle() == []


@pytest.mark.parametrize(
    ("model", "protocol", "name", "inputs"),
    [
        ("8053", ASCII, "write_outputs", [0]),
        ("8053", RTU, "read_preset", [0]),
        ("8043", ASCII, "read_inputs", []),
        ("8043", RTU, "read_counter", [0]),
        ("8043", ASCII, "clear_latches", []),
        ("8050", ASCII, "write_preset", [1, 0]),
        ("8050", ASCII, "use_commands", [3]),
        ("8050", RTU, "use_commands", [1]),
        ("8050", RTU, "read_sample", []),
        ("8050", RTU, "set_name", ["A"]),
        ("8050", RTU, "read_debounce", []),
        ("8050", RTU, "soft_init", [5]),
    ],
)
def test_what_the_model_or_protocol_lacks(unused_device, model, protocol, name, inputs):
    with fails(UNSUPPORTED, f"L8000_{name}("):
        call(name, unused_device.attach(model, protocol), *inputs)


@pytest.mark.parametrize(
    ("protocol", "cause", "name", "inputs"),
    [
        (ASCII, "no output 4", "write_outputs", [0x10]),
        (RTU, "no output 31", "write_outputs", [1 << 31]),
        (ASCII, "no output 4", "write_output", [4, 1]),
        (RTU, "no output 8", "write_output_bank", [1, 0]),
        (ASCII, "no input 255", "read_counter", [255]),
        (RTU, "no input 4", "clear_counters", [0x1F]),
        (ASCII, "latch is 2", "read_latches", [2]),
        (ASCII, "steps of 100ms", "enable_watchdog", [0]),
        (RTU, "steps of 100ms", "enable_watchdog", [150]),
        (RTU, "25.5s", "enable_watchdog", [25600]),
        (ASCII, "steps of 2ms", "set_debounce", [3]),
        (ASCII, "60", "soft_init", [61]),
        (ASCII, "1 to 6", "set_name", ["SEVEN77"]),
        (ASCII, "1 to 6", "set_name", ["\r@01FF"]),
        (ASCII, "300 baud", "write_config", [1, 300, 0]),
        (RTU, "1 to 247", "set_address", [248]),
    ],
)
def test_a_bad_value(unused_device, protocol, cause, name, inputs):
    with fails(ARGUMENT, cause):
        call(name, unused_device.attach("8060", protocol), *inputs)


def test_a_bad_model_protocol_address_or_raw_request(unused_device):
    for cause, *arguments in [("8041", "9999", ASCII), ("protocol", "8050", 3), ("247", "8050", RTU, 0)]:
        with fails(ARGUMENT, cause):
            unused_device.attach(*arguments)
    with fails(ARGUMENT, "247"):
        call("switch_to_modbus", unused_device.attach("8050", ASCII, 0xF8))
    with fails(UNSUPPORTED, "ASCII"):
        call("sample_all", unused_device.open(), RTU)
    for protocol, request in [(ASCII, b""), (ASCII, b"$012\r@01FF"), (RTU, b"\x01"), (RTU, bytes(255))]:
        with fails(ARGUMENT):
            raw(unused_device.open(), protocol, request)


def test_any_null_output_or_junk_handle(unused_device):
    handles = {"int32_t bus": unused_device.open(), "int32_t module": unused_device.attach("8050", ASCII)}
    room = ctypes.create_string_buffer(1024)
    assert len(PROTOTYPES) > 50
    for name, parameters in PROTOTYPES.items():
        if name == "open":
            continue
        arguments = [
            handles.get(each, room if "*" in each else 512 if "capacity" in each else 0)
            for each in parameters
        ]
        assert export(name)(-7, *arguments[1:]) == HANDLE, name
        for index, parameter in enumerate(parameters):
            if "*" in parameter and not parameter.startswith(("const", "void")):
                nulled = [*arguments[:index], None, *arguments[index + 1 :]]
                with fails(ARGUMENT, f"{parameter.split('*')[1]} is a null pointer"):
                    check(export(name)(*nulled))
