"""The HEI structs, statuses and frames, written out independently of the library and its header."""

import binascii
import ctypes
import struct
from ctypes import c_int32, c_uint8, c_uint16, c_uint32, c_void_p

RETRY = 0x2000
INVALID_DEVICE = 0x8003
TOO_SMALL = 0x8004
TIMEOUT = 0x8006
CRC_MISMATCH = 0x800D
INVALID_REQUEST = 0x8010
NO_RESPONSE = 0x8011
INVALID_RESPONSE = 0x8012
TOO_LARGE = 0x8013
PORT = 0x7070
MAC = bytes.fromhex("00e062200001")
Handler = ctypes.CFUNCTYPE(None, c_void_p, c_void_p, c_int32)


class Exports:
    """The functions of a loaded library, taking structs by reference."""

    def __init__(self, library):
        self.library = library

    def __getattr__(self, name):
        function = getattr(self.library, name)
        return lambda *values: function(
            *(ctypes.byref(value) if isinstance(value, ctypes.Structure) else value for value in values)
        )


def fields(kind, names):
    return [(name, kind) for name in names.split()]


class Transport(ctypes.Structure):
    _layout_ = "ms"
    _pack_ = 1
    _fields_ = [
        *fields(c_uint16, "Transport Protocol"),
        ("Algorithm", c_uint8),
        ("Unused", c_uint8 * 3),
        ("Key", c_uint8 * 60),
        ("pSourceAddress", c_void_p),
        ("Reserved", c_uint8 * 48),
    ]

    def set_key(self, key):
        self.Algorithm = 1
        self.Key[: len(key)] = key


class Device(ctypes.Structure):
    _layout_ = "ms"
    _pack_ = 1
    _fields_ = [
        ("Address", c_uint8 * 20),
        ("wParam", c_uint16),
        ("dwParam", c_uint32),
        *fields(c_uint16, "Timeout Retrys"),
        ("ENetAddress", c_uint8 * 6),
        *fields(c_uint16, "RetryCount BadCRCCount LatePacketCount"),
        *fields(c_int32, "ParallelPackets UseAddressedBroadcast UseBroadcast"),
        ("_dwParam", c_uint32),
        ("DataOffset", c_uint16),
        ("_pTransport", c_void_p),
        ("SizeOfData", c_int32),
        *fields(c_void_p, "pData pBuffer"),
        ("LastAppVal", c_uint16),
        *fields(c_uint8, "UseProxy ProxyBase ProxySlot ProxyDevNum"),
        ("Reserved", c_uint8 * 44),
    ]

    def aim(self, host, port=PORT):
        self.Address[:] = socket_address(host, port)
        self.ENetAddress[:] = MAC
        return self

    def copy(self):
        return Device.from_buffer_copy(self)


class MemRef(ctypes.Structure):
    _layout_ = "ms"
    _pack_ = 1
    _fields_ = [
        ("Direction", c_uint8),
        ("Type", c_uint16),
        ("Offset", c_uint32),
        ("NumBytes", c_uint16),
        ("pBuffer", c_void_p),
    ]


class Buffer:
    """Bytes, or so many times 0xEE, at an odd address between two fences, which reading `value` checks."""

    FENCE = b"\xa5" * 2049

    def __init__(self, content):
        content = b"\xee" * content if isinstance(content, int) else content
        self._memory = ctypes.create_string_buffer(self.FENCE + content + self.FENCE)
        self.address = ctypes.addressof(self._memory) + len(self.FENCE)
        self._as_parameter_ = c_void_p(self.address)

    @property
    def value(self):
        raw, fence = self._memory.raw[:-1], len(self.FENCE)
        assert raw[:fence] == raw[-fence:] == self.FENCE, "bytes outside a buffer were written"
        return raw[fence:-fence]

    @property
    def untouched(self):
        return set(self.value) == {0xEE}


class Numbers(Buffer):
    """`Numbers("H", 1, 2)` is an array of two words."""

    def __init__(self, code, *values):
        self._format = f"{len(values)}{code}"
        super().__init__(struct.pack(self._format, *values))

    @property
    def numbers(self):
        return list(struct.unpack(self._format, self.value))

    @property
    def number(self):
        return self.numbers[0]


def word(value):
    return Numbers("H", value)


def pointers(*things):
    def address(thing):
        return thing.address if isinstance(thing, Buffer) else thing and ctypes.addressof(thing)

    array = (c_void_p * len(things))(*map(address, things))
    array.keeps = things
    return array


def socket_address(host, port=PORT):
    return b"\x02\x00" + port.to_bytes(2, "big") + bytes(map(int, host.split("."))) + bytes(12)


def reply_to(request, payload):
    """A datagram with the sequence number of `request`. `payload` is bytes or hex."""
    payload = bytes.fromhex(payload) if isinstance(payload, str) else payload
    return b"HAP" + request[3:5] + struct.pack("<HH", binascii.crc_hqx(payload, 0), len(payload)) + payload


def stray_for(request, payload):
    return reply_to(b"HAP" + bytes([request[3], request[4] ^ 0x80]), payload)


def damaged(datagram):
    return datagram[:-1] + bytes([datagram[-1] ^ 1])


def hello(number, has_address=True):
    """The payload with which a module answers a search."""
    return b"\x55\xaa" + MAC[:5] + bytes([number, not has_address, 1, 127, 0, 0, number, 0])


def unscramble(datagram, key):
    return datagram[:5] + bytes(byte ^ key[index % len(key)] for index, byte in enumerate(datagram[5:]))
