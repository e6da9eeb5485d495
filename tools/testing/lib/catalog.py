#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The rows of the driver's catalog.h. As a program, it prints a line for each:

    BUS COMPATIBLE USUAL-ADDRESS
"""

import re
from dataclasses import dataclass
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]


@dataclass
class Row:
    """One controller on one bus"""

    bus: str  # gpio, spi, i2c, pcf8574 or mcp23008
    controller: str
    compatible: str
    addresses: list[int]
    rom: str
    facts: dict[str, int]

    def widest(self, rows: int) -> int:
        name = {1: "columns", 2: "columns_2"}.get(rows, "columns_4")
        return self.facts.get(name) or self.facts["columns"]


def read_rows() -> list[Row]:
    text = (TOP / "drivers/auxdisplay/auxlcd/chips/catalog.h").read_text()
    chips = dict(re.findall(r"^AUXLCD_CHIP\((\w+),(.*?)\)$", text, re.M | re.S))
    on_bus = r'^AUXLCD_ON_(\w+)\((\w+), "(.*?)", "(.*?)"(.*?)\)$'
    return [
        Row(bus.lower(), chip, f"{vendor},{device}",
            [int(address, 16) for address in re.findall(r"0x\w+", rest)],
            re.findall(r'\.rom = "(.*?)"', chips[chip])[0],
            {name: int(value) for name, value in re.findall(r"\.(\w+) = (\d+)", chips[chip])})
        for bus, chip, vendor, device, rest in re.findall(on_bus, text, re.M | re.S)
    ]


ROWS = read_rows()

if __name__ == "__main__":
    for row in ROWS:
        print(row.bus, row.compatible, hex((row.addresses or [0])[0]))
