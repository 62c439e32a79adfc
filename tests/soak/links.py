"""Each way in which the soak reaches a device."""

from __future__ import annotations

from dataclasses import replace

from rig import Link

HEI_ATTEMPTS = 3
SERVERS = {"tcp": "raw device server", "rfc2217": "RFC 2217 server"}
# Listening to a new connection. Connecting itself takes no time on loopback.
NEW_CONNECTION_MS = 450


def serial_bus(name: str, title: str, device: str) -> Link:
    """The wait for a late reply, an echo probe, and three requests with their confirmations."""
    return Link(name, title, name, device, timeouts=9, extra_ms=125, relies_on_time=True)


def behind_server(link: Link, scheme: str) -> Link:
    return replace(
        link,
        name=f"{link.name}-{scheme}",
        title=f"{link.title}, {SERVERS[scheme]}",
        plant=f"{link.plant} --port={scheme}",
        extra_ms=link.extra_ms + NEW_CONNECTION_MS,
    )


def echoing(link: Link) -> Link:
    """Its writes go to a module that is not there."""
    return replace(
        link,
        name=f"echo-{link.name}",
        title=f"{link.title}, echo and an absent module",
        family=f"{link.family}-absent",
        plant=f"{link.plant} --echoing",
    )


EMD = Link("emd", "EMD-8216, Host_Port 0", "emd", "emd", 2)
EMD_FIXED = Link("emd-fixed", "EMD-8216, fixed Host_Port", "emd-fixed", "emd", 4)
EMD_ANY = Link(
    "emd-any", "EMD-8216, host port set to `any`", "emd-fixed", "emd", 2, settings="EMD8216_HOST_PORT=any"
)
EMD_MODBUS = Link("emd-modbus", "EMD-8216, Modbus TCP", "emd-modbus", "emd-modbus", 2)
EBC = Link("ebc", "HEI EBC", "ebc", "ebc", HEI_ATTEMPTS)
ECOM = Link("ecom", "HEI ECOM", "ecom", "ecom", 2 * HEI_ATTEMPTS)
EBC_SERIAL = Link("ebc-serial", "HEI EBC, serial", "ebc-serial", "ebc-serial", HEI_ATTEMPTS, extra_ms=20)
IOCARD_TCP = Link("3el-tcp", "3el, TCP", "3el-tcp", "3el-tcp", 3)
IOCARD_UDP = Link("3el-udp", "3el, UDP", "3el-udp", "3el-udp", 3)
GATEWAY = Link("gateway", "L-8000, Modbus TCP gateway", "gateway", "gateway", 1)
ASCII = serial_bus("ascii", "L-8000 ASCII", "ascii")
RTU = serial_bus("rtu", "L-8000 RTU", "rtu")
DCON = serial_bus("dcon", "DCON", "ascii")

# Each has one defence switched off.
EMD_UNPROTECTED = replace(EMD, family="emd-unprotected")
EBC_WITHOUT_CRC = replace(EBC, family="ebc-no-crc")
ASCII_WITHOUT_CHECKSUM = replace(ASCII, family="ascii-unchecked", plant="ascii-unchecked")
