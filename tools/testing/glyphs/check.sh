#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh host: lcdctl finds a glyph in the programs and lists that people bring.
# check.sh guest [SEED COUNT]: it reads COUNT random lists as the driver does. With a seed,
# AddressSanitizer is on for those too.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"

bell=040e0e0e1f000400

programs() {
	local file

	for file in "$HERE"/programs/*; do
		ok "the glyph in ${file##*/}" prints $bell lcdctl glyph --hex "$file"
		sed 's/$/\r/' "$file" | iconv -t UTF-16 >windows
		ok "the same from Windows" prints $bell lcdctl glyph --hex windows
	done
	ok "a line of code in place of a file" prints 04040a0a11110e00 \
		lcdctl glyph --hex 'lcd.createChar(0, [4,4,10,10,17,17,14]);'
	ok "a missing file is not taken for code" fails 1 'cannot read' \
		lcdctl glyph -x 'a (1), b.ino'
}

# Each line: the glyph if it is not the bell, and after | the text, as printf's %b takes it.
readings() {
	local wanted text

	while IFS='|' read -r wanted text; do
		printf %b "$text" >input
		ok "reads: $text" prints "${wanted:-$bell}" lcdctl glyph --hex input
	done <<'END'
04040a0a11110e00|lcd.createChar(0, [4,4,10,10,17,17,14]);
|display.NewCharacter([4, 14, 14, 14, 31, 0, 4], 3)
|lcd.custom_char(1, bytearray([0x04,0x0E,0x0E,0x0E,0x1F,0x00,0x04,0x00]))
|lcd.custom_char(1, b"\\x04\\x0e\\x0e\\x0e\\x1f\\x00\\x04\\x00")
|lcd.lcd_load_custom_chars([\n [ 0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0, 4, 0 ],\n])
|lcd.begin(16, 2); byte bell[8] = {4, 14, 14, 14, 31, 0, 4}; lcd.createChar(0, bell);
|#define BELL { 0x4, 0xe, 0xe, 0xe, \\\n 0x1f, 0x0, 0x4 }
|const BELL: [u8; 8] = [4, 14, 14, 14, 31, 0, 4, 0];
|val bell = byteArrayOf(4, 14, 14, 14, 31, 0, 4, 0)
|def bell():\n return (4, 14, 14, 14, 31, 0, 4, 0)
|bell := [8]byte{4, 14, 14, 14, 31, 0, 4, 0}
|{"slot": 1, "rows": ["00100", "01110", "01110", "01110", "11111", "00000", "00100"]}
|- position: 0\n  data: [4, 14, 14, 14, 31, 0, 4, 0]
|data:\n- 4\n- 14\n- 14\n- 14\n- 31\n- 0\n- 4\n- position: 1
|a = {4,14,14,14,31,0,4}\nb = {0x4,0xe,0xe,0xe,0x1f,0x0,0x4,0x0}
|B00100, B01110, B01110, B01110, B11111, B00000, B00100 };
|byte bell[] = { 4, 14, 14, 14, 31, 0, 4
|04 0e 0e 0e 1f 00 04 00 ; a bell (version 2)
|04;0e;0e;0e;1f;00;04;00
|byte[] bell = new byte[] {(byte) 0x04, (byte) 0x0e, 14, 14, 31, 0, 4};
|\xef\xbb\xbf- 4\n- 14\n- 14\n- 14\n- 31\n- 0\n- 4
|glyphs:\n  - [4, 14, 14, 14, 31, 0, 4]
|int lcdPins[] = {12, 11, 10, 5, 4, 3, 2};\nbyte bell[8] = {4, 14, 14, 14, 31, 0, 4};
000a1f1f0e090d00|heart = b"\\0\\n\\x1f\\37\\16\\t\\r\\0"
|glyph1 = 040e0e0e1f000400
|..*..\n.***.\n.***.\n.***.\n*****\n.....\n..*..
1f11111111111f00|***** ; row 0\n*...*\n*...*\n*...*\n*...*\n*...*\n*****
0e1111111111110e|{14,17,17,17,17,17,17,14}
1410101017171714|0x14,0x10,0x10,0x10,0x17,0x17,0x17,0x14
1410101017171714|1410101017171714
1010141404041010|10 10 14 14 04 04 10 10
END
}

# Each line: a part of the message, and after | the text.
refusals() {
	local part text

	while IFS='|' read -r part text; do
		printf %b "$text" >input
		ok "refuses: $text" fails 1 "$part" lcdctl glyph --hex input
	done <<'END'
for decimal, put them in braces: { 14, 17, ... }; for hex, write 0x14|14,10,10,10,17,17,17,14
decimal or hex|14 10 10 10 17 17 17 14
decimal or hex|14\n10\n10\n10\n17\n17\n17
decimal or hex|0x04, 14, 14, 14, B11111, 0x00, 0x04
put decimal rows in braces|4,14,14,14,31,0,4
'B100' is not a row|B100 0e 0e 0e 1f 00 04
'0x000e' is not a row|04 0x000e 0e 0e 1f 00 04
has no array of 7 or 8 rows|LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);
has no array of 7 or 8 rows|bell = [0] + [4, 14, 14, 14, 31, 0, 4]
has no array of 7 or 8 rows|lcd.createChar(0, 4, 14, 14, 14, 31, 0, 4)
8: 'or' is not a row|- 4\n- 14\n- 14\n- 14\n- 31\n- 0\n- 4\n- 0 or 31
'-' is not a row|{4, 14, 14, 14, 31 - 4, 0, 4}
2: 'B0111O' is not a row|int pins[] = {2, 3, 4, 5};\nbyte b[] = {B00100, B0111O, B01110, 14, 31, 0, 4};
(unreadable)      line 2: '41' has more than 5 dots|a = [4,14,14,14,31,0,4]\nb = [4,14,14,14,41,0,4]
(unreadable)      line 1: a glyph needs|a = {B00100,B01110,B01110,B01110,B11111}; b = {4,14,14,14,31,0,4};
2: this has both # and *|#####\n#***#\n#***#\n#***#\n#***#\n#***#\n#####
END
}

choices() {
	printf '%b\n' 'byte bell[] = {4, 14, 14, 14, 31, 0, 4};' 'byte bars[] = {' \
		'\t1, 1, 1, 1, 1, 1, 1, 1, // \e[2J' '\t3, 3, 3, 3, 3, 3, 3, 3,' '};' >several
	run lcdctl glyph --hex several
	ok "several glyphs are listed for a choice" same "$status:$out:$errors" "1::\
lcdctl: several has 3 glyphs; to choose one, give its 16 digits in place of the file:
  $bell  line 1: byte bell[] = {4, 14, 14, 14, 31, 0, 4};
  0101010101010101  line 3: 1, 1, 1, 1, 1, 1, 1, 1, // \\x1b[2J
  0303030303030303  line 4: 3, 3, 3, 3, 3, 3, 3, 3,"
	ok "and the choice is taken" prints 0303030303030303 lcdctl glyph --hex 0303030303030303
}

need python3
if [[ ${1:-} == guest && ! ${2:-} ]]; then
	use_lcdctl quick
else
	use_lcdctl sanitized
fi
if [[ ${1:-} == guest ]]; then
	"$HERE/cases.py" "${2:-1}" "${3:-700}" >cases
	in_guest -k 6.12 -d "$HERE/guest.dtsi" -f cases:/cases "$HERE/guest.sh"
	exit
fi

programs
readings
refusals
choices
