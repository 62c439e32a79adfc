"""A Modbus TCP gateway made of pymodbus's server and its serial client. Arguments: a pty and a port."""

from __future__ import annotations

import asyncio
import copy
import sys

from pymodbus.client import AsyncModbusSerialClient
from pymodbus.constants import ExcCodes
from pymodbus.exceptions import ModbusException
from pymodbus.pdu import ExceptionResponse, ModbusPDU
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import SimData, SimDevice

# How long it waits for a module.
PATIENCE_SECONDS = 3


async def serve(terminal: str, port: int) -> None:
    bus = AsyncModbusSerialClient(terminal, baudrate=9600, timeout=PATIENCE_SECONDS, retries=0)
    await bus.connect()

    def divert_to_bus(is_sending: bool, request: ModbusPDU) -> ModbusPDU:
        async def forward(*_: object) -> ModbusPDU:
            try:
                return await bus.execute(False, copy.copy(request))
            except ModbusException:
                return ExceptionResponse(request.function_code, ExcCodes.GATEWAY_NO_RESPONSE)

        if not is_sending:
            request.datastore_update = forward
        return request

    unused = SimDevice(0, [SimData(0)])
    server = ModbusTcpServer(unused, address=("127.0.0.1", port), trace_pdu=divert_to_bus)
    await server.serve_forever(background=True)
    print(server.transport.sockets[0].getsockname()[1], flush=True)
    await server.serving


if __name__ == "__main__":
    asyncio.run(serve(sys.argv[1], int(sys.argv[2])))
