#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""tree.py BLOB FOLDER

A device tree that can be edited. As a program, it lays a blob out in files, as the
kernel does in /sys/firmware/devicetree/base.
"""

from __future__ import annotations

import struct
import sys
from collections.abc import Iterator
from pathlib import Path

import libfdt


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def string(text: str) -> bytes:
    return text.encode() + b"\0"


class Node:
    def __init__(self, fdt: libfdt.Fdt, offset: int = 0) -> None:
        self.name: str = fdt.get_name(offset)
        self.properties: dict[str, bytes] = {}
        self.children: list[Node] = []
        at = fdt.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            found = fdt.get_property_by_offset(at)
            self.properties[found.name] = bytes(found)
            at = fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = fdt.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            self.children.append(Node(fdt, at))
            at = fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)

    def child(self, name: str) -> Node | None:
        return next((node for node in self.children if node.name == name), None)

    def at(self, path: str) -> Node:
        node = self
        for name in filter(None, path.split("/")):
            below = node.child(name)
            if not below:
                raise LookupError(f"there is no node {path}")
            node = below
        return node

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        """This node and all below it, with their paths. The root's is empty."""
        yield path, self
        for node in self.children:
            yield from node.walk(f"{path}/{node.name}")

    def text(self, name: str) -> str:
        return self.properties[name][:-1].decode()

    def cell(self, name: str, offset: int = 0) -> int:
        return int.from_bytes(self.properties[name][offset:offset + 4], "big")

    def set_cell(self, name: str, offset: int, value: int) -> None:
        """A property that is absent or too short is filled up with zeros."""
        data = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = data[:offset] + cells(value) + data[offset + 4:]

    def phandles(self) -> dict[int, Node]:
        return {n.cell("phandle"): n for _, n in self.walk() if "phandle" in n.properties}

    def write(self, out: libfdt.FdtSw) -> None:
        with out.add_node(self.name):
            for name, value in self.properties.items():
                out.property(name, value)
            for node in self.children:
                node.write(out)


def load(path: str | Path) -> Node:
    return Node(libfdt.Fdt(Path(path).read_bytes()))


def save(root: Node, path: str | Path) -> None:
    out = libfdt.FdtSw(1 << 18)
    out.finish_reservemap()
    root.write(out)
    Path(path).write_bytes(out.as_fdt().as_bytearray())


def unfold(root: Node, folder: str | Path) -> None:
    for path, node in root.walk():
        place = Path(f"{folder}{path}")
        place.mkdir(parents=True)
        (place / "name").write_bytes(string(node.name.partition("@")[0]))
        for name, value in node.properties.items():
            # The kernel renames one of a property and a child that share a name.
            if not node.child(name):
                (place / name).write_bytes(value)


if __name__ == "__main__":
    unfold(load(sys.argv[1]), sys.argv[2])
