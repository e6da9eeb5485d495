#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""pins.py BLOB...

lcdctl overlay --install must refuse exactly the buses and GPIO lines of each tree that
would give a pin two users, and name the other user. The answers are worked out here from
the blob, as the kernel's drivers would, with none of lcdctl's code or output.
"""

import re
import shutil
import struct
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import tap
from tree import load, string, unfold

OPTIONS = ["--rs", "--rw", "--light", "--reset", *["--enable"] * 2, *["--data"] * 8]
REFUSED, WOULD_ASK = 2, 1


def words(data):
    return list(struct.unpack(f">{len(data) // 4}I", data))


def strings(node, name):
    return node.properties.get(name, b"").decode().split("\0")[:-1]


def is_on(node):
    return strings(node, "status") in ([], ["okay"], ["ok"])


class Board:
    """A pin is known by the name that a user would write for it."""

    def __init__(self, blob):
        self.root = load(blob)
        self.nodes = dict(self.root.walk())
        self.paths = {node.cell("phandle"): path for path, node in self.nodes.items()
                      if "phandle" in node.properties}
        self.lines = {}  # for each of the SoC's GPIO controllers, its lines' names
        self.pi = None
        aliases = self.root.child("aliases")
        numbers = {aliases.text(name): name[4:] for name in aliases.properties
                   if name.startswith("gpio")} if aliases else {}

        for path, node in self.nodes.items():
            kind = " ".join(strings(node, "compatible"))
            if re.search("rockchip,.*gpio-bank", kind):
                # Without an alias, the kernel counts the banks in the blob's order.
                bank = numbers.get(path, len(self.lines))
                self.lines[path] = [f"GPIO{bank}_{a}{n}" for a in "ABCD" for n in range(8)]
            elif re.search("(allwinner|nextthing),.*-pinctrl", kind):
                banks = "LMN" if "-r-" in kind else "ABCDEFGHI"
                self.lines[path] = [f"P{bank}{n}" for bank in banks for n in range(32)]
            elif re.search(r"brcm,bcm2\d+-gpio", kind):
                self.lines[path] = [f"GPIO {n}" for n in range(58)]
                self.pi = path

    def group(self, path):
        pins = set()
        for _, node in self.nodes[path].walk():
            cells = words(node.properties.get("rockchip,pins", b""))
            pins |= {f"GPIO{bank}_{'ABCD'[n // 8]}{n % 8}"
                     for bank, n in zip(cells[::4], cells[1::4])}
            pins |= {f"GPIO {n}" for n in words(node.properties.get("brcm,pins", b""))}
            pins |= {f"GPIO {name[4:]}" if name[0] == "g" else name
                     for name in strings(node, "pins") if re.fullmatch(r"(P[A-N]|gpio)\d+", name)}
        return pins

    def listed(self, cells, size_name, provider=None):
        while cells:
            controller = provider or self.paths.get(cells.pop(0))
            if controller:
                size = self.nodes[controller].cell(size_name)
                if controller in self.lines:
                    yield self.lines[controller][cells[0] * 32 + cells[1] if size == 3 else cells[0]]
                del cells[:size]

    def groups_of(self, path):
        return [self.paths[phandle] for name, data in self.nodes[path].properties.items()
                if re.fullmatch(r"pinctrl-\d+", name) for phandle in words(data)]

    def users(self, path="", interrupt_parent=None, found=None):
        """For each pin, the enabled nodes that use it"""
        node, found = self.nodes[path], defaultdict(set) if found is None else found
        if not is_on(node) or path.startswith(("/__", "/aliases")):
            return found
        if "interrupt-parent" in node.properties:
            interrupt_parent = self.paths[node.cell("interrupt-parent")]

        pins = {pin for group in self.groups_of(path) for pin in self.group(group)}
        for name, data in node.properties.items():
            if re.fullmatch(r"(.*-)?gpios?", name):
                hogged = path.rpartition("/")[0] if "gpio-hog" in node.properties else None
                pins.update(self.listed(words(data), "#gpio-cells", hogged))
            elif name == "interrupts-extended":
                pins.update(self.listed(words(data), "#interrupt-cells"))
            elif name == "interrupts" and interrupt_parent in self.lines:
                pins.update(self.listed(words(data), "#interrupt-cells", interrupt_parent))
        for pin in pins:
            found[pin].add(path)
        for child in node.children:
            self.users(f"{path}/{child.name}",
                       path if "#interrupt-cells" in node.properties else interrupt_parent, found)
        return found


def install(*arguments):
    """The status, the user that is named for each pin, and the groups that are offered"""
    done = subprocess.run(["lcdctl", "overlay", "--root", "machine", "--install", *arguments],
                          capture_output=True, check=False, text=True, stdin=subprocess.DEVNULL)
    if done.returncode == WOULD_ASK and "add --yes" not in done.stderr:
        return done.stderr, {}, []
    return (done.returncode,
            dict(re.findall(r"needs (.*), which (?:\S+ \()?(/[^ )]*)\)? uses", done.stderr)),
            re.findall(r"^  --pinctrl (\S+)", done.stderr, re.M))


def fault(status, named, clashes):
    right = (status == (REFUSED if clashes else WOULD_ASK) and named.keys() == clashes.keys()
             and all(user in clashes[pin] for pin, user in named.items()))
    return [] if right else [(status, named, clashes)]


def display_on(bus):
    if "spi" in bus.rpartition("/")[2]:
        return ["us2066", "--cs", "15", "--bus", bus]
    return ["i2c", "--bus", bus]


def check_bus(board, before, bus):
    """Returns the faults, and the arguments with which the bus can be switched on, or None."""
    node = board.nodes[bus]
    status, named, offered = install(*display_on(bus))
    if strings(node, "status") == ["reserved"]:
        return [] if status == REFUSED else [(bus, status)], None

    was = node.properties["status"]
    node.properties["status"] = string("okay")
    clashes = {pin: before[pin] for pin, users in board.users().items()
               if pin in before and users != before[pin]}
    node.properties["status"] = was
    faults = fault(status, named, clashes)
    if not clashes:
        return faults, display_on(bus)

    # All that is offered is free. On offer is at least each free group of the same function.
    symbols = board.root.child("__symbols__")
    offered = [name if name[0] == "/" else symbols.text(name) for name in offered]
    faults += [group for group in offered if board.group(group) & before.keys()]
    for own in board.groups_of(bus):
        folder = own.rpartition("/")[0]
        for other in board.nodes[folder].children:
            path = f"{folder}/{other.name}"
            alike = strings(other, "function") == strings(board.nodes[own], "function")
            if (alike and folder != board.pi and path not in offered
                    and not board.group(path) & before.keys()):
                faults.append(f"{path} is not offered")
    moved = offered and "spi" not in bus and not node.children
    return faults, display_on(bus) + ["--pinctrl", offered[0]] if moved else None


def check_lines(board, before):
    """Returns the faults and the free lines. Each command tries as many lines as it can."""
    names = [name for lines in board.lines.values() for name in lines]
    if board.pi and "compute-module" not in " ".join(strings(board.root, "compatible")):
        names = names[:28]
    # The header's pins that a Pi's pin controller merely presets are free as GPIO lines.
    used = {pin: before[pin] - ({board.pi} if index < 28 else set())
            for index, pin in enumerate(names) if pin in before}
    used = {pin: users for pin, users in used.items() if users}

    faults = []
    for first in range(0, len(names), len(OPTIONS)):
        pins = names[min(first, len(names) - len(OPTIONS)):][:len(OPTIONS)]
        given = defaultdict(list)
        for option, pin in zip(OPTIONS, pins):
            given[option].append(pin.replace(" ", ""))
        status, named, _ = install("hd44780", "--size", "40x4",
                                   *[f"{option}={','.join(its)}" for option, its in given.items()])
        faults += fault(status, named, {pin: used[pin] for pin in pins if pin in used})
    return faults, [pin.replace(" ", "") for pin in names if pin not in used]


def check_installed(blob, board, before, arguments):
    """What was really installed applies, takes pins, and gives none of them a second user."""
    shutil.rmtree("machine/boot")
    Path("machine/boot").mkdir()
    Path("machine/boot/armbianEnv.txt").touch()
    if install(*arguments, "--yes")[0]:
        return [f"{arguments} is not installed"]
    names = Path("machine/boot/armbianEnv.txt").read_text().partition("=")[2].split()
    subprocess.run(["fdtoverlay", "-i", blob, "-o", "booted.dtb",
                    *[f"machine/boot/overlay-user/{name}.dtbo" for name in names]], check=True)
    after = Board("booted.dtb").users()
    if arguments[0] == "hd44780" and sum(any(user.startswith("/display-") and user not in board.nodes
                                             for user in users) for users in after.values()) != 6:
        return ["the display does not have its six lines"]
    return [(arguments, pin, users) for pin, users in after.items()
            if users - before.get(pin, set()) and before.get(pin, set()) - {board.pi}]


def check(blob):
    board = Board(blob)
    before = board.users()
    shutil.rmtree("machine", ignore_errors=True)
    unfold(board.root, "machine/sys/firmware/devicetree/base")
    Path("machine/boot").mkdir()
    Path("machine/boot/armbianEnv.txt").touch()

    buses = [path for path, node in board.nodes.items()
             if re.match("(i2c|spi)@", node.name) and not is_on(node)
             and node.properties.get("#size-cells") == bytes(4)]
    faults, possible = [], []
    for bus in buses:
        found, arguments = check_bus(board, before, bus)
        faults += [(bus, found)] if found else []
        possible += [arguments] if arguments else []
    found, free = check_lines(board, before) if board.lines else ([], [])
    faults += found

    if possible:
        faults += check_installed(blob, board, before, max(possible, key=len))
    if len(free) >= 6:
        faults += check_installed(blob, board, before, [
            "hd44780", "--rs", free[0], "--enable", free[-1], "--data", ",".join(free[1:5])])
    skip = "" if buses or board.lines else " # SKIP its tree has no bus and no header yet"
    tap.same(f"{Path(blob).stem}: {len(buses)} buses that are off, {len(before)} pins in use{skip}",
             faults, [])


for each in sys.argv[1:]:
    check(each)
tap.finish()
