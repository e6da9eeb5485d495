#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""overlays.py compare PI.dtb TODAY RELEASE... | wire RELEASE...

Each RELEASE is a folder of the overlays that it compiled, and TODAY has today's.
"compare" tests that each of its overlays and parameters still does what it did.
"wire" writes wired.dtb, with each of its displays on a simulated module.
"""

import subprocess
import sys
from pathlib import Path

import firmware
import tap
from catalog import ROWS
from tree import load, save, string

PINS = {"pin_d4": 4, "pin_d5": 5, "pin_d6": 6, "pin_d7": 7, "pin_rs": 8, "pin_en": 10}
# These hold phandles of the overlay's own, whose numbers mean nothing.
REFERENCES = ("vdd-supply", "backlight", "leds")


def parameters(blob):
    overrides = load(blob).child("__overrides__")
    return overrides.properties if overrides else {}


def applied(base, line):
    """Every property of the tree with that overlay, or None if the firmware refuses the line"""
    root = load(base)
    try:
        firmware.apply(root, line)
    except (LookupError, FileNotFoundError):
        return None
    return {(path, name): name in REFERENCES or value for path, node in root.walk()
            for name, value in node.properties.items() if name != "phandle"}


def display_of(tree):
    return next(path for path, name in tree if name == "display-width-chars")


def differences(base, old, new):
    """The display is as it was, and each parameter changes all that it changed."""
    plain, today = applied(base, str(old)), applied(base, str(new)) or {}
    found = [key for key in plain if key[0] == display_of(plain) and today.get(key) != plain[key]]
    for setting in (f",{name}={value}" for name in parameters(old) for value in (0, 1, 3)):
        if before := applied(base, f"{old}{setting}"):
            after = applied(base, f"{new}{setting}") or {}
            found += [(setting, key) for key in before.keys() | plain.keys()
                      if before.get(key) != plain.get(key) and after.get(key) != before.get(key)]
    return found


def compare(base, today, *releases):
    for blob in sorted(blob for release in releases for blob in Path(release).glob("auxlcd-*")):
        tap.same(f"{blob} and its {len(parameters(blob))} parameters",
                 differences(base, blob, Path(today, blob.name)), [])
    tap.finish()


def module_for(blob):
    """The simulator's properties, or None for a display that needs another chip or bus"""
    node = next(node for _, node in load(blob).walk() if "display-width-chars" in node.properties)
    if "reg" not in node.properties and "pin_en" not in parameters(blob):
        return None
    if {"i2c1", "spi0"} <= load(blob).at("__fixups__").properties.keys():
        return None
    buses = (["gpio"] if "reg" not in node.properties else
             ["spi"] if "spi-max-frequency" in node.properties else ["i2c", "pcf8574", "mcp23008"])
    row = next(row for row in ROWS if row.compatible == node.text("compatible") and row.bus in buses)
    # a0f2f5b waited up to 1 us too little for an ST7066U at its slowest rated clock.
    quick = " instruction-time-us = <39>;" if (row.controller, row.bus) == ("st7066u", "gpio") else ""
    return (f'controller = "{row.controller}"; wiring = "{row.bus.replace("gpio", "gpio4")}";{quick}'
            f' columns = <{node.cell("display-width-chars")}>;'
            f' rows = <{node.cell("display-height-chars")}>;'
            + (" vdd-microvolt = <3300000>;" if row.facts.get("needs_supply") else "")
            + (f' address = <{node.cell("reg")}>;' if row.addresses else ""))


def wire(*releases):
    boards = {f"{release}-{blob.stem.removeprefix('auxlcd-')}": blob for release in releases
              for blob in sorted(Path(release).glob("*.dtbo")) if module_for(blob)}
    modules = {name: module_for(blob) for name, blob in boards.items()}
    modules["spare"] = ('controller = "st7066u"; wiring = "pcf8574"; address = <0x3f>;'
                        " columns = <20>; rows = <4>;")
    nodes = "".join(f"""{name.replace("-", "_")}: {name}-sim {{
        compatible = "auxlcd,sim"; {module} clock-frequency = <100000>;
        gpio-controller; #gpio-cells = <2>; #address-cells = <1>; #size-cells = <0>; }};"""
                    for name, module in modules.items())
    subprocess.run(["dtc", "-q", "-@", "-o", "wired.dtb"], check=True, text=True,
                   input=f"/dts-v1/; / {{ aliases {{ }}; {nodes} }};")

    root = load("wired.dtb")
    for name, blob in boards.items():
        root.at("__symbols__").properties = dict.fromkeys(("gpio", "i2c1", "spi0"),
                                                          string(f"/{name}-sim"))
        pins = {pin: line for pin, line in PINS.items()
                if pin in parameters(blob) and 'wiring = "pcf' not in modules[name]
                and 'wiring = "mcp' not in modules[name]}
        if "vdd-microvolt" in modules[name]:
            pins["vdd_microvolt"] = 3300000
        count = len(root.children)
        firmware.apply(root, str(blob) + "".join(f",{pin}={line}" for pin, line in pins.items()))

        # A Pi has one of each board. Here they must not share nodes.
        for node in root.children[count:]:
            node.name = f"{name}-{node.name}"
        for top in root.children[count:] + [root.at(f"{name}-sim")]:
            for _, node in top.walk():
                if "display-width-chars" in node.properties:
                    node.properties["label"] = string(name)
    root.children.remove(root.at("__symbols__"))
    save(root, "wired.dtb")


{"compare": compare, "wire": wire}[sys.argv[1]](*sys.argv[2:])
