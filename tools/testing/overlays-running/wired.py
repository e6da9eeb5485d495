#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""wired.py [all]

Writes wired.dtb: a simulated module for each board here, with its overlay applied to it.
"all" adds one for each row of the catalog.

It runs in a folder with the compiled overlays. For each dtoverlay= line, the labels gpio,
i2c1 and spi0 are that module's. The display's label is the module's name less "-sim".
"""

import subprocess
import sys

import firmware
from catalog import ROWS
from tree import load, save, string

GPIO_PINS = "pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_rw=9,pin_en=10"
DOG = 'controller = "st7036"; wiring = "spi"; rows = <3>;'
PLATE = 'controller = "st7066u"; wiring = "mcp23017"; address = <0x20>;'


def with_light(address, kind="plain"):
    return (f'controller = "aip31068"; wiring = "i2c"; address = <0x3e>;'
            f' companion-address = <{address}>; companion = "{kind}";')


# The name, the line for config.txt, the module, and another for i2c1 if that is a second bus
BOARDS = [
    ("first", "pcf8574,index=0,addr=0x3f,display_width=20,display_height=4",
     'controller = "st7066u"; wiring = "pcf8574"; address = <0x3f>; columns = <20>; rows = <4>;'),
    ("fourth", "st7036-spi,pin_rs=8,display_height=3,vdd_microvolt=3300000,index=3", DOG),
    ("moved", f"st7066u,{GPIO_PINS},node=auxdisplay", 'controller = "st7066u"; wiring = "gpio4";'),
    ("unsupplied", "st7036-spi,pin_rs=8,display_height=3", f"{DOG} vdd-microvolt = <5000000>;"),
    ("grove-v4", "grove-v4", with_light(0x62, "pca9633")),
    ("grove-v4-dimmed", "grove-v4,led_backlight", with_light(0x62, "pca9633")),
    ("grove-v5", "grove-v5", with_light(0x30)),
    ("grove-v5-dimmed", "grove-v5,led_backlight", with_light(0x30)),
    ("waveshare-rgb", "waveshare-rgb", with_light(0x60, "pca9633")),
    ("waveshare-mono", "waveshare-mono", with_light(0x6b)),
    ("dfrobot-v1-0", "dfrobot-v1-0", with_light(0x60, "pca9633")),
    ("dfrobot-v1-1", "dfrobot-v1-1", with_light(0x6b)),
    ("dot3k", "dot3k,pin_rs=8", DOG, with_light(0x54)),
    ("dothat", "dothat,pin_rs=8,led_backlight", DOG, with_light(0x54)),
    ("plate", "adafruit-plate", PLATE),
    ("plate-dimmed", "adafruit-plate,led_backlight", PLATE),
    ("shifted", "74hc595", 'controller = "st7066u"; wiring = "74hc595";'),
]


def board_of(row):
    """A row of the catalog, with the overlay that lcdctl names for it"""
    name = row.compatible.partition(",")[2]
    others = any(other.compatible == row.compatible and other is not row for other in ROWS)
    if row.bus == "spi" or (row.bus == "gpio" and others):
        name += f"-{row.bus}"
    name = name.removeprefix("st7066u-")

    line = name
    has = load(f"auxlcd-{name}.dtbo").at("__overrides__").properties
    module = f'controller = "{row.controller}"; wiring = "{row.bus.replace("gpio", "gpio4")}";'
    if row.addresses:
        module += f" address = <{row.addresses[0]}>;"
    elif row.bus == "gpio":
        line += f",{GPIO_PINS}"
    elif "pin_rs" in has:
        line += ",pin_rs=8"
    if "vdd_microvolt" in has:
        line += ",vdd_microvolt=3300000"
        module += " vdd-microvolt = <3300000>;"
    return name, line, module


def simulator(name, module):
    return f"""{name.replace("-", "_")}: {name} {{
        compatible = "auxlcd,sim"; {module} clock-frequency = <100000>; status = "okay";
        gpio-controller; #gpio-cells = <2>; #address-cells = <1>; #size-cells = <0>; }};"""


def main():
    boards = BOARDS + [board_of(row) for row in ROWS if sys.argv[1:] == ["all"]]
    nodes = "".join(simulator(f"{name}-{suffix}", module) for name, _, *modules in boards
                    for suffix, module in zip(("sim", "leds"), modules))
    subprocess.run(["dtc", "-q", "-@", "-o", "wired.dtb"], check=True, text=True,
                   input=f"/dts-v1/; / {{ aliases {{ }}; {nodes} }};")

    root = load("wired.dtb")
    for name, line, *modules in boards:
        root.at("__symbols__").properties = {
            "gpio": string(f"/{name}-sim"), "spi0": string(f"/{name}-sim"),
            "i2c1": string(f"/{name}-leds" if modules[1:] else f"/{name}-sim")}
        overlay, _, parameters = line.partition(",")
        count = len(root.children)
        firmware.apply(root, f"auxlcd-{overlay}.dtbo,label={name},{parameters}".rstrip(","))

        # A Pi has one of each board. Here their lights and supplies must not share nodes.
        for node in root.children[count:]:
            if node.name != "auxdisplay":
                node.name = f"{name}-{node.name}"
    root.children.remove(root.at("__symbols__"))
    save(root, "wired.dtb")


main()
