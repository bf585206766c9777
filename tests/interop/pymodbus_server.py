"""pymodbus as a Liquiline with literal registers. Arguments: tcp, rtu or ascii; then ADDRESS=WORDS.

An address that begins with "i" is an input register. It prints its port on 127.0.0.1 when ready.
"""
import asyncio
import sys

import pymodbus
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext


async def listen_in_debian_12(context: ModbusServerContext, framing: str) -> asyncio.Server:
    from pymodbus.server.async_io import ModbusTcpServer
    from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer
    framers = {"tcp": ModbusSocketFramer, "rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer}
    server = ModbusTcpServer(context, framer=framers[framing], address=("127.0.0.1", 0))
    asyncio.create_task(server.serve_forever())
    await server.serving
    return server.server


async def listen_in_debian_13(context: ModbusServerContext, framing: str) -> asyncio.Server:
    from pymodbus.server import ModbusTcpServer
    framer = pymodbus.FramerType("socket" if framing == "tcp" else framing)
    server = ModbusTcpServer(context, framer=framer, address=("127.0.0.1", 0))
    await server.serve_forever(background=True)
    return server.transport


async def serve() -> None:
    # pymodbus adds 1 to each address that it is asked for.
    holding = ModbusSequentialDataBlock(1, [0] * 10000)
    inputs = ModbusSequentialDataBlock(1, [0] * 10000)
    for argument in sys.argv[2:]:
        address, words = argument.split("=")
        table = inputs if address.startswith("i") else holding
        table.setValues(int(address.lstrip("i")) + 1, [int(word, 16) for word in words.split()])
    device = ModbusSlaveContext(hr=holding, ir=inputs)
    listen = listen_in_debian_13 if hasattr(pymodbus, "FramerType") else listen_in_debian_12
    server = await listen(ModbusServerContext(device), sys.argv[1])
    print(f"port {server.sockets[0].getsockname()[1]} ready", flush=True)
    await asyncio.Event().wait()


asyncio.run(serve())
