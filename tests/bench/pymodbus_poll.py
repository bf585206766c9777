"""Prints the seconds that pymodbus takes for a round of reads: PORT ROUNDS START:COUNT..."""

import sys
import time

from pymodbus.client import ModbusSerialClient


def main(port: str, rounds: int, blocks: list[tuple[int, int]]) -> None:
    client = ModbusSerialClient(port=port, baudrate=19200, parity="N", timeout=1)
    client.connect()
    started = time.monotonic()
    for _ in range(rounds):
        for start, count in blocks:
            reply = client.read_holding_registers(start, count=count, slave=1)
            if reply.isError() or len(reply.registers) != count:
                sys.exit(f"No usable reply: {reply}")
    print((time.monotonic() - started) / rounds)


if __name__ == "__main__":
    pairs = [block.split(":") for block in sys.argv[3:]]
    main(sys.argv[1], int(sys.argv[2]), [(int(start), int(count)) for start, count in pairs])
