#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh PART: the tests of lcdctl. PART is one of these:
#
#   host    what it does with no display, under the sanitizers
#   guest   its commands and the example scripts, on simulated displays
#   safety  what it does with other people's devices, when it is cancelled, and in a container
#   chips   setup, apply and doctor, on every I2C chip of the catalog

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"

command_line() {
	local command commands option options

	ok "--version" prints "lcdctl $(<"$TOP/VERSION")" lcdctl --version
	run groff -man -ww -z "$manual"
	ok "the man page is well-formed" same "$status$errors" 0
	commands=$(lcdctl --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')
	ok "--help lists the commands" contains "$commands" overlay doctor test show glyph icon bar \
		big marquee setup save apply forget list print clear backlight contrast
	for command in $commands; do
		run lcdctl "$command" --help
		ok "$command --help" says "Usage: lcdctl $command"
		options=()
		while read -r option; do
			options+=("${option//-/\\-}")
		done < <(grep -oE -- '--[a-z-]+' <<<"$out")
		ok "the man page has $command and its options" \
			contains "$(<"$manual")" ".SS $command" "${options[@]}"
	done
	ok "a full disk is a failure" fails 1 "standard output" sh -c 'lcdctl --help >/dev/full'
	ok "an argument reaches the terminal as text" fails 2 "'\\x1b[2J\\xff'" lcdctl $'\e[2J\xff'
}

# Each line: a part of the message, and after | the arguments.
misuses() {
	local part arguments

	while IFS='|' read -r part arguments; do
		# shellcheck disable=SC2086 # a list
		ok "refused: $arguments" fails 2 "$part" lcdctl $arguments
	done <<END
command is missing|
no command 'draw'|draw
bad option '--frob'|show --frob
bad option '-z'|show -pz
--row needs a value|bar 5 --row
too many|test now
put -- before|bar -5
the value must be a number|bar 1,5
the value must be a number|bar nan
--max (0) must be above|bar --max 0 1
--row must be a number from 0 to 3|bar --row 1x 1
no big 'x'|big 1x
no icon 'wifi'|icon wifi
lock is on or off|icon lock=2
a level from 0 to 3|icon battery=4
the glyph must be a number from 0 to 15|glyph 16
--rounds must be|marquee -n 0 a
--center and --right|print --center --right a
--yes needs --chip|setup --yes
no chip 'lcd'; choose from: st7066u|setup --chip lcd
no chip 'grove' on that bus|setup --chip grove --bus spi0.0
--address 0x3f is impossible|setup --chip st7032 --address 0x3f
halve|setup --chip backpack --address 0x4e
write one in hex|setup --address 27
--size 4x20 is too large|setup --chip backpack --size 4x20
--size 20x4 is too large|setup --chip st7032 --size 2004
up to 32x1 or 16x2|setup --chip pcf2119 --size 32x2
--size is columns and rows|setup --size 20
--size is columns and rows|setup --size 20x4x
--supply is in volts|setup --supply 5000
no ROM 'a01'|setup --rom a01
END
}

# reads FORMAT: the bell, as printf makes a file of FORMAT.
reads() {
	printf '%b' "$1" | iconv -f UTF-8 -t "${2:-UTF-8}" >drawing
	prints 040e0e0e1f000400 lcdctl glyph --hex drawing
}

rejects() {
	printf '%b' "$2" >drawing
	fails 1 "drawing:$1" lcdctl glyph --hex drawing
}

drawings() {
	local bell bom=$'\xef\xbb\xbf' ending

	bell=$(<"$HERE/bell.txt")
	ok "drawing: on standard input" prints 040e0e0e1f000400 lcdctl glyph -x - <"$HERE/bell.txt"
	ok "drawing: no last newline" reads "$bell"
	ok "drawing: eight rows, and empty lines" reads "\n$bell\n.....\n\n"
	ok "drawing: a byte-order mark" reads "$bom${bell#*$'\n'}"
	for ending in '\r\n' '\r' ' \t\n' '\xc2\xa0\n' ' ; é #\n\t'; do
		ok "drawing: lines that end in $ending" reads "${bell//$'\n'/"$ending"}"
	done
	ok "drawing: spaces between dots" reads "${bell//#/ # }"
	ok "drawing: an ellipsis for three dots" reads "${bell/...../…..}"
	ok "drawing: UTF-16LE" reads "$bom${bell//$'\n'/'\r\n'}" UTF-16LE
	ok "drawing: UTF-16BE" reads "$bom$bell" UTF-16BE
	ok "drawing: UTF-16 with no mark is named" rejects "1: a NUL: is this UTF-32, or UTF-16" '#\0'
	ok "drawing: a short row" rejects "3: a row needs 5 dots, not 2" '\r\n#####\r\n#   #\r\n'
	ok "drawing: a long row" rejects "1: a row needs 5 dots, not 40" "$(printf '#%.0s' {1..40})"
	ok "drawing: another character" rejects "2: 'X' is not a dot" '.....\n..X..'
	ok "drawing: an escape" rejects "1: '\\x1b' is not a dot" '\033[H'
	ok "drawing: not UTF-8" rejects "1: this is not UTF-8" '\xdb\xdb...'
	ok "drawing: too few rows" rejects "7: a glyph needs 7 or 8 rows, not 6" "${bell%$'\n'*}"
	ok "drawing: empty" rejects "1: a glyph needs" ''
	ok "drawing: too many rows" rejects "10: one row too many" "$bell\n.....\n....."
	ok "drawing: endless" fails 1 "too long" lcdctl glyph -x /dev/zero
	ok "drawing: missing" fails 1 "cannot read none" lcdctl glyph -x none
}

arrays() {
	local text

	while IFS= read -r text; do
		ok "array: $text" reads "$text"
	done <<'END'
040e0e0e1f000400\n
\xef\xbb\xbf040E0E0E1F000400\r\n
04 0e 0e 0e 1f 00 04 00
04,0e,0e,0e,1f,00,04
{ B00100, B01110, B01110, B01110, B11111, B00000, B00100, B00000 };
// 5x8\nbyte bell[8] = {\n B00100, // top\n B01110,B01110,B01110, /* 3 */\n B11111,B0,B100,\n};
#include <Wire.h>\nuint8_t bell[8] = {0x4,0xe,0xe,0xe,0x1f,0x0,0x4};
const uint8_t bell[] PROGMEM = {4, 14, 14, 14, 31, 0, 4, 0};
bell = (\n 0b00100,\n 0b01110,\n 0b01110,\n 0b01110,\n 0b11111,  # rim\n 0b00000,\n 0b00100,\n)
bell = bytearray([0x04,0x0E,0x0E,0x0E,0x1F,0x00,0x04,0x00])
00100\n01110\n01110\n01110\n11111\n00000\n00100\n00000
END
	ok "array: in UTF-16" reads '\xef\xbb\xbf{4, 14, 14, 14, 31, 0, 4, 0}' UTF-16BE
	ok "array: in place of a file" prints 0b0e0e0e1f000400 lcdctl glyph -x 0b0e0e0e1f000400
	ok "array: 0b is a row in hex" prints 0b010e0e1f000400 lcdctl glyph -x '0b 01 0e 0e 1f 00 04 00'
	ok "array: decimal is not read as hex" rejects "1: '31' has more than 5 dots" 10,10,31,31,14,14,10,10
	ok "array: nor hex as decimal" rejects "1: '04' is not a row" '{04, 10, 10, 10, 11, 00, 04, 00}'
	ok "array: six dots" rejects "2: 'B101010' has more" '{ B00100,\nB101010 }'
	ok "array: too few rows" rejects "1: a glyph needs 7 or 8 rows, not 2" '{ 1, 2 }'
	ok "array: too many" rejects "1: one row too many" '{ 1, 2, 3, 4, 5, 6, 7, 8, 9 }'
}

# offers WORDS LINE...: Tab at the end of that line gives those words.
offers() {
	COMP_WORDS=(lcdctl "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY=()
	_lcdctl
	same "${COMPREPLY[*]}" "$1"
}

completion() {
	# shellcheck source=tools/lcdctl/lcdctl.bash
	. "$TOP/tools/lcdctl/lcdctl.bash"
	ok "completion: commands" offers 'save setup show' s
	ok "completion: after a display" offers forget -d 1 f
	ok "completion: options" offers '--size --supply' setup --s
	ok "completion: chips" offers 'backpack' setup --chip ba
	ok "completion: the catalog's too" offers 'pcf2116 pcf2119' setup --chip = pcf2
	ok "completion: ROMs" offers 'a00 a02' overlay --rom a
	ok "completion: values" offers 'on off' backlight o
}

# means TEXT [ENCODING]: a settings file of that text is understood as $understood.
means() {
	printf '%s' "$1" | iconv -f UTF-8 -t "${2:-UTF-8}" >conf
	prints "$understood" lcdctl apply --dry-run --file conf
}

# faults PART TEXT: the line is named, and a good display after it is still understood.
faults() {
	printf '%b\n%s\n' "$2" "$good" >conf
	run lcdctl apply --dry-run --file conf
	ended 1 "$errors" "lcdctl: conf:$1" && contains "$out" "$understood"
}

settings_file() {
	local good=$'[display]\nchip = backpack\nbus = 1\naddress = 0x3f\ncontrast = 9\nsize = 20x4'
	local understood=$'st7066u-pcf8574 at 0x3f on 1:\n  size 20x4\n  contrast 9'
	local bom=$'\xef\xbb\xbf' ending

	ok "file: plain, with the size before the contrast" means "$good"
	ok "file: a byte-order mark" means "$bom$good"
	ok "file: UTF-16" means "$bom${good//$'\n'/$'\r\n'}" UTF-16LE
	for ending in $'\r\n' $'\r' $'\n\n\t' $' # a = b\n' $'\t; [c]\n' $'\xc2\xa0\n# d\n'; do
		ok "file: lines that end in ${ending@Q}" means "${good//$'\n'/"$ending"}"
	done
	ok "file: capitals" means "$(sed 's/^[^=]*/\U&/; s/backpack/BackPack/; s/x3f/X3F/' <<<"$good")"
	ok "file: no blanks, and quotes" means "$(sed '/=/s/$/"/; s/ = /="/' <<<"$good")"

	ok "file: no equals sign" faults "2: this is not NAME = VALUE" 'format = 1\nsize 20x4'
	ok "file: no heading" faults "1: this needs a line [display]" 'size = 20x4'
	ok "file: a mistyped heading" faults "1: the only heading" '[dispaly]\nsize = 8x1'
	ok "file: an unknown name, as text" faults "3: there is no setting '../\\x1b'" \
		'[display]\nnode = /a\n../\033 = 1'
	ok "file: a name twice" faults "3: node is already on line 2" '[display]\nnode = /a\nnode = /b'
	ok "file: no address is guessed" faults "1: this display needs" '[display]\nchip = grove\nbus = 1'
	ok "file: an address in decimal" faults "4: '27' is not an address" \
		'[display]\nchip = backpack\nbus = 1\naddress = 27'
	ok "file: an address of 8 bits" faults "4: '0x4e' is not an address" \
		'[display]\nchip = backpack\nbus = 1\naddress = 0x4e'
	ok "file: two addresses" faults "4: '0x27 0x3f' is not an address" \
		'[display]\nchip = backpack\nbus = 1\naddress = 0x27 0x3f'
	ok "file: an unknown chip" faults "2: there is no chip" '[display]\nchip = x\nbus = 1\naddress = 1'
	printf 'format = 2\n%s\n' "$good" >conf
	ok "file: a later format is refused whole" fails 1 "conf:1: this is format 2" lcdctl apply -n -f conf
	ok "file: one that is missing" fails 1 "cannot read none" lcdctl apply -n -f none
}

bars() {
	local value wanted

	for value in 0:'  ' 1:'▏ ' 2:'▍ ' 3:'▋ ' 4:'▊ ' 5:'█ ' 5.6:'█▏' 10:██ 1e9:██ -1:'  ' 70%:█▍; do
		wanted=${value#*:} value=${value%:*}
		ok "bar: $value of 10" prints "$wanted" lcdctl bar -p -w 2 -m 10 -- "$value"
	done
	ok "bar: --min" prints '█   ' lcdctl bar -p -w 4 --min -10 --max 30 0
	ok "bar: a label counts in cells" prints $'e\xcc\x81ß℃ █' \
		lcdctl bar -p -w 6 -l $'e\xcc\x81ß℃' 100
	ok "bar: as the driver counts them" prints '👩‍👩‍👧🇩🇪 █' lcdctl bar -p -w 4 -l '👩‍👩‍👧🇩🇪' 100
	ok "bar: a label is text" prints '�[H a █' lcdctl bar -p -w 7 -l $'\e[H\r\na' 100
	ok "bar: a label that is too long" fails 1 "no room" lcdctl bar -p -w 4 -l CPU 1
	for value in '\xe4' '\xc0\x9b' '\xed\xa0\x80' '\xf4\x90\x80\x80' '\xe2\x82'; do
		ok "text: $value is not UTF-8" fails 1 "not UTF-8" lcdctl marquee "$(printf '%b' "$value")"
	done
	ok "text: UTF-16 is named" fails 1 UTF-16 lcdctl marquee - < <(iconv -t UTF-16 <<<a)
	ok "text: nothing to scroll" fails 1 empty lcdctl marquee - <<<$'\xef\xbb\xbf\r'
}

# describe NODE ARGUMENT...: lcdctl's overlay for that simulated module, less its header.
describe() {
	lcdctl overlay --root no-board --label "$1" --message "I am $1" "${@:2}" 2>/dev/null | sed '\|^/.*/;$|d'
}

# boot OPTION...: for run.sh. The host's tests have glibc, so the guest's have musl.
boot() {
	local lcdctl file files=()

	lcdctl=$(build_lcdctl musl)
	$(musl_gcc) -Wall -Wextra -Werror -O -o converse "$LIB/converse.c"
	for file in "$lcdctl" converse "$TOP"/examples/*.sh "$TOP/udev/auxlcd-access" \
		"$HERE"/{{doctor,binding,safety,container}.sh,bell.txt}; do
		files+=(-f "$file")
	done
	in_guest "$@" "${files[@]}" "$HERE/guest.sh"
}

guest() {
	mkdir no-board
	{
		cat "$HERE"/{guest,spares}.dtsi
		describe front st7032i -b front --supply 5 --contrast 20 --reset front:13 \
			--light front:12 -m 'Say "hi" */'
		describe old pcf2116 -b old -a 0x3b
		describe midas rw1063 -b /midas
		describe pack st7066u-pcf8574 -b pack -a 0x3f -s 16x1 --split-row --rom cyrillic \
			--expander-pins 6,5,4,7,0,1,2,3 --light-active-low -m 'Щит 0123456789'
		describe wired st7066u -s 20x4 --data wired:4,wired:5,wired:6,wired:7 --rs wired:8 \
			--rw wired:9 --enable wired:10 --light wired:12
	} >guest.dtsi
	boot -d guest.dtsi
}

need device-tree-compiler groff-base
manual=$TOP/tools/lcdctl/lcdctl.1
case ${1:-} in
chips) boot -d "$HERE/chips.dtsi" -a lcdctl_chips=1 ;;
safety) boot -k 6.12 -d "$HERE/safety.dtsi" -a lcdctl_safety=1 ;;
guest)
	use_lcdctl sanitized
	guest
	;;
host)
	use_lcdctl sanitized
	command_line
	misuses
	completion
	drawings
	arrays
	bars
	settings_file
	;;
*) die "usage: check.sh host|guest|safety|chips" ;;
esac
