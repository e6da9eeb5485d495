#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""For check.sh. Writes cases.dtsi, with a simulated module and a display for each
case, and prints the name of each case and size that lcdctl overlay takes without a warning.
"""

import subprocess
from pathlib import Path

from catalog import ROWS

# A case is options of lcdctl. One with no --size is tried with every size.
MORE = {
    "st7066u": ["--enable", "--size=16x1 --split-row", "--size=16x1 --row-addresses=0,64",
                "--size=15x1 --row-addresses=0,64", "--size=16x1 --row-addresses=64",
                "--size=16x1 --row-addresses=65", "--size=16x2 --row-addresses=0,15",
                "--size=16x2 --row-addresses=0,24", "--size=16x2 --row-addresses=0,25",
                "--size=16x1 --split-row --row-addresses=0",
                "--size=40x4 --enable --row-addresses=0,64,0,64",
                "--size=40x4 --enable --row-addresses=0,64,0,0"],
    "pcf2116": ["nxp,four-row-mode", "--size=12x4 --row-addresses=0,32,64,104",
                "--size=12x4 --row-addresses=0,32,64,105", "--size=16x2 nxp,mirror-rows"],
    "pcf2119": ["--size=16x1 --split-row", "--size=16x1 --row-addresses=25",
                "--size=20x1 --row-addresses=25", "--size=16x2 nxp,four-row-mode"],
    "st7036": ["--size=16x3 --row-addresses=32,16,0", "--size=16x3 --row-addresses=0,16,64"],
    "st7032i": ["--size=16x2 sitronix,bias-ratio=4"],
    "us2066": ["wisechip,four-line-mode", "--size=16x1 --split-row wisechip,four-line-mode",
               "--size=20x3 --row-addresses=0,32,96"],
    "ws0010": [f"--size=16x2 --rom={rom}" for rom in ("ws0010-ft01", "ws0010-ft10", "st7066-0b")],
}
VALUES = {
    "pcf2116": {"nxp,voltage-generator": (1, 2)},
    "pcf2119": {"nxp,voltage-multiplier": (1, 2, 4, 5)},
    "st7036": {"sitronix,bias-ratio": (3, 4, 5, 6)},
    "st7032i": {"sitronix,follower-ratio": (7, 8), "sitronix,glyph-count": (0, 6, 7, 8, 9)},
    "us2066": {"wisechip,scan-direction": (3, 4), "wisechip,segment-wiring": (3, 4),
               "wisechip,vcomh-level": (4, 5)},
}
# The driver looks at the supply of these alone.
SUPPLIES = dict.fromkeys(("st7032i", "st7032", "st7036"), (2.6, 2.7, 5.5, 5.6)) | {
    "pcf2119": (2.1, 2.2, 4, 4.1), "us2066": (2.3, 2.4, 5.5, 5.6)}


def cases(controller):
    yield ""
    yield from MORE.get(controller, [])
    yield from (f"--size=16x2 --supply={volts}" for volts in SUPPLIES.get(controller, (3.3, 5)))
    for name, values in VALUES.get(controller, {}).items():
        yield from (f"--size=16x2 {name}={value}" for value in values)


def nodes(name, row, given):
    columns, rows = given.get("--size", "8x4" if "--enable" in given else "8x1").split("x")
    lcd = f'compatible = "{row.compatible}"; label = "{name}";'
    lcd += f"display-width-chars = <{columns}>; display-height-chars = <{rows}>;"
    others = ""
    for option, value in given.items():
        if option == "--supply":
            microvolts = round(float(value) * 1e6)
            lcd += f"vdd-supply = <&{name}_vdd>;"
            others += f"""{name}_vdd: {name}-vdd {{ compatible = "regulator-fixed";
                regulator-name = "vdd"; regulator-min-microvolt = <{microvolts}>;
                regulator-max-microvolt = <{microvolts}>; }};"""
        elif option == "--rom":
            lcd += f'character-rom = "{value}";'
        elif option not in ("--size", "--enable"):
            lcd += option.lstrip("-") + (f" = <{value.replace(',', ' ')}>;" if value else ";")

    if row.bus == "gpio":
        lines = {"data": (4, 5, 6, 7), "rs": (8,), "enable": (10, 11)[:1 + ("--enable" in given)]}
        for wire, numbers in lines.items():
            lcd += f"{wire}-gpios = {', '.join(f'<&{name} {n} 0>' for n in numbers)};"
        others += f"{name} {{ {lcd} }};"
        bus = 'wiring = "gpio4";'
    elif row.bus == "spi":
        bus = f"""wiring = "spi";
            lcd@0 {{ {lcd} reg = <0>; spi-max-frequency = <100000>; rs-gpios = <&{name} 8 0>; }};"""
    else:
        bus = f"""wiring = "{row.bus}"; address = <{row.addresses[0]}>; clock-frequency = <100000>;
            lcd@{row.addresses[0]:x} {{ {lcd} reg = <{row.addresses[0]}>; }};"""
    return f"""/ {{ {name}: {name}-sim {{ compatible = "auxlcd,sim"; controller = "{row.controller}";
        gpio-controller; #gpio-cells = <2>; #address-cells = <1>; #size-cells = <0>; {bus} }};
        {others} }};\n"""


def is_taken(row, given):
    wires = {"gpio": ["--data=g:4,g:5,g:6,g:7", "--rs=g:8",
                      "--enable=g:10,g:11" if "--enable" in given else "--enable=g:10"],
             "spi": ["--bus=spi0", "--rs=g:8"]}.get(row.bus, ["--bus=i2c1"])
    options = [("" if option[0] == "-" else "--property=") + option + (value and f"={value}")
               for option, value in given.items() if option != "--enable"]
    done = subprocess.run(["lcdctl", "overlay", "--root=.", row.compatible, *wires, *options],
                          capture_output=True, check=False, text=True)
    assert done.returncode in (0, 2), done.stderr
    return not done.returncode and "Warning" not in done.stderr


def main():
    text = ""
    for row in {row.controller: row for row in reversed(ROWS)}.values():
        for number, case in enumerate(cases(row.controller)):
            given = {word.partition("=")[0]: word.partition("=")[2] for word in case.split()}
            name = f"{row.controller}_{number}" + ("" if "--size" in given else "_sizes")
            text += nodes(name, row, given)
            if "--size" not in given:
                for size in (f"{columns}x{rows}" for rows in range(1, 6) for columns in range(1, 42)):
                    if is_taken(row, given | {"--size": size}):
                        print(name, size)
            elif is_taken(row, given):
                print(name)
    Path("cases.dtsi").write_text(text)


main()
