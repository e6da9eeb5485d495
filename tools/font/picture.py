#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Draw the driver's font, or some text in it, as a PNG file."""

import argparse
import re
import struct
import sys
import zlib
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2] / "drivers/auxdisplay/auxlcd/text"
SHEETS = ("font-5x8.h", "font-symbols.h")
COLUMNS = 38
WIDTH, HEIGHT = 5, 8
GLASS, CLEAR, DARK = range(3)
PALETTE = bytes.fromhex("c4d68a b8cb7e 1c2814")

SAMPLES = [
    "Łódź 21°C ▁▂▃▄▅▆▇█ 5€ ✓ ██▌",
    "Příliš žluťoučký kůň, Şarkı, Țară",
    "Ça coûte, Größe, Blåbær, CANCIÓN",
    "Съешь ещё булок, Їжак, Ґанок, Љубав",
    "Καλημέρα κόσμε, Ώρα, ｺﾝﾆﾁﾊ",
    "▶ 2:41 🔊 🔁  ⛅ 🌡18° 💧64%  🔋 📶",
]

Shapes = dict[str, list[str]]   # a character's rows, each five of X and _
Line = tuple[str, bool]         # some text, and whether it is a title

WIDE_STRING = r'L"((?:[^"\\]|\\.)*)"'


def unescape(literal: str) -> str:
    """The characters of a C string literal."""
    return re.sub(r"\\x([0-9a-f]+)|\\(.)",
                  lambda m: m[2] or chr(int(m[1], 16)), literal)


def read_font() -> tuple[Shapes, dict[str, str]]:
    """The shapes by character, and the characters of each section by its title."""
    sources = [(SOURCE / name).read_text(encoding="utf-8") for name in SHEETS]
    tables = "".join(source.partition("[] = {")[2].partition("};")[0] for source in sources)
    parts = re.split(r"/\* (.*) \*/", tables)
    shapes: Shapes = {}
    sections: dict[str, str] = {}
    for title, sheets in zip(parts[1::2], parts[2::2]):
        sections[title] = ""
        for literal, art in re.findall(WIDE_STRING + r", \{(.*?)\} \},", sheets, re.S):
            chars, dots = unescape(literal), re.findall(r"[X_]{5}", art)
            if len(dots) != HEIGHT * len(chars):
                sys.exit(f"error: the sheet '{chars}' does not have {HEIGHT} full rows")
            shapes.update((ch, dots[i::len(chars)]) for i, ch in enumerate(chars))
            sections[title] += chars
    return shapes, sections


def add_lookalikes(shapes: Shapes) -> None:
    source = (SOURCE / "fallback.c").read_text(encoding="utf-8")
    table = source.partition("lookalikes[] =")[2].partition('";\n')[0] + '"'
    for group in unescape("".join(re.findall(WIDE_STRING, table))).split():
        shape = next(shapes[ch] for ch in group if ch in shapes)
        for ch in group:
            shapes.setdefault(ch, shape)


def wrap(text: str, is_title: bool = False) -> list[Line]:
    return [(text[i:i + COLUMNS], is_title) for i in range(0, len(text), COLUMNS)]


def draw(lines: list[Line], shapes: Shapes, scale: int) -> list[bytes]:
    """Rows of pixels. A title is small print on the bare glass; the rest is in cells."""
    pixels: list[bytes] = []
    for text, is_title in lines:
        pitch, dot = (scale // 2, scale // 2) if is_title else (scale, scale - 1)
        band = [bytearray((COLUMNS * (WIDTH + 1) + 3) * scale)
                for _ in range((HEIGHT + 2) * pitch)]
        for column, ch in enumerate(text):
            for y, row in enumerate(shapes[ch]):
                for x, mark in enumerate(row):
                    colour = DARK if mark == "X" else GLASS if is_title else CLEAR
                    left = 2 * scale + (column * (WIDTH + 1) + x) * pitch
                    for line in band[(y + 1) * pitch:][:dot]:
                        line[left:left + dot] = [colour] * dot
        pixels += [bytes(len(band[0]))] * (2 * scale if is_title else 0)
        pixels += map(bytes, band)
    return pixels + [bytes(len(pixels[0]))] * scale


def png(pixels: list[bytes]) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return (struct.pack(">I", len(data)) + kind + data +
                struct.pack(">I", zlib.crc32(kind + data)))

    header = struct.pack(">IIBBBBB", len(pixels[0]), len(pixels), 8, 3, 0, 0, 0)
    data = zlib.compress(b"".join(b"\0" + row for row in pixels), 9)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"PLTE", PALETTE) +
            chunk(b"IDAT", data) + chunk(b"IEND", b""))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="the picture to write")
    parser.add_argument("text", nargs="*", help="lines to draw in place of the whole font")
    parser.add_argument("--scale", type=int, default=4, choices=range(2, 17), metavar="2..16",
                        help="pixels to a dot (4)")
    args = parser.parse_args()

    shapes, sections = read_font()
    add_lookalikes(shapes)
    missing = sorted(set("".join(args.text)) - set(shapes))
    if missing:
        parser.error("the font's sheets have no drawing of " + ", ".join(f"U+{ord(ch):04X}" for ch in missing))

    lines: list[Line] = []
    if not args.text:
        for title, chars in sections.items():
            # Symbols run together unless they stand apart, and their sections have room.
            lines += [(title, True)] + wrap(" ".join(chars) if 2 * len(chars) <= COLUMNS else chars)
        lines.append(("Samples, with the letters that share a shape above", True))
    for text in args.text or SAMPLES:
        lines += wrap(text or " ")

    try:
        args.file.write_bytes(png(draw(lines, shapes, args.scale)))
    except OSError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
