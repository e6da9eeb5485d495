#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""firmware.py BASE.dtb OUT.dtb OVERLAY.dtbo[,NAME[=VALUE]]...

Apply overlays as a Raspberry Pi's firmware does for dtoverlay= lines. Debian has
no program that knows their parameters. This one knows the forms that our overlays
use, and fails on any other.
"""

import re
import struct
import sys

from tree import Node, load, save, string

TRUTH = {"on": 1, "off": 0}


def shift_references(node: Node, fixups: Node, shift: int) -> None:
    for name, offsets in fixups.properties.items():
        for (offset,) in struct.iter_unpack(">I", offsets):
            node.set_cell(name, offset, node.cell(name, offset) + shift)
    for below in fixups.children:
        shift_references(node.at(below.name), below, shift)


def link(base: Node, overlay: Node) -> None:
    """Move the overlay's phandles above the base's, and fill in the base's labels."""
    shift = max(base.phandles())
    for phandle, node in overlay.phandles().items():
        node.set_cell("phandle", 0, phandle + shift)
    if local := overlay.child("__local_fixups__"):
        shift_references(overlay, local, shift)

    if not (fixups := overlay.child("__fixups__")):
        return
    symbols = base.at("__symbols__")
    for label in fixups.properties:
        if label not in symbols.properties:
            raise LookupError(f"the tree has no label {label}")
        phandle = base.at(symbols.text(label)).cell("phandle")
        for place in fixups.text(label).split("\0"):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)


def number(value: str) -> int:
    return TRUTH[value] if value in TRUTH else int(value, 0)


def look_up(table: str, key: str) -> str:
    """In "0=a,1,=b", 0 becomes a, 1 stays as it is, and anything else becomes b."""
    entries = {entry.split("=")[0]: entry.split("=")[-1] for entry in table.split(",")}
    if key not in entries and "" not in entries:
        raise LookupError(f"{key} is not in the table {table}")
    return entries.get(key) or entries[""]


def override(node: Node, form: str, value: str) -> None:
    parts = re.fullmatch(r"([\w,-]+)(:(\d+)|\?)?(?:=(.+)|\{(.+)\})?", form)
    if not parts:
        raise LookupError(f"the form {form} is not known")
    name, kind, offset, fixed, table = parts.groups()
    value = look_up(table, value) if table else fixed or value
    if name == "name":
        node.name = value
    elif not kind:
        node.properties[name] = string(value)
    elif kind == "?" and number(value):
        node.properties[name] = b""
    elif kind == "?":
        node.properties.pop(name, None)
    else:
        node.set_cell(name, int(offset), number(value))
        if name == "reg":
            node.name = re.sub("@.*", f"@{number(value):x}", node.name)


def switch_fragments(overlay: Node, form: str, value: str) -> None:
    """+N wakes fragment N, =N does so if the value is true, and !N if it is false."""
    if not re.fullmatch(r"([+=!]\d+)+", form):
        raise LookupError(f"the form {form} is not known")
    for how, fragment in re.findall(r"([+=!])(\d+)", form):
        awake = how == "+" or bool(number(value)) == (how == "=")
        payload = overlay.at(f"fragment@{fragment}").children[0]
        payload.name = "__overlay__" if awake else "__dormant__"


def set_parameter(overlay: Node, name: str, value: str) -> None:
    data = overlay.at("__overrides__").properties.get(name)
    if not data:
        raise LookupError(f"there is no parameter {name}")
    for cell, form in re.findall(rb"(....)([^\0]+)\0", data, re.DOTALL):
        if phandle := int.from_bytes(cell, "big"):
            override(overlay.phandles()[phandle], form.decode(), value)
        else:
            switch_fragments(overlay, form.decode(), value)


def target(base: Node, fragment: Node) -> tuple[str, Node]:
    if "target-path" not in fragment.properties:
        node = base.phandles()[fragment.cell("target")]
        return next(found for found in base.walk() if found[1] is node)
    path = fragment.text("target-path")
    if not path.startswith("/"):
        path = base.at("aliases").text(path)
    return path.rstrip("/"), base.at(path)


def merge(node: Node, other: Node, top: bool = True) -> None:
    for name, value in other.properties.items():
        if not (top and name == "phandle"):
            node.properties[name] = value
    for below in other.children:
        if present := node.child(below.name):
            merge(present, below, top=False)
        else:
            node.children.append(below)


def rebase_aliases(base: Node, overlay: Node, aliases: Node) -> None:
    """A path into a fragment becomes one below that fragment's target."""
    for name in aliases.properties:
        if parts := re.fullmatch("(/[^/]+)/__overlay__(/.*)", aliases.text(name)):
            aliases.properties[name] = string(target(base, overlay.at(parts[1]))[0] + parts[2])


def apply(base: Node, line: str) -> None:
    path, *parameters = line.split(",")
    overlay = load(path)
    link(base, overlay)
    for parameter in parameters:
        name, equals, value = parameter.partition("=")
        set_parameter(overlay, name, value if equals else "on")
    for fragment in overlay.children:
        payload = fragment.child("__overlay__")
        if payload and fragment.name.startswith("fragment@"):
            node = target(base, fragment)[1]
            if node.name == "aliases":
                rebase_aliases(base, overlay, payload)
            merge(node, payload)


def main(source: str, result: str, *lines: str) -> None:
    base = load(source)
    for line in lines:
        try:
            apply(base, line)
        except LookupError as error:
            sys.exit(f"dtoverlay={line}: {error}")
    save(base, result)


if __name__ == "__main__":
    main(*sys.argv[1:])
