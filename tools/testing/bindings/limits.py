#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Cases for check.sh, at both sides of each limit in the driver's catalog."""

from catalog import ROWS


def cases(row):
    facts = row.facts
    tallest = facts["rows"]

    for rows in sorted({1, 2, tallest}):
        yield "good", f"{row.widest(rows)}x{rows}"
        yield ("enable-gpios" if row.bus == "gpio" and rows > 2 else "display-width-chars",
               f"{row.widest(rows) + 1}x{rows}")
    yield "display-height-chars", f"8x{tallest + 1}"

    for name, least in (("instruction-time-us", facts["instruction_us"]),
                        ("clear-time-us", facts["clear_us"])):
        yield "good", f"16x2 {name} = <{least}>;"
        yield name, f"16x2 {name} = <{least - 1}>;"
    yield "good", f'16x2 character-rom = "{row.rom}"; farewell = "keep"; row-addresses = <0 64>;'
    if most := facts.get("max_contrast"):
        yield "good", f"16x2 default-contrast = <{most}>;"
        yield "default-contrast", f"16x2 default-contrast = <{most + 1}>;"

    for address in row.addresses:
        yield "good", f"16x2 reg = <{address:#x}>;"
        for beside in sorted({address - 1, address + 1} - set(row.addresses)):
            yield "reg", f"16x2 reg = <{beside:#x}>;"

    # What belongs to one bus is refused on the others.
    for name, value, fits in (("ignore-nak", "", row.addresses),
                              ("enable-pulse-ns", " = <500>", row.bus == "gpio"),
                              ("backlight-active-low", "", row.bus in ("pcf8574", "mcp23008"))):
        yield "good" if fits else name, f"16x2 {name}{value};"
    if row.bus == "spi":
        framed = facts.get("spi_framed")
        yield "good" if framed else "rs-gpios", "16x2 /delete-property/ rs-gpios;"
        yield "False" if framed else "good", "16x2 rs-gpios = <&gpio 5 0>;"


for each in ROWS:
    for word, rest in cases(each):
        print(f"{each.compatible.partition(',')[2]}:{each.bus} {word} {rest}")
