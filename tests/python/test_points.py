import math

import pytest

import fieldio
from fieldio import Kind, Status


def test_each_kind_of_point_has_its_type(simulate, connect):
    bus, ecom = simulate("l8000", "--module", "01:8055"), simulate("hei", "--kind", "ecom")
    module, plc = connect(bus.url), connect(ecom.url)
    bus.command("pulse 01 3 7")
    module["do0"] = True
    plc.set_many({"V2000.float": 1.5, "V2002.int": -2})
    pairs = [(module, "DO0"), (module, "DI3.count"), (plc, "V2000.float"), (plc, "V2002")]
    assert (
        repr([owner[name] for owner, name in pairs])
        == repr(fieldio.get_many(pairs))
        == "[True, 7, 1.5, 65534]"
    )
    module["DO2-DO4"] = True
    assert module.get_many(["DO1", "DO2", "DO3", "DO4", "DO5"]) == [False, True, True, True, False]
    module["DI3.count"] = 0
    assert module["DI3.count"] == 0

    assert module.points["di3.count"] == fieldio.Point("di3.count", Kind.COUNT, 0, 65535, True, True)
    assert {"DI0", "DO7", "DI3.active"} <= set(module.points) and not module.points["DI0"].writable
    assert "V2000.bcd" in plc.points and "DI9" not in module.points and "DI9" not in module
    good, bad = plc.get_many(["V2002.int", "V2002.bcd"], return_errors=True)
    assert good == -2 and isinstance(bad, fieldio.Error) and "BCD" in bad.text


@pytest.mark.parametrize("outputs", ["S0.2:4", "S0.2:0x4", "S0.2-S1.1"])
def test_a_range_of_outputs_runs_along_the_outputs_where_inputs_have_their_names(simulate, connect, outputs):
    rack = connect(simulate("hei", "--base", "di4+do4,do16,di4+do4", "--watchdog", "0").url)
    rack.write_output(outputs, True)
    for wrong in ("S1.3-S1.2", "S1.3:0", "S2.2:3", "S1.3:many", "S1.3-S1.4-S1.5"):
        with pytest.raises(fieldio.UsageError):
            rack.write_output(wrong, True)
    assert [channel for channel, on in enumerate(rack.read_outputs()) if on] == [2, 3, 4, 5]


def test_a_range_stands_for_its_points(card, connect):
    device = connect(card.url)
    device.write_output("OUT1-OUT4", True)
    device.write_outputs({"OUT2-OUT3": False, "OUT6:2": True})
    assert int(card.state()["outputs"], 16) == 0b1101001
    assert repr(device.get_many(["OUT1-OUT3", "AIN1:2", "OUT4"])) == "[True, False, False, 0, 0, True]"
    backwards, level = device.get_many(["OUT3-OUT1", "OUT1"], return_errors=True)
    assert "goes upwards" in backwards.text and level is True
    with pytest.raises(fieldio.UsageError, match="given twice"):
        device.write_outputs({"OUT1-OUT4": False, "OUT4": True})
    with pytest.raises(fieldio.UsageError, match="is a range"):
        device["OUT1-OUT4"]
    assert int(card.state()["outputs"], 16) == 0b1101001


def test_plc_memory_takes_ranges_and_hexadecimal(simulate, connect):
    plc = connect(simulate("hei", "--kind", "ecom").url)
    plc.write_plc("V2007-V2010", [1, 2])
    assert plc.read_plc("V2006-V2010") == plc.get_many(["V0x406:3"]) == [0, 1, 2]
    with pytest.raises(fieldio.UsageError, match="count is 3, and the range V2007-V2010 has 2"):
        plc.write_plc("V2007-V2010", [1, 2, 3])


def test_a_hyphen_in_a_plants_name_makes_no_range(card, tmp_path):
    path = tmp_path / "plant.toml"
    path.write_text(f"""format = 1
        devices.old-card = "{card.url}?timeout=20000"
        signals = {{ main-pump = "old-card.OUT1", pumps = "old-card.OUT1-OUT2" }}
    """)
    with fieldio.Plant(path) as plant:
        plant.set_many({"main-pump": True, "old-card.OUT3-OUT4": True})
        read = plant.read("main-pump", "old-card.OUT2-OUT3", "old-card.OUT4")
        assert read == {"main-pump": 1, "old-card.OUT2": 0, "old-card.OUT3": 1, "old-card.OUT4": 1}
        with pytest.raises(fieldio.UsageError, match="line 3.* is a range"):
            plant["pumps"] = True


@pytest.mark.parametrize("value", [2, 0.5, math.nan, "off", "1", None, 10**400])
def test_a_bad_value_writes_nothing(card, connect, value):
    device = connect(card.url)
    for write in (
        lambda: device.__setitem__("OUT2", value),
        lambda: device.set_many({"OUT1": 1, "OUT2": value}),
    ):
        with pytest.raises(fieldio.UsageError) as raised:
            write()
        assert raised.value.status is Status.ARGUMENT
    assert int(card.state()["outputs"], 16) == 0


def test_an_unknown_name_suggests_the_nearest(card, connect):
    device = connect(card.url)
    for mapping, name, nearest in [(device, "AIM1", "AIN1"), (device.settings, "rs485-mod", "rs485-mode")]:
        with pytest.raises(KeyError, match=nearest) as raised:
            mapping[name]
        assert raised.value.status is Status.ARGUMENT
    with pytest.raises(fieldio.UsageError) as raised:
        device.feed_watchdog()
    assert raised.value.status is Status.UNSUPPORTED


def test_settings_are_text(simulate, connect):
    module = simulate("emd8216")
    settings = connect(module.url).settings
    settings["watchdog"] = "100s"
    settings["counters"] = True
    assert module.state()["watchdog"] == "armed"
    assert {"watchdog": "100s", "counters": None, "password": None}.items() <= dict(settings).items()
    assert settings.describe("ip").cuts_contact and settings.describe("watchdog").starts_watchdog
    with pytest.raises(fieldio.UsageError):
        settings["watchdog"] = 1000


def test_a_plant_opens_only_what_is_used_and_shares_its_connection(card, tmp_path):
    path = tmp_path / "Anlage Süd.toml"
    text = f"""format = 1
        [devices]
        card = "{card.url}?timeout=20000"
        dead = "3el://127.0.0.1:1"
        [signals]
        level = {{ point = "card.AIN1", scale = 0.5, offset = 1, unit = "°C" }}
        far = "dead.IN1"
    """
    path.write_text(text, "utf-16")
    card.command("analog 1 100")
    with fieldio.Plant(path) as plant:
        assert plant.signals["level"] == fieldio.Signal("level", "card.AIN1", 0.5, 1, "°C")
        assert plant.device_names == ("card", "dead")
        level, far = plant.get_many(["LEVEL", "far"], return_errors=True)
        assert (level, far.status) == (51.0, Status.LINK)
        # The card takes one connection.
        device = plant.device("card")
        device["OUT1"] = True
        assert plant["card.OUT1"] is True
    assert device.closed
    path.write_text(text.replace("scale", "scal"), "utf-8")
    with pytest.raises(fieldio.UsageError, match="line 6"):
        fieldio.Plant(path)
