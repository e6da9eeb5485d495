#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The files that the manual names exist, and its lists of controllers and ROMs are the driver's."""

import os
import re
from pathlib import Path

import tap
from catalog import ROWS, TOP

ABI = "Documentation/ABI/testing/sysfs-class-auxlcd"
PAGES = [TOP / "README.md", TOP / ABI, *sorted(TOP.glob("Documentation/**/*.rst"))]

# A path from the top of the project, anywhere in a page
FULL_PATH = (r"(?<![\w/.$}-])"
             r"(?:Documentation|drivers|dt-bindings|examples|kunit|mk|terminfo|tools|udev)/[\w,./*-]*")
# The name of a source file in backticks, with or without some of its folders
SOURCE_NAME = r"(?<=`)\w[\w,./-]*\.(?:[ch]|sh|py|dtsi?|mk|yaml|awk|ti)(?=`)"
# A name with one of these stands for many files.
PLACEHOLDER = r"NAME|VENDOR|CHECK|FILE|\*"
# The manual also names these, which belong to the kernel or to other projects.
FOREIGN = {"tools/testing/kunit/kunit.py", "drivers/auxdisplay/auxlcd/kunit", "I2C_LCD_driver.py"}

CONTROLLERS = {row.controller for row in ROWS}
ROMS = set(re.findall(r'\{ "([\w-]+)", rom_',
                      (TOP / "drivers/auxdisplay/auxlcd/text/rom.c").read_text()))
# The README also gives the other names under which two controllers are sold.
OTHER_NAMES = {"hd44780", "ssd1311"}

# Each list: its page, what it lists, the pattern of one of its items, and the items it must have
QUOTED, FIRST_COLUMN = r'"([\w-]+)"', r"^``([\w-]+)``"
LISTS = [
    ("README.md", "controllers", r"(?:^\| \[?|, )([A-Za-z]+\d+[iU]?)(?=[^|\n]*\|[^|\n]*\|[^|\n]*\|$)",
     CONTROLLERS | OTHER_NAMES),
    (ABI, "controllers", QUOTED, CONTROLLERS),
    ("Documentation/simulator.rst", "controllers", FIRST_COLUMN, CONTROLLERS | {"controller"}),
    ("Documentation/text.rst", "ROMs", FIRST_COLUMN, ROMS),
]


def project_paths() -> list[str]:
    paths = []
    for folder, folders, files in os.walk(TOP):
        folders[:] = set(folders) - {".git", "build"}
        paths += [f"/{Path(folder, name).relative_to(TOP)}" for name in folders + files]
    return paths


def missing_files(text: str, paths: list[str]) -> list[str]:
    full = {name.rstrip(".,/") for name in re.findall(FULL_PATH, text)}
    missing = {name for name in full if f"/{name}" not in paths}
    missing |= {name for name in re.findall(SOURCE_NAME, text)
                if not any(path.endswith(f"/{name}") for path in paths)}
    return sorted(name for name in missing - FOREIGN if not re.search(PLACEHOLDER, name))


def listed(text: str, item: str, wanted: set[str]) -> set[str]:
    """The items of the paragraph or table that has the most of the wanted ones"""
    blocks = [{name.lower() for name in re.findall(item, block, re.M)}
              for block in text.split("\n\n")]
    return max(blocks, key=lambda names: len(names & wanted))


def main() -> None:
    paths = project_paths()
    tap.same("a missing file is noticed",
             missing_files("``chips/none.c``, ``rom.c``, tools/none and tools/vm/.", paths),
             ["chips/none.c", "tools/none"])
    tap.same("the files that the pages name exist",
             [f"{page.relative_to(TOP)}: {name}"
              for page in PAGES for name in missing_files(page.read_text(), paths)], [])
    for page, what, item, wanted in LISTS:
        tap.same(f"{page} lists the driver's {what}",
                 sorted(listed((TOP / page).read_text(), item, wanted)), sorted(wanted))
    tap.finish()


main()
