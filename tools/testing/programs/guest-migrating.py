# SPDX-License-Identifier: GPL-2.0
#
# guest-migrating.py SIMULATOR-FOLDER: run our side of the tables in migrating.rst, in their
# order, and compare the simulated 20x4 module with what the other library's call does.

import os
import re
import sys
import textwrap

if "auxlcd_guest=1" not in open("/proc/cmdline").read().split():
    sys.exit(f"{sys.argv[0]}: this runs only in the test guest: use make test")

EFFECTS = {
    'write_string("Hello")': {"text": "Hello"},
    "crlf()": {"text": "Hello", "cursor_x": "0", "cursor_y": "1"},
    "cr()": {"cursor_x": "0", "cursor_y": "1"},
    "cursor_pos = (1, 3)": {"cursor_x": "3", "cursor_y": "1"},
    "home()": {"text": "Hello", "cursor_x": "0", "cursor_y": "0"},
    "clear()": {"text": ""},
    "create_char(1, (0, 10, 31, 31, 14, 4, 0, 0))": {"glyph1": "000a1f1f0e040000"},
    'write_string("\\x01")': {"text": "\ue001"},
    "shift_display(2)": {"text": "  \ue001"},
    "shift_display(-1)": {"text": " \ue001"},
    'cursor_mode = "line"': {"cursor": "1", "blink": "0"},
    'cursor_mode = "blink"': {"cursor": "0", "blink": "1"},
    'cursor_mode = "hide"': {"cursor": "0", "blink": "0"},
    "display_enabled = False": {"display": "0"},
    "display_enabled = True": {"display": "1"},
    "backlight_enabled = False": {"light": "0"},
    "backlight_enabled = True": {"light": "1"},
    "close(clear=True)": {"text": ""},
    'lcd_display_string("Hello", 1)': {"text": "Hello"},
    'lcd_display_string("world", 2, 3)': {"text": "Hello|   world"},
    "lcd_clear()": {"text": ""},
    "lcd_load_custom_chars([[4, 14, 31, 4, 4, 4, 4, 0]])": {"glyph0": "040e1f0404040400"},
    "lcd_write_char(0)": {"text": "\ue000"},
    "backlight(0)": {"light": "0"},
    "backlight(1)": {"light": "1"},
}


def lines(name):
    with open(f"{sys.argv[1]}/{name}", encoding="utf-8") as file:
        return file.read().splitlines()


def module():
    with open("/dev/lcd0") as display:
        os.fsync(display)
    state = dict(line.split(" ", 1) for line in lines("state"))
    state.update((f"glyph{slot}", dots) for slot, dots in enumerate(lines("cgram")))
    state["text"] = "|".join(row.rstrip() for row in lines("text")).rstrip("|")
    return state


page = open("/migrating.rst", encoding="utf-8").read()
opening = textwrap.dedent(re.search(r"code-block:: python\n((?:\n| .*\n)*)", page)[1])
calls = re.findall(r"\* - ``lcd\.(.*)``\n +- ``(.*)``", page)
if [theirs for theirs, _ in calls] != list(EFFECTS):
    sys.exit("not ok - the tables of migrating.rst have other calls than EFFECTS")

program = {}
exec(opening, program)
# The driver moves the controller's cursor only while that is shown.
program["send"]("\033[LC\033[L+")
failures = 0
for theirs, ours in calls:
    if program["device"].closed:
        exec(opening, program)
    exec(ours, program)
    state = module()
    got = {key: state[key] for key in EFFECTS[theirs]}
    print("ok" if got == EFFECTS[theirs] else "not ok", "- in place of", theirs)
    if got != EFFECTS[theirs]:
        print(f"# wanted {EFFECTS[theirs]!a}, got {got!a}")
        failures += 1
sys.exit(failures > 0)
