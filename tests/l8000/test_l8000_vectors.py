"""The manual's worked exchanges, through the C ABI: the call sends the request and gives the meaning."""

import pytest

from support import build
from support.l8000_api import ASCII, CHECKSUM, CONSTANTS, RTU, call, line, raw, read_counters, rtu
from support.library import REFUSED, fails

VECTORS = build.vectors("l8000.json")

# The driver picks a command's form by the model's width, and these show it on a model of another width.
OTHER_MODEL = {"a-038": "8050", "a-041": "8043"}
# Forms that no operation sends: channels that the model lacks, or another function for the same job.
# They go through L8000_raw here, and the codec's own tests decode them to their meaning.
RAW = {"a-063", "m-007", "m-010", "m-016", "m-020", "m-021", "m-041", "m-044", "m-045", "m-046", "m-047"}
RAW |= {"m-048", "m-049", "m-052"}
# With a checksum the driver sends #AA0ADD for these, which cannot be mistaken for #AA00DDDD.
RAW_WITH_CHECKSUM = {"a-038", "a-039"}

# What the module answers to the other requests of an operation.
ASCII_ASIDES = {"$2": "400600", "~T0A": "", "~T00": "", "~T20": "", "~I": "", "~0": "00", "~2": "001"}
RTU_ASIDES = {
    rtu(request): rtu(reply)
    for request, reply in {
        "01 46 05 00": "01 46 05 0006000000010000",
        "01 03 01E4 0001": "01 03 02 0001",
        "01 03 01E5 0001": "01 03 02 0006",
        "01 01 0100 0001": "01 01 01 01",
        "01 01 089F 0001": "01 01 01 00",
        "01 01 0104 0001": "01 01 01 00",
        "01 01 010D 0001": "01 01 01 00",
        "01 06 01E8 00C8": "01 06 01E8 00C8",
        "01 05 0104 FF00": "01 05 0104 FF00",
    }.items()
}


def bits(meaning, name):
    return sum(1 << channel for channel in meaning.get(f"{name}_on", []))


def operation_for(m, bus, module, protocol, request):
    """A function that makes the call for the meaning `m`, and returns what it gave and what it must give."""
    di, do = bits(m, "di"), bits(m, "do")
    leds = (m.get("di_led_on_when_active"), m.get("do_led_on_when_active"))
    active = (m.get("di_active_value", m.get("di_bit")), m.get("do_active_value", not m.get("do_bit")))
    rising = m.get("count_edge") == "rising"
    channel = m.get("channel", m.get("channels", [0])[0])
    single_coil = m.get("quantity") == 1

    def ask(name, *inputs):
        return call(name, module, *inputs)

    def read_counter():
        if protocol == RTU:
            return read_counters(module, channel, m["quantity"]), m["counts"]
        return ask("read_counter", channel), m["count"]

    def write_do_low():
        return ask("write_output_bank", 0, do) if request[3:5] == b"0A" else ask("write_outputs", do)

    def host_ok():
        return call("host_ok_all", bus, protocol) if m.get("function") == 4 else ask("host_ok")

    def read_protocol():
        return ask("read_protocol"), (m["protocol"] == "modbus", m.get("modbus_supported", True))

    reads = {
        "read_config": lambda: (
            (*ask("read_config"), ask("read_count_edge")),
            (m["address"], m["baud"], m["checksum"], rising),
        ),
        "read_comm": lambda: (ask("read_config")[1:], (m["baud"], m["crc_check"])),
        "read_address": lambda: (ask("read_config")[0], m["stored_address"]),
        "read_baud": lambda: (ask("read_config")[1], m["baud"]),
        "read_crc_check": lambda: (ask("read_config")[2], m["crc_check"]),
        "read_protocol": read_protocol,
        "read_reset_status": lambda: (ask("take_reset_flag"), m["was_reset"]),
        "read_firmware": lambda: (ask("read_firmware"), m["firmware"]),
        "read_name": lambda: (ask("read_name"), m["name"]),
        "read_led": lambda: (ask("read_leds"), leds),
        "read_active": lambda: (ask("read_active_states"), active),
        "read_sync": lambda: (ask("read_sample"), (di, do, m["first_read"])),
        "read_io": lambda: (ask("read_io"), (di, do)),
        "read_di": lambda: (ask("read_inputs"), di),
        "read_do": lambda: (
            ask("read_output", m["start"]) << m["start"] if single_coil else ask("read_outputs"),
            do,
        ),
        "read_do_bit": lambda: (ask("read_output", channel), m["value"]),
        "read_latch": lambda: (ask("read_latches", m["level"] == "high"), di),
        "read_counter": read_counter,
        "read_counter_mode": lambda: (ask("read_overflow_mode"), m["overflow_mode"]),
        "read_counter_overflow": lambda: (
            ask("read_counter_with_overflow", channel, m["clear_mode"]),
            (m["count"], m["overflow"]),
        ),
        "read_count_edge": lambda: (ask("read_count_edge"), rising),
        "read_debounce": lambda: (ask("read_debounce"), m["ms"]),
        "read_watchdog_status": lambda: (ask("read_watchdog_tripped"), m["tripped"]),
        "read_watchdog": lambda: (ask("read_watchdog")[::2], (m["enabled"], m["timeout_ms"])),
        "read_watchdog_timeout": lambda: (ask("read_watchdog")[2], m["timeout_ms"]),
        "read_power_on": lambda: (ask("read_preset", 0), do),
        "read_safe": lambda: (ask("read_preset", 1), do),
    }
    writes = {
        "set_config": lambda: ask("write_config", m["new_address"], m["baud"], m["checksum"]),
        "set_comm": lambda: ask("write_config", 1, m["baud"], m["crc_check"]),
        "set_baud": lambda: ask("write_config", 1, m["baud"], False),
        "set_crc_check": lambda: ask("write_config", 1, 9600, m["crc_check"]),
        "set_address": lambda: ask("set_address", m["new_address"]),
        "set_protocol": lambda: ask(f"switch_to_{m['protocol']}"),
        "soft_init": lambda: ask("soft_init", 32),
        "set_soft_init_timeout": lambda: ask("soft_init", m["seconds"]),
        "set_name": lambda: ask("set_name", m["name"]),
        "reboot": lambda: ask("reboot"),
        "factory_reset": lambda: ask("factory_reset"),
        "set_led": lambda: ask("set_leds", *leds),
        "set_active": lambda: ask("set_active_states", *active),
        "sync_sample": lambda: call("sample_all", bus, protocol),
        "write_do": lambda: ask("write_output", *m["do_on"], 1) if single_coil else ask("write_outputs", do),
        "write_do_low": write_do_low,
        "write_do_high": lambda: ask("write_output_bank", 1, do >> 8),
        "write_do_bit": lambda: ask("write_output", channel, m["value"]),
        "set_counter_mode": lambda: ask("set_overflow_mode", m["overflow_mode"]),
        "set_count_edge": lambda: ask("set_count_edge", bool(m["rising"])),
        "clear_counter": lambda: (
            ask("clear_counters", sum(1 << each for each in m["channels"]))
            if m.get("function") == 15
            else ask("clear_counter", channel)
        ),
        "set_debounce": lambda: ask("set_debounce", m["ms"]),
        "clear_latch": lambda: ask("clear_latches"),
        "host_ok": host_ok,
        "clear_watchdog": lambda: ask("clear_watchdog"),
        "set_watchdog": lambda: ask("enable_watchdog", m["timeout_ms"]),
        "set_watchdog_timeout": lambda: ask("enable_watchdog", m["timeout_ms"]),
        "set_watchdog_enable": lambda: ask("enable_watchdog", 20000),
        "store_power_on": lambda: ask("store_preset", 0),
        "store_safe": lambda: ask("store_preset", 1),
        "write_power_on": lambda: ask("write_preset", 0, do),
    }
    return reads.get(m["op"]) or (lambda: (writes[m["op"]](), None))


def model_for(vector):
    """Where the manual names no model, one with as many channels as the frame has."""
    by_quantity = {13: "8042", 14: "8041", 4: "8060"}.get(vector["meaning"].get("quantity"))
    wide = "8042" if vector["meaning"].get("start") == 11 else None
    return OTHER_MODEL.get(vector["id"]) or vector["model"] or by_quantity or wide or "8050"


def commands_for(vector):
    request = vector["request"]
    if vector["protocol"] == "modbus":
        return "COMMON" if vector["meaning"]["function"] == 0x46 else "STANDARD_MODBUS"
    if request[0] == "@" and request[3:5] in ("DO", "DI"):
        return "EXTENDED"
    return (
        "SHORT" if request[0] == "@" or (request[0], request[3], len(request)) == ("#", "1", 8) else "COMMON"
    )


def cases():
    for vector in VECTORS:
        forms = [(ASCII, ""), (CHECKSUM, "_chk")] if vector["protocol"] == "ascii" else [(RTU, "")]
        for protocol, suffix in forms:
            texts = vector["request" + suffix], vector["reply" + suffix] or ""
            frames = map(bytes.fromhex if protocol == RTU else str.encode, texts)
            yield pytest.param(
                vector, protocol, *frames, id=f"{vector['id']} {vector['meaning']['op']}{suffix}"
            )


@pytest.mark.parametrize(("vector", "protocol", "sent", "reply"), list(cases()))
def test_worked_exchange(device, vector, protocol, sent, reply):
    def script(heard):
        if heard == sent:
            return [reply]
        if protocol == RTU:
            return [RTU_ASIDES[heard]]
        text = heard.decode()[: -3 if protocol == CHECKSUM else -1]
        return [line(f"!{text[1:3]}{ASCII_ASIDES[text[0] + text[3:]]}", protocol)]

    bus, meaning, device.script = device.open(), vector["meaning"], script
    if vector["id"] in RAW or (protocol == CHECKSUM and vector["id"] in RAW_WITH_CHECKSUM):
        ending = {ASCII: 1, CHECKSUM: 3, RTU: 2}[protocol]
        assert raw(bus, protocol, sent[:-ending]) == reply[:-ending]
    else:
        module = call("attach", bus, meaning.get("address", 1), model_for(vector), protocol)
        call("use_commands", module, CONSTANTS[f"COMMANDS_{commands_for(vector)}"])
        operation = operation_for(meaning, bus, module, protocol, sent)
        if meaning.get("result") == "invalid":
            with fails(REFUSED):
                operation()
        else:
            result, expected = operation()
            assert result == expected
    assert sent in device.settle()
