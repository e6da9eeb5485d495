#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""cases.py SEED COUNT: lists of rows in random forms, and lcdctl's reading of each.

For each list that lcdctl takes it prints a line: the 16 digits, a blank, and the list as
printf's %b takes it. guest.sh then gives the same lists to the driver.
"""

import random
import subprocess
import sys

FORMS = ["{:d}", "{:02d}", "{:02x}", "{:02X}", "0x{:x}", "0x{:02x}", "0X{:04X}", "B{:05b}",
         "0b{:05b}", "0b{:08b}", "B{:b}", "0b{:b}", "{:05b}"]
# Rows from 10 to 19 in either base are the ones that can be read in two ways.
VALUES = [range(32), range(10, 20), range(0x10, 0x1a), range(2, 6), range(40)]
FRAMES = ["%s", "%s", "%s\n", "{%s}", "{%s}", "{ %s };\n", "{%s,}"]


def random_list():
    values = random.choice(VALUES)
    words = []
    usual, rare = random.choices(FORMS, k=2)
    for _ in range(random.choice([7, 8, 8, 8])):
        words.append((rare if random.random() < 0.15 else usual).format(random.choice(values)))
    return random.choice(FRAMES) % random.choice([",", ", ", " ", ",\n", "\t", ""]).join(words)


def main():
    random.seed(int(sys.argv[1]))
    for _ in range(int(sys.argv[2])):
        text = random_list()
        read = subprocess.run(["lcdctl", "glyph", "--hex", "-"], input=text, text=True,
                              capture_output=True, check=False)
        if read.returncode not in (0, 1):
            sys.exit(f"lcdctl ended with {read.returncode} on {text!r}: {read.stderr}")
        if read.returncode == 0:
            print(read.stdout.strip(), text.replace("\n", "\\n").replace("\t", "\\t"))


main()
