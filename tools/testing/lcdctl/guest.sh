#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# lcdctl and the example scripts, on the real drivers and the simulated display.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh
# shellcheck source=tools/testing/lcdctl/doctor.sh
. /bin/doctor.sh
# shellcheck source=tools/testing/lcdctl/binding.sh
. /bin/binding.sh
# shellcheck source=tools/testing/lcdctl/safety.sh
. /bin/safety.sh
# shellcheck source=tools/testing/lcdctl/container.sh
. /bin/container.sh

SIM=/sys/kernel/debug/auxlcd-sim
CLASS=/sys/class/auxlcd
ESC=$(printf '\033')

# use NAME: the display on the simulator's node NAME, which is also its label.
use() {
	for dir in "$CLASS"/*; do
		slurp "$dir/label"
		[ "$text" != "$1" ] || sys=$dir
	done
	sim=$SIM/$1 dev=/dev/${sys##*/}
	export LCDCTL_DISPLAY="$1"
}

holds() {
	slurp "$1"
	same "$text" "$2"
}

mentions() {
	slurp "$1"
	shift
	contains "$nl$text$nl" "$@"
}

# read_glass: the rows with | between them, in $glass. A cell that shows a glyph
# is given as a sign for its dots, whichever slot it is in.
read_glass() {
	glass=$(awk -v signs="$SIGNS" '
		BEGIN { n = split(signs, s); for (i = 1; i < n; i += 2) sign[s[i]] = s[i + 1] }
		FILENAME ~ /cgram/ { shape[FNR - 1] = $0; next }
		{
			for (i in shape)
				gsub(sprintf("\356\200%c", 128 + i), shape[i] in sign ? sign[shape[i]] : "?")
			sub(/ +$/, "")
			printf "%s%s", (FNR > 1 ? "|" : ""), $0
		}' "$sim/cgram" "$sim/text")
}
SIGNS='1010101010101010 1  1818181818181818 2  1c1c1c1c1c1c1c1c 3  1e1e1e1e1e1e1e1e 4
	1f1f1f1f1f1f1f1f █  1f1f1f1f00000000 ^  00000000001f1f1f _  1f1f1f00001f1f1f =
	040e0e0e1f000400 B'

shows() {
	read_glass
	same "$glass" "$1"
}

# draws GLASS ARGUMENT...: lcdctl succeeds, and leaves that on the display.
draws() {
	wanted=$1
	shift
	run lcdctl "$@"
	same "$status" 0 && shows "$wanted"
}

# soon COMMAND...: it succeeds within five seconds.
soon() {
	for _ in 1 2 3 4 5; do
		sleep 1
		"$@" && return
	done
	return 1
}

clear_screen() {
	printf '\f' >"$dev"
}

overlays() {
	use front
	ok "overlay: an st7032i binds, and shows its message" soon shows 'Say "hi" */|'
	ok "overlay: with its contrast and light, and no booster on 5 V" \
		mentions "$sim/state" "${nl}contrast 20$nl" "light 1" "booster 0"
	use pack
	ok "overlay: a backpack binds, with its pins, ROM and split row" \
		soon shows 'Щит 0123456789'
	ok "overlay: and its active-low light is on" mentions "$sim/state" "light 1"
	for name in old midas wired; do
		use $name
		slurp "$sim/text"
		ok "overlay: $name binds" contains "$text" "I am $name"
	done
}

choosing() {
	use midas
	clear_screen
	echo here >"$sys/row0"
	ln -s "$dev" /dev/lcd-link
	LCDCTL_DISPLAY=front
	for name in "${dev#/dev/lcd}" "${dev#/dev/}" "$dev" /dev/lcd-link "$sys/" midas; do
		ok "a display is chosen as $name" prints "here$nl" lcdctl -d "$name" show -p
	done
	ok "an unknown display gets a list" fails 1 "${dev#/dev/}  midas" lcdctl show -d /dev/null
	unset LCDCTL_DISPLAY
	echo first >$CLASS/lcd0/row0
	run lcdctl show
	ok "the default is lcd0" says "|first "
}

pattern() {
	use wired
	echo 0 >"$sys/backlight"
	ok "test: the pattern on a 20x4" draws \
		'AU*αμρ7890123456789A|B234567890123456789B|C234567890123456789C|D234567890123456789D' test
	ok "test: says what to expect" contains "$out" "AU*αμρ7890123456789A" "αμρ  a00 (set now)"
	ok "test: turns the light on" mentions "$sim/state" "light 1"
	use pack
	echo a00 >"$sys/rom"
	ok "test: shows the ROM that is fitted, not the one that is set" draws AU*Дфщ789012345A test
	ok "test: and its table names that ROM" contains "$out" "Дфщ  cyrillic$nl"
	use old
	ok "test: on a PCF2116" draws 'AU*¿df789012345A|B23456789012345B' test
	use front
	ok "test: on an ST7032i" draws 'AU*á¢¥789012345A|B23456789012345B' test
}

plain_text() {
	use wired
	ok "print: replaces the screen" draws 'Hello there|||' print Hello there
	ok "print: a row, in the middle" draws 'Hello there|         äö||' print --row 1 --center äö
	ok "print: lines, at the right" draws 'Hello there|         äö|                   a|                  bc' \
		print -r 2 --right "a${nl}bc"
	ok "print: too many lines" fails 1 "room for 1" lcdctl print -r 3 "a${nl}b"
	ok "clear: a row" draws '|         äö|                   a|                  bc' clear -r 0
	ok "clear" draws '|||' clear
	ok "print: its text is text" draws '?[2Ja|||' print "${ESC}[2Ja"
	ok "contrast: where a potentiometer sets it" fails 1 potentiometer lcdctl contrast 3

	use front
	run lcdctl backlight OFF
	run lcdctl contrast 0%
	ok "backlight and contrast reach the module" mentions "$sim/state" "light 0" "contrast 0$nl"
	run lcdctl backlight on
	run lcdctl contrast 30
	ok "contrast: shows the level" prints 30 lcdctl contrast
	run lcdctl contrast 64
	slurp "$sys/last_error"
	ok "a refusal comes with the driver's cause" ended 1 "$errors" "${text#contrast: }" 63
}

glyphs() {
	use midas
	printf '\f\001 ring' >"$dev"
	ok "glyph: a drawing reaches the glass" draws 'B ring|' glyph 1 /bin/bell.txt
	bell="..#..$nl.###.$nl.###.$nl.###.$nl#####$nl.....$nl..#..$nl....."
	ok "glyph: prints it again" prints "$bell" lcdctl glyph 1
	ok "show: marks the glyph, and draws it" prints "+----------------+
|① ring          |
|                |
+----------------+
glyph1
$bell" lcdctl show
	echo '#####' >/tmp/short
	ok "glyph: a bad drawing is refused" fails 1 "/tmp/short:1:" lcdctl glyph 1 /tmp/short
	ok "glyph: and changes nothing" holds "$sys/glyph1" 040e0e0e1f000400
	ok "glyph: a slot that the chip lacks" fails 1 "0 to 7" lcdctl glyph 8 /bin/bell.txt
	run lcdctl glyph --free 1
	ok "glyph: --free" holds "$sys/glyph1" ''

	# The driver stores no control characters, so stand in for one that does.
	printf 'a\033[2J\302\233\342\200\256\234b\n' >/tmp/controls
	mount -o bind /tmp/controls "$sys/row0"
	ok "show: no control character reaches the terminal" prints "a?[2J???b$nl" lcdctl show -p
	umount "$sys/row0"

	use old
	printf '\f\356\200\217' >"$dev"
	ok "glyph: the PCF2116's last slot" draws 'B|' glyph 15 /bin/bell.txt
}

icons() {
	use front
	run lcdctl icon antenna down battery=2
	ok "icon: sets segments" mentions "$sim/state" "icons 100000000000000800000000001a0000"
	run lcdctl icon up antenna=off
	ok "icon: leaves the others" mentions "$sim/state" "icons 000000000000001800000000001a0000"
	run lcdctl icon
	ok "icon: lists them" says antenna=off up=on down=on battery=2
	run lcdctl icon all=off misc
	ok "icon: all=off" mentions "$sim/state" "icons 00000000000000000000000000000010"
	ok "icon: another controller has none" fails 1 "no icons" lcdctl -d midas icon lock
}

bars_and_digits() {
	use midas
	printf '\fkeep' >"$dev"
	ok "bar: exact to a dot, and the other row stays" draws 'keep|CPU █████3' bar -r 1 -l CPU 47
	ok "bar: a label is text" draws 'keep|?[2J?[L- █████' bar -r 1 -w 14 -l "${ESC}[2J${ESC}[L-" 100
	ok "bar: a row that is not there" fails 1 "no row 2" lcdctl bar -r 2 1
	echo raw >"$sys/encoding"
	ok "bar: will not send UTF-8 as ROM codes" fails 1 "echo auto" lcdctl bar 1
	echo auto >"$sys/encoding"

	echo 040e0e0e1f000400 >"$sys/glyph7"
	ok "big: a time" draws '^█  ==█･==█ █_█|_█_ █__･__█   █' big 12:34
	ok "big: the other digits" draws '█== █== ^^█ █=█|__█ █_█   █ █_█' big 5678
	ok "big: keeps the user's glyph" holds "$sys/glyph7" 040e0e0e1f000400
	ok "big: takes one slot in all" same "$(grep -c . "$sys"/glyph? | grep -c ':1')" 2
	ok "big: too wide" fails 1 "does not fit" lcdctl big 12345
	for slot in 0 1 2 3 4 6; do
		echo 0102030405060708 >"$sys/glyph$slot"
	done
	ok "big: refuses when slots are short" fails 1 "needs 3 free glyphs" lcdctl big 1
	ok "big: and replaces none" holds "$sys/glyph6" 0102030405060708
	for slot in 0 1 2 3 4 5 6 7; do
		echo >"$sys/glyph$slot"
	done
	use wired
	printf '\fab' >"$dev"
	ok "big: at a row and a column" draws 'ab||  █=█ █^█|  __█ █_█' big -r 2 -c 2 90
	printf c >"$dev"
	ok "big: leaves the cursor" soon shows 'abc||  █=█ █^█|  __█ █_█'
	echo scroll >"$sys/overflow"
	ok "big: the last cell does not scroll" draws 'abc||                 █=█|                 __█' \
		big -r 2 -c 17 9
	echo truncate >"$sys/overflow"

	# A slow bus would hold a writer of single rows up between the two.
	use midas
	lcdctl big 88:88
	eights=$(cat "$dev")
	lcdctl big 11:11
	ones=$(cat "$dev")
	echo stall 300 >"$sim/control"
	lcdctl big 88:88 2>/dev/null &
	while [ "$(cat "$dev")" = "$ones" ]; do
		usleep 20000
	done
	ok "big: both rows change at once" same "$(cat "$dev")" "$eights"
	echo stall 0 >"$sim/control"
	wait
}

# Whether the display has shown these codes in its first cell, in this order.
first_cell_was() {
	same "$(awk '$1 == 0 && $2 == 0 { printf "%s ", $3 }' "$sim/trace")" "$1 "
}

marquee() {
	use midas
	soon holds "$sys/state" ok
	printf '\f\nkeep' >"$dev"
	sleep 1
	echo reset >"$sim/control"
	echo trace 1 >"$sim/control"
	ok "marquee: ends after its rounds, with the start on show" \
		draws 'äöü0123456789abc|keep' marquee -n 2 -t 20 "$(printf 'a\314\210')öü0123456789abcd"
	round='e1 ef f5 30 31 32 33 34 35 36 37 38 39 61 62 63 64 20'
	ok "marquee: moves by characters" first_cell_was "$round $round e1"
	echo reset >"$sim/control"
	ok "marquee: text that fits" draws 'It fits exactly!|keep' marquee -n 2 -t 5 It fits exactly!
	ok "marquee: stands still" first_cell_was 49
	echo trace 0 >"$sim/control"
	ok "marquee: its text is text" draws '?[2Ja b?|keep' marquee -n 1 -t 1 "${ESC}[2Ja${nl}b$ESC"
	printf 'two\r\nlines\n' >/tmp/lines
	ok "marquee: a file is one text" draws 'two lines|keep' marquee -n 1 -t 1 - </tmp/lines

	lcdctl marquee -t 100 A text that is longer than the row 2>/tmp/warnings &
	sleep 1
	echo unplug >"$sim/control"
	sleep 1
	echo plug >"$sim/control"
	soon holds "$sys/state" ok
	kill -STOP $!
	echo next >"$sys/row0"
	kill $!
	kill -CONT $!
	wait $!
	ok "marquee: outlives a loose plug, and ends well on SIGTERM" same $? 0
	ok "marquee: leaving the row alone" shows 'next|keep'
	ok "marquee: having warned once" holds /tmp/warnings \
		"lcdctl: ${sys##*/} does not answer; carrying on"

	run timeout -s INT 1 lcdctl marquee Stop me
	ok "marquee: dies of SIGINT, so that a shell's loop ends too" same "$status" 130

	mkfifo /tmp/titles
	lcdctl marquee -n 1 -t 1000 - </tmp/titles &
	exec 3>/tmp/titles
	echo First >&3
	ok "marquee: shows a title while its input is open" soon shows 'First|keep'
	printf 'missed\nCaf\351\r\npart' >&3
	ok "marquee: follows to the last whole line, even a bad one" soon shows 'Caf?|keep'
	echo ' of a title that is long' >&3
	for _ in 1 2 3 4 5 6 7; do
		usleep 500000
		echo 'part of a title that is long' >&3
	done
	ok "marquee: a title that is repeated runs on" shows 't of a title tha|keep'
	echo Last >&3
	exec 3>&-
	wait $!
	ok "marquee: ends after its input, and its rounds" same $? 0
	ok "marquee: with the last title on show" shows 'Last|keep'
}

examples() {
	use midas
	date -s '2026-03-04 05:06:07' >/dev/null
	run clock.sh "$dev" 2
	sleep 1
	read_glass
	ok "clock.sh" ended 0 "^$glass" '^05:06:0' '|Wed 04 Mar 2026'
	ok "clock.sh: ticks" lacks "$glass" 05:06:07
	ok "clock.sh: makes no file in place of a device" fails 1 doctor clock.sh /dev/lcd9 1
	: >/tmp/regular
	mount -o bind /tmp/regular "$dev"
	ok "run: refuses a file in place of the device" fails 1 "is not a device" lcdctl run echo hi
	umount "$dev"

	printf 'MemTotal: 1000 kB\nMemAvailable: 250 kB\n' >/tmp/meminfo
	mount -o bind /tmp/meminfo /proc/meminfo
	run monitor.sh midas 1
	umount /proc/meminfo
	read_glass
	ok "monitor.sh" ended 0 "^$glass" '^CPU ' '|Mem  75% █████1'

	use wired
	printf 'one\ntwo\n' >/tmp/log
	setsid logtail.sh /tmp/log "$dev" &
	ok "logtail.sh: starts with the end of the log" soon shows '|one|two|'
	printf '\033[31mred\033[0m\tä\r\n\f\033[L-last\n' >>/tmp/log
	ok "logtail.sh: scrolls, and obeys nothing in the log" soon shows 'one|two|red ä|[L-last'
	kill -- -$!
	ok "logtail.sh: puts the overflow back" soon holds "$sys/overflow" truncate
}

if grep -qw lcdctl_chips=1 /proc/cmdline; then
	every_chip
	exit $((failures != 0))
elif grep -qw lcdctl_safety=1 /proc/cmdline; then
	safety
	container
	exit $((failures != 0))
fi

doctor_without_displays
doctor_on_dev_lcd
overlays
choosing
doctor_on_a_display
pattern
plain_text
glyphs
icons
bars_and_digits
marquee
examples
for name in front old pack wired midas; do
	ok "no breach of the data sheet on $name" mentions "$SIM/$name/stats" "${nl}breaches 0$nl"
done
doctor_on_a_stolen_display
binding
[ "$failures" = 0 ]
