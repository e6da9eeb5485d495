#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Debian's programs and the example scripts, on the real drivers and the simulated
# displays. The recipes and their pictures are those of Documentation/programs.rst.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh
# shellcheck source=tools/testing/programs/guest-stand-ins.sh
. /bin/guest-stand-ins.sh

SYS=/sys/class/auxlcd/lcd0
export PATH=/usr/bin:/bin HOME=/home

# use small|large: make that display lcd0, in the state that it starts in.
use() {
	modprobe -qr auxlcd-i2c auxlcd-pcf8574
	sim=/sys/kernel/debug/auxlcd-sim/$1-sim
	if [ "$1" = small ]; then modprobe auxlcd-i2c; else modprobe auxlcd-pcf8574; fi
	until [ -c /dev/lcd0 ]; do sleep 0.1; done
	ln -f /dev/lcd0 /dev/display
	date -s '2026-03-04 09:41:00' >/dev/null
}

# Put a pipe in the device's place, to record the bytes on their way there.
tap() {
	rm /dev/lcd0
	mkfifo /dev/lcd0
	tee /tmp/bytes <>/dev/lcd0 >/dev/display &
	tap=$!
}

untap() {
	kill "$tap"
	wait "$tap" 2>/dev/null
	mv /dev/display /dev/lcd0
}

# start RECIPE: run it as a job, which reads what keys() types and does not ignore Ctrl-C.
start() {
	/usr/bin/env --default-signal=INT setsid dash "/recipes/$1.sh" </tmp/keys >/tmp/output 2>&1 &
	job=$!
}

keys() {
	printf '%b' "$1" >/tmp/keys
}

# Wait for the job, and keep its $status and $out.
finish() {
	wait "$job" 2>/dev/null
	status=$?
	slurp /tmp/output
	out=$text
}

# stop [SIGNAL]
stop() {
	kill "-${1:-TERM}" "-$job"
	finish
	sleep 1
}

soon() {
	for _ in $(seq 60); do
		"$@" && return
		sleep 0.25
	done
	slurp /tmp/output
	out=$text
	return 1
}

# The display has the same ASCII as the screen, and some shape for every other character.
glass_agrees() {
	LC_ALL=C awk '
		{ gsub(/[\300-\377][\200-\277]*/, "\001") }
		NR == FNR { wanted[FNR] = $0; next }
		{
			for (i = 1; i <= length(wanted[FNR]); i++) {
				want = substr(wanted[FNR], i, 1)
				got = substr($0, i, 1)
				if (want == "\001" ? got == "?" || got == " " : got != want)
					exit 1
			}
		}' /tmp/screen "$sim/text" && return
	slurp "$sim/text"
	detail="the glass has:$nl$text"
	return 1
}

# screen_is ROWS: they have no blanks at their ends.
screen_is() {
	cat /dev/display >/tmp/screen
	same "$(sed 's/ *$//' /tmp/screen)" "$1" && sync /dev/display && glass_agrees
}

shows() {
	soon screen_is "$(printf '%s\n' "$@")"
}

shows_picture() {
	shows "$(sed 's/ *$//' "/recipes/$1.glass")"
}

# state KEY VALUE: the controller has that.
state() {
	sync /dev/display
	same "$(grep "^$1 " "$sim/state")" "$1 $2"
}

# for_tmux WHAT: hand the host the bytes so far, and the screen that they gave.
for_tmux() {
	sleep 0.5
	echo "capture $(cat $SYS/columns $SYS/rows | xargs) $(base64 -w 0 /tmp/bytes)" \
		"$(base64 -w 0 /dev/display) $1"
}

test_now_playing() {
	use small
	player_set play 83 Björk Jóga
	player_start
	start now-playing
	ok "now-playing.sh: a title that fits" shows 'Björk - Jóga' '▶ 1:23 🔊 80%'
	player_set pause 84 Dvořák 'Symphony No. 9, Largo'
	ok "now-playing.sh: a long one" shows 'Dvořák - Symphon' '⏸ 1:24 🔊 80%'
	ok "now-playing.sh: it scrolls, though it is written every second" \
		shows 'phony No. 9, Lar' '⏸ 1:24 🔊 80%'
	player_set play 1 Nobody "$(printf '\033[Ld')"
	sleep 2
	ok "now-playing.sh: a title with an escape is refused" \
		prints 'Dvořák - Symphony No. 9, Largo' cat $SYS/row0
	ok "now-playing.sh: and is not obeyed" state display 1
	player_set stop 0 Björk Jóga
	ok "now-playing.sh: stopped" shows 'Nothing playing' '⏹ 0:00 🔊 80%'
	kill "$player"
	finish
	ok "now-playing.sh: ends with the player" ended 1 "$out" 'MPD error'
	ok "now-playing.sh: puts the overflow back" prints truncate cat $SYS/overflow
	ok "now-playing.sh: no display" fails 1 doctor examples/now-playing.sh lcd9
}

test_weather() {
	sensor=/sys/bus/iio/devices/iio:device0
	use small
	ok "weather.sh: no sensor" fails 1 BME280 examples/weather.sh
	ok "weather.sh: no display" fails 1 doctor examples/weather.sh lcd9

	mount -t tmpfs bus /sys/bus
	sensor_set $sensor 21540 48210.937500000 102.312500000
	start weather
	ok "weather.sh: fair" shows '🌡21.5°C  💧48%' '☀ Fair, 1023 hPa'
	sensor_set $sensor -12300 100000 99.1
	ok "weather.sh: frost and rain" shows '🌡-12.3°C  💧100%' '🌧 Rain, 991 hPa'
	sensor_set $sensor 9000 70000 101.3
	sleep 5
	ok "weather.sh: a long row scrolls" shows '🌡9.0°C  💧70%' 'geable, 1013 hPa'
	stop
	ok "weather.sh: puts the overflow back" prints truncate cat $SYS/overflow
	umount /sys/bus
}

test_watch() {
	use small
	tap
	start watch
	ok "watch" shows_picture watch
	date -s '2026-11-29 19:51:00' >/dev/null
	ok "watch: an update" shows 19:51 'Sun 29 Nov 2026'
	for_tmux watch
	stop
	ok "watch: the last screen stays" shows 19:51 'Sun 29 Nov 2026'
	ok "watch: no cursor is left" state cursor 0
	untap
}

test_dialog() {
	use large
	tap
	start dialog-infobox
	finish
	ok "dialog --infobox: ends well" status_is 0
	ok "dialog --infobox" shows_picture dialog-infobox
	for_tmux 'dialog --infobox'

	start dialog-yesno
	ok "dialog --yesno" shows_picture dialog-yesno
	ok "dialog --yesno: the cursor shows" state cursor 1
	ok "dialog --yesno: the cursor is on Yes" soon state cursor_x 4
	keys '\033[C'
	ok "dialog --yesno: the right arrow takes it to No" soon state cursor_x 12
	for_tmux 'dialog --yesno'
	keys '\r'
	finish
	ok "dialog --yesno: the answer" same "$status:$out" 0:No
	untap
}

test_python() {
	use small
	tap
	start python-curses
	ok "curses.wrapper()" shows_picture python-curses
	keys '\033[A\033[B\033[B\033[B'
	ok "curses.wrapper(): the arrow keys" shows 'Volume 3' '███'
	for_tmux 'curses.wrapper()'
	keys q
	finish
	ok "curses.wrapper(): the end" same "$status:$out" 0:
	untap
}

# tputs CAPABILITY...: each with its arguments, or text after an equals sign
tputs() {
	for step; do
		# shellcheck disable=SC2086 # a capability and its arguments
		case $step in
		=*) printf '%s' "${step#=}" ;;
		*) /usr/bin/tput -T auxlcd $step ;;
		esac >/dev/lcd0
	done
}

test_tput() {
	use small
	tap
	start tput
	finish
	ok "tput: ends well" status_is 0
	ok "tput" shows_picture tput
	tputs 'cup 0 2' sc 'vpa 1' =v rc 'ech 2' 'hpa 15' =h
	ok "tput: sc, rc, vpa, hpa and ech" shows 'Bo  er         h' '  v        61 °C'
	for_tmux 'tput sc, rc, vpa, hpa and ech'
	tputs home 'cuf 5' 'cud 1' =a 'cub 3' 'cuu 1' =b cub1 cub1 cud1 cuf1 =c cuu1 =d
	ok "tput: the steps" shows 'Bo bdr         h' '  vc a     61 °C'
	tputs home cuf1 el1 'cup 0 5' el 'cup 1 12' ed
	ok "tput: el1, el and ed" shows '   bd' '  vc a     6'
	for_tmux 'tput steps and erases'
	untap

	ln /dev/lcd0 /dev/display
	tputs cvvis
	ok "tput: cvvis" state blink 1
	tputs cnorm
	ok "tput: cnorm stops the blinking" state blink 0
	ok "tput: cnorm shows the cursor" state cursor 1
	tputs civis
	ok "tput: civis" state cursor 0
	sleep 5
	ok "tput: before flash, the light is off" state light 0
	tputs flash
	ok "tput: flash" state light 1
	tputs reset =OK
	ok "tput: reset" shows OK
}

# client TEXT: put a screen up through LCDd's own protocol.
client() {
	{
		printf '%b\n' hello 'screen_add s' 'screen_set s -priority foreground' \
			'widget_add s a string' "widget_set s a 1 1 {$1}" \
			'widget_add s b string' 'widget_set s b 15 4 corner'
		sleep 10
	} | nc 127.0.0.1 13666 >/dev/null &
}

test_lcdd() {
	use large
	start lcdd-rawserial
	sleep 5
	ok "LCDd, rawserial: writes nothing at today's date, as the manual warns" shows ''
	stop
	date -s 1970-01-02 >/dev/null
	start lcdd-rawserial
	ok "LCDd, rawserial" shows_picture lcdd-rawserial
	client 'Gr\0374\0337e, 21\0260C'
	ok "LCDd, rawserial: a client" shows 'Grüße, 21°C' '' '' '              corner'
	stop
	ok "LCDd, rawserial: the settings are put back" \
		prints "auto${nl}truncate" cat $SYS/encoding $SYS/overflow

	use large
	echo utf-8 >$SYS/encoding
	tap
	start lcdd-curses
	ok "LCDd, curses" shows_picture lcdd-curses
	client Hello
	ok "LCDd, curses: a client" shows Hello '' '' '              corner'
	for_tmux 'LCDd, curses'
	sleep 11
	client 'Gr\0374\0337e, 21\0260C'
	ok "LCDd, curses: Latin-1" shows 'Grüße, 21°C' '' '' '              corner'
	stop INT
	ok "LCDd, curses: Ctrl-C puts the user's own encoding back" prints utf-8 cat $SYS/encoding
	untap
}

test_lcd4linux() {
	use small
	tap
	start lcd4linux
	ok "lcd4linux" shows_picture lcd4linux
	date -s '2026-03-04 19:42:00' >/dev/null
	ok "lcd4linux: an update" shows Linux '         19:42'
	for_tmux lcd4linux
	stop
	ok "lcd4linux: the link is gone" test ! -L "$HOME/lcd-port"
	untap
}

test_migrating() {
	use large
	# The light is on for some seconds after the start, whatever a program asks for.
	sleep 5
	python3 /bin/guest-migrating.py "$sim" || failures=$((failures + 1))

	modprobe i2c-dev
	client=$(readlink $SYS/device)
	bus=${client##*/} bus=${bus%-*}
	# Python's smbus and smbus2 begin each transfer with this request, I2C_SLAVE.
	claim="import fcntl; fcntl.ioctl(open('/dev/i2c-$bus'), 0x703, 0x27)"
	ok "a held address: Python gets Errno 16" \
		fails 1 "OSError: [Errno 16] Device or resource busy" python3 -c "$claim"
	run i2cdetect -y "$bus" 0x27 0x27
	ok "a held address: i2cdetect shows UU" says " UU "
}

mkdir -p /dev/pts /var/lock
mount -t devpts pts /dev/pts
echo 'nobody:x:65534:65534::/:/bin/false' >/etc/passwd
ip link set lo up
mkfifo /tmp/keys
exec 5<>/tmp/keys
modprobe auxlcd-sim
cd "$HOME" || exit

# Until the entry is installed, lcdctl run has to use its own copy.
test_watch
test_dialog
mkdir -p /etc/terminfo/a
cp /auxlcd.terminfo /etc/terminfo/a/auxlcd
test_python
test_tput
test_lcdd
test_lcd4linux
test_migrating
test_now_playing
test_weather

use large
tap
ok "curses: random screens, under every overflow" prints '' lcdctl run python3 /bin/guest-frames.py
for_tmux 'random screens'
untap
python3 /bin/guest-run.py || failures=$((failures + 1))

ok "no breach of a data sheet" \
	same "$(grep -h ^breaches /sys/kernel/debug/auxlcd-sim/*/stats | uniq)" 'breaches 0'
[ "$failures" = 0 ]
