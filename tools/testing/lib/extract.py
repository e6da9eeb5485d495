#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Take the commands and the pictures of the glass out of pages of the manual.

extract.py steps FOLDER PAGE...
    Write a file for each step, in the pages' order, for guest.sh to carry out.
extract.py commands PAGE TITLE N
    Print the Nth block of commands, from 1, of the section with that title.

These parts of a page count, at the left margin. Other blocks are only for the reader.

.. code-block:: sh          Commands, which must succeed.
.. code-block:: console     A command after "$ " and lines of its dialogue, which a terminal
                            must show in that order. With no "$ ", the last dialogue goes on.
.. code-block:: text        With ":class: glass", a framed picture of the glass. One with
                            a second class is not compared.
.. test: COMMANDS           What the text around it describes, as commands.
.. answers: LINE|LINE...    What the reader types in the next dialogue.
.. shape: CHARACTER HEX     The dots that a character stands for in later pictures. Any
                            other that is not ASCII may be the ROM's, or a glyph with some dots.
"""

import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

PART = re.compile(r"^(?P<title>\S.*)\n[=-]{3,}$"
                  r"|^\.\. (?P<note>test|answers|shape): (?P<words>.*)$"
                  r"|^\.\. code-block:: (?P<language>\w+)\n(?P<glass> +:class: glass\n)?"
                  r"(?P<body>(?:\n| +.*\n)*)", re.M)


def extract_parts(page: Path) -> Iterator[tuple[str, int, str, str]]:
    """The title, line number, kind and text of each part that counts."""
    source = page.read_text(encoding="utf-8")
    title = ""
    for part in PART.finditer(source):
        line = source.count("\n", 0, part.start()) + 1
        if part["title"]:
            title = part["title"]
        elif part["note"]:
            yield title, line, part["note"], part["words"]
        elif part["glass"] or part["language"] in ("sh", "console"):
            kind = "glass" if part["glass"] else part["language"]
            yield title, line, kind, textwrap.dedent(part["body"]).strip("\n")


def extract_pattern(frame: str, shapes: dict[str, str]) -> str:
    """A regular expression for the glass as guest.sh reads it: each row ends in a bar, and
    a cell that shows a glyph is its dots between < and >."""
    def cell(character: str) -> str:
        if character in shapes:
            return f"<{shapes[character]}>"
        if character == "°":
            # The ROM has one shape for both, which the simulator names as the kana mark.
            return "ﾟ"
        if character.isascii():
            return re.sub(r"[][\\.^$*+?(){}|]", r"\\\g<0>", character)
        return f"({character}|<0*[1-9a-f][0-9a-f]*>)"

    rows = re.findall(r"^│(.*)│$", frame, re.M)
    return "".join("".join(map(cell, row)) + r"\|" for row in rows)


def extract_steps(folder: Path, pages: list[Path]) -> None:
    """The first line of each file says where the step comes from."""
    shapes: dict[str, str] = {}
    for number, page in enumerate(pages):
        for title, line, kind, text in extract_parts(page):
            if kind == "shape":
                character, dots = text.split()
                shapes[character] = dots
                continue
            if kind == "glass":
                text = extract_pattern(text, shapes)
            step = folder / f"{number}-{line:04}.{kind}"
            step.write_text(f"# {page.name}:{line}: {title}\n{text}\n", encoding="utf-8")


def extract_commands(page: Path, wanted: str, number: int) -> None:
    blocks = [text for title, _, kind, text in extract_parts(page)
              if title == wanted and kind == "sh"]
    if not 1 <= number <= len(blocks):
        sys.exit(f"error: {page} has no block {number} under '{wanted}': was it rewritten?")
    print(blocks[number - 1])


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["steps", folder, *pages] if pages:
            extract_steps(Path(folder), [Path(page) for page in pages])
        case ["commands", page, title, number] if number.isdigit():
            extract_commands(Path(page), title, int(number))
        case _:
            sys.exit(__doc__)
