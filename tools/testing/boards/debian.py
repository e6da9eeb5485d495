#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""debian.py [EVERY] FOLDER...

lcdctl overlay on the device trees that Debian ships in those folders. Its overlay must
apply, reach the bus and the line that were named, and leave all else as it was. That is
tried on some well-known boards, or with a number EVERY on one tree in so many.
"""

import shutil
import subprocess
import sys
from pathlib import Path

import tap
from tree import cells, load, string, unfold

BASE = Path("running/sys/firmware/devicetree/base")

# The board, --bus and that bus's node, and a pin with its controller's node and cells.
# The nodes are from the kernel's source, where they have their labels.
KNOWN = [
    ("sun50i-a64-pine64-plus", "/soc/i2c@1c2b000", "/soc/i2c@1c2b000",
     "PC7", "/soc/pinctrl@1c20800", (2, 7)),
    ("sun50i-a64-pine64-plus", "/soc/i2c@1c2ac00", "/soc/i2c@1c2ac00",
     "PL7", "/soc/pinctrl@1f02c00", (0, 7)),
    ("sun8i-h3-orangepi-pc", "i2c-5", "/soc/i2c@1c2ac00",
     "gpiochip0:70", "/soc/pinctrl@1c20800", (2, 6)),
    ("rk3399-rock-pi-4b", "7", "/i2c@ff160000", "GPIO4_C2", "/pinctrl/gpio@ff790000", (18,)),
    ("rk3288-tinker", "/dev/i2c-1", "/i2c@ff140000", "GPIO5_B4", "/pinctrl/gpio@ff7c0000", (12,)),
    ("rv1108-evb", "/i2c@20000000", "/i2c@20000000", "GPIO0_A1", "/pinctrl/gpio@20030000", (1,)),
    ("px30-evb", "1", "/i2c@ff190000", "GPIO2_A1", "/pinctrl/gpio@ff260000", (1,)),
    ("bcm2711-rpi-4-b", "i2c1", "/soc/i2c@7e804000", "17", "/soc/gpio@7e200000", (17,)),
    ("bcm2836-rpi-2-b", "/soc/i2c@7e804000", "/soc/i2c@7e804000",
     "GPIO17", "/soc/gpio@7e200000", (17,)),
    ("am335x-boneblack", "i2c2", "/ocp/interconnect@48000000/segment@100000/target-module@9c000/i2c@0",
     "P9_12", "/ocp/interconnect@48000000/segment@0/target-module@4c000/gpio@0", (28,)),
    ("imx8mm-evk", "1", "/soc@0/bus@30800000/i2c@30a30000",
     "gpio4:3", "/soc@0/bus@30000000/gpio@30240000", (3,)),
]


def run(*command, **more):
    return subprocess.run(command, capture_output=True, check=False, **more)


def flatten(root):
    return {(path, name): value for path, node in root.walk()
            for name, value in node.properties.items()}


def start(blob):
    """Makes it the running tree, with a bus and a GPIO chip as the kernel would number them."""
    root = load(blob)
    shutil.rmtree("running", ignore_errors=True)
    unfold(root, BASE)
    for device, node in (("i2c/devices/i2c-5", "soc/i2c@1c2ac00"),
                         ("gpio/devices/gpiochip0", "soc/pinctrl@1c20800")):
        Path("running/sys/bus", device).mkdir(parents=True)
        Path("running/sys/bus", device, "of_node").symlink_to((BASE / node).absolute())
    return root


def fault(blob, root, bus, bus_path, pin, controller, specifier):
    """What is wrong with the overlay for an RW1063 with its light on that pin, or None"""
    made = run("lcdctl", "overlay", "rw1063", "--root", "running", "--bus", bus, "--light", pin,
               "--index", "0")
    if made.returncode:
        return made.stderr
    compiled = run("dtc", "-q", "-@", "-o", "made.dtbo", input=made.stdout)
    applied = run("fdtoverlay", "-i", blob, "-o", "made.out", "made.dtbo")
    if compiled.returncode or applied.returncode:
        return compiled.stderr + applied.stderr

    result = load("made.out")
    path = f"{bus_path}/display@3c"
    after = flatten(result)
    wanted = flatten(root) | {
        (bus_path, "status"): string("okay"),
        ("/aliases", "lcd0"): string(path),
        (path, "backlight-gpios"): after.get((controller, "phandle"), b"") + cells(*specifier, 0),
    }
    phandles = [value for (_, name), value in after.items() if name == "phandle"]
    if len(phandles) != len(set(phandles)):
        return "two nodes have the same phandle"
    return {key: after.get(key) for key, value in wanted.items() if after.get(key) != value} or None


def any_wiring(root):
    """The last I2C bus with room for the display, and a line of the last GPIO controller"""
    buses = [path for path, node in root.walk()
             if node.name.startswith("i2c@") and node.properties.get("#size-cells") == cells(0)
             and all(child.cell("reg") != 0x3c for child in node.children
                     if "reg" in child.properties)]
    controllers = [path for path, node in root.walk() if "gpio-controller" in node.properties
                   and node.properties.get("#gpio-cells") == cells(2)]
    if buses and controllers:
        return buses[-1], buses[-1], f"{controllers[-1]}:1", controllers[-1], (1,)
    return None


def main(arguments):
    every = int(arguments.pop(0)) if arguments[0].isdigit() else 0
    blobs = sorted(blob for folder in arguments for blob in Path(folder).rglob("*.dtb"))

    if not every:
        for name, *wiring in KNOWN:
            blob = next(blob for blob in blobs if blob.stem == name)
            tap.same(f"{name}: --bus {wiring[0]} --light {wiring[2]}",
                     fault(blob, start(blob), *wiring), None)
        return
    for blob in blobs[::every]:
        if wiring := any_wiring(load(blob)):
            tap.same(blob.stem, fault(blob, start(blob), *wiring), None)


main(sys.argv[1:])
tap.finish()
