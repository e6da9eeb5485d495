#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Each parameter of each overlay makes the change that it should, and no other.

It runs in a folder with the compiled overlays and pi.dtb. A parameter that is named
after a property of the binding needs no case here, and so a new controller needs none.
It leaves NAME.plain.dtb and NAME.full.dtb, with no and all optional parts, for the schema.
"""

import re
from pathlib import Path

import yaml

import firmware
import tap
from catalog import ROWS, TOP
from tree import cells, load, save, string

BASE = load("pi.dtb")
GPIO = BASE.at("gpio").cell("phandle")
MANUAL = (TOP / "Documentation/devicetree.rst").read_text()
MODULE_PAGES = "".join(page.read_text() for page in TOP.glob("Documentation/modules/*.rst"))

# What lines in config.txt may already use
ANY = "display_width display_height rom label boot_message instruction_time_us clear_time_us" \
      " pin_bl bl_active_low backlight "
I2C = "addr i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6 i2c-path "
WIRES = "split_row pin_rs pin_rw pin_en pin_d4 pin_d5 pin_d6 pin_d7 "
RELEASED = {
    "pcf2116": ("/i2c@110/lcd@3a", ANY + I2C + "voltage_generator four_row_mode"),
    "rw1063": ("/i2c@110/lcd@3c", ANY + I2C + "split_row"),
    "st7032i": ("/i2c@110/lcd@3e", ANY + I2C + "split_row contrast follower_ratio glyph_count"
                " pin_reset vdd_microvolt vdd_node"),
    "pcf8574": ("/i2c@110/lcd@27", ANY + I2C + WIRES),
    "st7066u": ("/st7066u", ANY + WIRES + "pin_d0 pin_d1 pin_d2 pin_d3 pin_en2 node"),
}

# Each module's supply, and the contrast, power and follower commands of its maker's example
MAKERS = [
    ("AQM0802", 3300, 0x70, 0x56, 0x6c), ("AQM1602", 3300, 0x73, 0x56, 0x6c),
    ("NHD-C0216CZ", 3300, 0x70, 0x56, 0x6d), ("NHD-C0220BiZ", 3300, 0x70, 0x5e, 0x6d),
    ("DOGM081", 3300, 0x7c, 0x55, 0x6d), ("DOGM081", 5000, 0x74, 0x51, 0x6a),
    ("DOGM162", 3300, 0x78, 0x55, 0x6d), ("DOGM162", 5000, 0x74, 0x52, 0x69),
    ("DOGM163", 3300, 0x72, 0x55, 0x6e), ("DOGM163", 5000, 0x7c, 0x50, 0x6c),
]
FOLLOWER_GAINS = (100, 125, 150, 180, 200, 250, 300, 375)
# The gain that the driver chooses for each supply
USUAL_GAINS = {3300: 200, 5000: 150}


def lines(*pins, flags=0, controller=GPIO):
    return b"".join(cells(controller, pin, flags) for pin in pins)


def flatten(root):
    return {f"{path}:{name}": value for path, node in root.walk()
            for name, value in node.properties.items()}


def alias(name):
    return BASE.at("aliases").text(name)


def binding_properties(schema):
    """All that a binding and those that it refers to say of each property"""
    if isinstance(schema, list):
        for part in schema:
            yield from binding_properties(part)
    elif isinstance(schema, dict):
        yield from schema.get("properties", {}).items()
        if schema.get("$ref", "").startswith("auxlcd-"):
            yield from binding_properties(read_binding(schema["$ref"].rstrip("#")))
        yield from binding_properties([schema.get(key) for key in ("allOf", "then", "else")])


def read_binding(name):
    return yaml.load((TOP / "dt-bindings/auxdisplay" / name).read_text(), yaml.CSafeLoader)


class Overlay:
    def __init__(self, blob):
        self.blob = blob
        self.name = blob.stem.removeprefix("auxlcd-")
        self.parameters = set(load(blob).at("__overrides__").properties)
        self.untested = set(self.parameters)
        self.tree = self.apply("")
        self.plain = flatten(self.tree)
        self.path, self.display = next((path, node) for path, node in self.tree.walk()
                                       if "display-width-chars" in node.properties)
        self.compatible = self.display.text("compatible")
        self.binding = list(binding_properties(read_binding(f"{self.compatible}.yaml")))
        # What the overlay puts on a bus, the display or its expander first
        self.clients = [path for path, node in self.tree.walk()
                        if path.count("/") == 2 and "reg" in node.properties
                        and f"{path}:reg" not in flatten(BASE)]

    def apply(self, parameters):
        tree = load("pi.dtb")
        firmware.apply(tree, f"{self.blob},{parameters}".rstrip(","))
        return tree

    def has(self, parameter):
        return parameter in self.parameters

    def gives(self, parameters, changes=None, moves=None):
        """A change without a path is the display's, and None takes a property away.
        After the changes, nodes go where moves says."""
        names = {parameter.partition("=")[0] for parameter in parameters.split(",")}
        if not names <= self.parameters:
            return
        self.untested -= names
        wanted = dict(self.plain)
        for key, value in (changes or {}).items():
            wanted[key if ":" in key else f"{self.path}:{key}"] = value
        for old, new in (moves or {}).items():
            for key in [key for key in wanted if key.startswith((f"{old}:", f"{old}/"))]:
                wanted[new + key.removeprefix(old)] = wanted.pop(key)
        wanted = {(key, value) for key, value in wanted.items() if value is not None}
        got = set(flatten(self.apply(parameters)).items())
        tap.same(f"dtoverlay=auxlcd-{self.name},{parameters}",
                 sorted(got - wanted), sorted(wanted - got))

    def woken(self, parameters, prefix):
        """The node that the parameters add at the root, and its path"""
        node = next(node for node in self.apply(parameters).children
                    if node.name.startswith(prefix))
        return f"/{node.name}", node


def is_default(overlay, row):
    """Whether the overlay adds that row's controller, wired as usual, and nothing else"""
    wanted = {"compatible": string(row.compatible), "display-width-chars": cells(16),
              "display-height-chars": cells(2)}
    parent = ""
    if row.bus == "gpio":
        wanted |= {"data-gpios": lines(6, 13, 19, 26), "enable-gpios": lines(21),
                   "rs-gpios": lines(20)}
    elif row.bus == "spi":
        parent = alias("spi0")
        wanted |= {"reg": cells(0), "spi-max-frequency": cells(1000000)}
        if not row.facts.get("spi_framed"):
            wanted["rs-gpios"] = lines(25)
    else:
        parent = alias("i2c1")
        wanted["reg"] = cells(row.addresses[0])
    if row.bus in ("pcf8574", "mcp23008"):
        pins = range(8) if row.bus == "pcf8574" else (1, 0, 2, 7, 3, 4, 5, 6)
        wanted |= {"expander-pins": cells(*pins), "default-brightness": cells(1)}

    tree = load("pi.dtb")
    if parent:
        tree.at(parent).properties["status"] = string("okay")
    if row.bus == "spi":
        tree.at(f"{parent}/spidev@0").properties["status"] = string("disabled")
    path = f"{parent}/{overlay.display.name}"
    wanted["phandle"] = overlay.display.properties["phandle"]
    return overlay.plain == flatten(tree) | {f"{path}:{k}": v for k, v in wanted.items()}


def check_named_properties(overlay):
    """foo_bar sets the one property whose name has foo-bar in it, with the binding's type."""
    refused = {name for name, rules in overlay.binding if rules is False}
    for parameter in sorted(overlay.untested):
        word = parameter.replace("_", "-")
        found = [(name, rules) for name, rules in overlay.binding
                 if word in name and name not in refused]
        if len({name for name, _ in found}) != 1:
            continue
        name = found[0][0]
        if any(rules.get("type") == "boolean" for _, rules in found):
            overlay.gives(parameter, {name: b""})
        elif name == "label" or any("string" in rules.get("$ref", "") for _, rules in found):
            overlay.gives(f"{parameter}=Word", {name: string("Word")})
        else:
            overlay.gives(f"{parameter}=7", {name: cells(7)})


def check_light(overlay):
    if "expander-pins" in overlay.display.properties:
        overlay.gives("bl_active_low,backlight=off",
                      {"backlight-active-low": b"", "default-brightness": cells(0)})
    elif "backlight-gpios" in overlay.display.properties:
        overlay.gives("backlight=off", {"default-brightness": cells(0)})
    elif overlay.has("bl_active_low"):
        overlay.gives("pin_bl=18", {"backlight-gpios": lines(18), "default-brightness": cells(1)})
        overlay.gives("bl_active_low,backlight=off,pin_bl=4",
                      {"backlight-gpios": lines(4, flags=1), "default-brightness": cells(0)})
    elif overlay.has("pin_bl"):
        expander = overlay.display.cell("rs-gpios")
        overlay.gives("pin_bl=5", {"backlight-gpios": lines(5, flags=1, controller=expander),
                                   "default-brightness": cells(1)})

    if overlay.has("led_backlight"):
        path, dimmer = overlay.woken("led_backlight", "backlight")
        full = overlay.apply("led_backlight").at(overlay.path).properties["default-brightness"]
        overlay.gives("led_backlight=off")
        overlay.gives("led_backlight", {
            "backlight": dimmer.properties["phandle"], "default-brightness": full,
            **{f"{path}:{name}": value for name, value in dimmer.properties.items()}})
        tap.same(f"auxlcd-{overlay.name}: led_backlight takes every LED of the light",
                 {dimmer.cell("leds", at) for at in range(0, len(dimmer.properties["leds"]), 4)},
                 {node.cell("phandle") for _, node in overlay.tree.walk()
                  if node.properties.get("function") == string("backlight")})


def check_pins(overlay):
    upper = "pin_d4=14,pin_d5=15,pin_d6=16,pin_d7=17"
    lower = "pin_d0=7,pin_d1=8,pin_d2=9,pin_d3=10"

    high = any(row.facts.get("reset_high") for row in ROWS if row.compatible == overlay.compatible)
    overlay.gives("pin_reset=27", {"reset-gpios": lines(27, flags=not high)})
    if "expander-pins" in overlay.display.properties:
        overlay.gives("pin_rs=6,pin_rw=5,pin_en=4,pin_bl=1,pin_d4=0,pin_d5=7,pin_d6=2,pin_d7=3",
                      {"expander-pins": cells(6, 5, 4, 1, 0, 7, 2, 3)})
        return
    overlay.gives(upper, {"data-gpios": lines(14, 15, 16, 17)})
    overlay.gives(lower, {"data-gpios": lines(7, 8, 9, 10, 6, 13, 19, 26)})
    overlay.gives(f"{upper},{lower}", {"data-gpios": lines(7, 8, 9, 10, 14, 15, 16, 17)})
    overlay.gives("pin_rs=2", {"rs-gpios": lines(2)})
    overlay.gives("pin_rw=3", {"rw-gpios": lines(3)})
    overlay.gives("pin_en=4", {"enable-gpios": lines(4)})
    overlay.gives("pin_en2=27", {"enable-gpios": lines(21, 27)})
    overlay.gives("pin_en=4,pin_en2=27", {"enable-gpios": lines(4, 27)})


def check_supply(overlay):
    if not overlay.has("vdd_microvolt"):
        return
    path, vdd = overlay.woken("vdd_microvolt=1", "regulator")
    changes = {f"{path}:{name}": value for name, value in vdd.properties.items()} | {
        "vdd-supply": vdd.properties["phandle"],
        f"{path}:compatible": string("regulator-fixed"),
        f"{path}:regulator-min-microvolt": cells(5000000),
        f"{path}:regulator-max-microvolt": cells(5000000)}
    overlay.gives("vdd_microvolt=5000000", changes)
    overlay.gives("vdd_microvolt=5000000,vdd_node=rear", changes, {path: "/rear"})


def on_bus(overlay, old, new):
    """The changes and the moves that take the overlay's devices to another bus"""
    return ({f"{old}:status": string("disabled"), f"{new}:status": string("okay")},
            {path: new + path.removeprefix(old) for path in overlay.clients
             if path.startswith(old)})


def check_places(overlay):
    i2c1, spi0, spi1 = alias("i2c1"), alias("spi0"), alias("spi1")
    folder = overlay.path.rpartition("/")[0]
    client = next(iter(sorted(overlay.clients, key=lambda path: path != overlay.path)), "")
    stem = client.rpartition("@")[0]

    overlay.gives("node=auxdisplay", moves={overlay.path: "/auxdisplay"})
    overlay.gives("addr=0x39", {f"{client}:reg": cells(0x39)}, {client: f"{stem}@39"})
    for bus in range(7):
        overlay.gives(f"i2c{bus}", *on_bus(overlay, i2c1, alias(f"i2c{bus}")))
    overlay.gives(f"i2c-path={alias('i2c4')}", *on_bus(overlay, i2c1, alias("i2c4")))

    overlay.gives("speed=250000", {f"{client}:spi-max-frequency": cells(250000)})
    overlay.gives("cs=0")
    overlay.gives("cs=1", {f"{client}:reg": cells(1), f"{spi0}/spidev@0:status": None,
                           f"{spi0}/spidev@1:status": string("disabled")}, {client: f"{stem}@1"})
    changes, moves = on_bus(overlay, spi0, spi1)
    overlay.gives("spi-path=spi1", changes | {f"{spi0}/spidev@0:status": None,
                                              f"{spi1}/spidev@0:status": string("disabled")}, moves)

    for index in range(4):
        path = f"{folder}/lcd{index}"
        overlay.gives(f"index={index}", {f"/aliases:lcd{index}": string(path)},
                      {overlay.path: path})
    # The alias follows the display to any address and bus, in whatever order they come.
    for line in ("index=1,addr=0x39,i2c3", "i2c3,addr=0x39,index=1", "index=1,cs=1,spi-path=spi1"):
        if all(overlay.has(part.partition("=")[0]) for part in line.split(",")):
            tree = overlay.apply(line)
            tap.same(f"dtoverlay=auxlcd-{overlay.name},{line}",
                     tree.at(tree.at("aliases").text("lcd1")).text("compatible"),
                     overlay.compatible)


def check_overlay(overlay):
    overlay.gives("row_address1=0x20", {"row-addresses": cells(0, 0x20)})
    overlay.gives(",".join(f"row_address{n}={8 * n + 1}" for n in range(8)),
                  {"row-addresses": cells(*range(1, 64, 8))})
    check_light(overlay)
    check_pins(overlay)
    check_supply(overlay)
    check_places(overlay)
    check_named_properties(overlay)
    tap.same(f"auxlcd-{overlay.name}: every parameter is tested", overlay.untested, set())
    # The manual gives one rule for the vendors' properties, and the ends of a series.
    tap.same(f"auxlcd-{overlay.name}: its parameters are in the manual",
             [name for name in overlay.parameters - vendor_parameters(overlay)
              if f"``{re.sub('(?<=row_address)[1-6]', '0', name)}``" not in MANUAL], [])
    tap.same(f"auxlcd-{overlay.name} is in the manual",
             re.search(rf"auxlcd-{overlay.name}(?![\w-])", MANUAL + MODULE_PAGES) is None, False)

    optional = ("pin_bl=3" if not overlay.has("led_backlight") else "led_backlight",
                "pin_reset=6", "vdd_microvolt=3300000", "ignore_nak", "farewell=off",
                "enable_pulse_ns=5000", "row_address1=0x40", "label=front")
    save(overlay.tree, f"{overlay.name}.plain.dtb")
    save(overlay.apply(",".join(part for part in optional if overlay.has(part.partition("=")[0]))),
         f"{overlay.name}.full.dtb")


def vendor_parameters(overlay):
    return {name.partition(",")[2].replace("-", "_") for name, _ in overlay.binding if "," in name}


def check_boards(overlays):
    def values(name, wanted):
        return [node.cell(wanted) for overlay in overlays if overlay.name == name
                for _, node in overlay.tree.walk() if wanted in node.properties]

    tap.same("the light of DFRobot's V1.1 takes 10 mA",
             values("dfrobot-v1-1", "led-max-microamp"), [10000])
    tap.same("the plate's five keys have no debounce interval, which would press them at load",
             values("adafruit-plate", "debounce-interval"), [0] * 5)
    tap.same("no overlay asks for an SPI mode that SPI1 lacks",
             [key for overlay in overlays for key in overlay.plain if "spi-cpha" in key], [])


def check_manual(overlays):
    """The manual's lines give each module the V0 of its maker, and always state the supply."""
    for module, supply_mv, contrast, power, follower in MAKERS:
        wanted = FOLLOWER_GAINS[follower & 7] * ((power & 3) * 16 + (contrast & 15) + 36)
        found = re.findall(rf"# {module}\b.*\n *dtoverlay=\S*vdd_microvolt={supply_mv}000"
                           r"\S*,contrast=(\d+)", MODULE_PAGES)
        tap.same(f"the manual has its maker's contrast for the {module} on {supply_mv} mV",
                 [USUAL_GAINS[supply_mv] * (int(value) + 36) for value in found], [wanted])

    names = "|".join(overlay.name for overlay in overlays if overlay.has("vdd_microvolt"))
    commands = re.findall(rf"(?:dtoverlay=auxlcd-|--chip )(?:{names})\b[^`\n]*",
                          MANUAL + MODULE_PAGES)
    tap.same("the manual's commands state the supply where it matters",
             (bool(commands), [command for command in commands
                               if not re.search("vdd_microvolt=|--supply ", command)]), (True, []))


def main():
    overlays = [Overlay(blob) for blob in sorted(Path().glob("auxlcd-*.dtbo"))]

    for row in ROWS:
        found = [overlay for overlay in overlays if is_default(overlay, row)]
        tap.same(f"{row.compatible} on {row.bus} has an overlay, with the usual wiring",
                 len(found), 1)
        for overlay in found:
            tap.same(f"auxlcd-{overlay.name}: each vendor property is a parameter",
                     vendor_parameters(overlay) - overlay.parameters, set())
    for name, (path, parameters) in RELEASED.items():
        overlay = next(overlay for overlay in overlays if overlay.name == name)
        tap.same(f"auxlcd-{name} keeps its node and its parameters",
                 (overlay.path, set(parameters.split()) - overlay.parameters), (path, set()))
    for overlay in overlays:
        check_overlay(overlay)
    check_boards(overlays)
    check_manual(overlays)
    tap.finish()


if __name__ == "__main__":
    main()
