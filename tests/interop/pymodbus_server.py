"""pymodbus as a Liquiline with literal registers. Arguments: tcp, rtu or ascii; then ADDRESS=WORDS.

An address that begins with "i" is an input register. It prints its port on 127.0.0.1 when ready.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusTcpServer
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer

FRAMERS = {"tcp": ModbusSocketFramer, "rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer}


async def serve() -> None:
    holding = ModbusSequentialDataBlock(0, [0] * 10000)
    inputs = ModbusSequentialDataBlock(0, [0] * 10000)
    for argument in sys.argv[2:]:
        address, words = argument.split("=")
        table = inputs if address.startswith("i") else holding
        table.setValues(int(address.lstrip("i")), [int(word, 16) for word in words.split()])
    device = ModbusSlaveContext(hr=holding, ir=inputs, zero_mode=True)
    server = ModbusTcpServer(
        ModbusServerContext(device), framer=FRAMERS[sys.argv[1]], address=("127.0.0.1", 0))
    task = asyncio.create_task(server.serve_forever())
    await server.serving
    print(f"port {server.server.sockets[0].getsockname()[1]} ready", flush=True)
    await task


asyncio.run(serve())
