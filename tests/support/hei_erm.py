"""A base with an ERM, as the script of a `UdpDevice`."""

import struct

from support.hei_api import reply_to


class ErmMailbox:
    """A subclass gives the slaves: `answer(request, payload)` is the reply to what the ERM relays."""

    def __init__(self):
        self.ram, self.area = bytearray(512), bytearray(2048)

    def __call__(self, request):
        address, length = struct.unpack_from("<HH", request, 15)
        if request[9] == 0x28:
            return [reply_to(request, b"\0\0" + self.ram[address : address + length])]
        self.ram[address : address + length] = request[19:]
        if address == 0x30 and self.ram[0x30]:
            self.operate(request)
        return [reply_to(request, "0000")]

    def operate(self, request):
        _, offset, length, relayed = struct.unpack_from("<4H", self.ram, 0x34)
        if self.ram[0x30] == 8:
            self.area[offset : offset + length] = self.ram[0x3C : 0x3C + length]
        elif self.ram[0x30] == 7:
            self.ram[0x3C : 0x3C + length] = self.area[offset : offset + length]
        else:
            answer = self.answer(request, bytes(self.area[:relayed]))
            self.area[: 4 + len(answer)] = struct.pack("<HH", 0, len(answer)) + answer
        self.ram[0x31] = 2
