#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The demo, as the guest runs it. demo.sh leaves the settings in /etc/demo, and a
# line of "NAME COLOUR CAPTION" for each module in /etc/demo-modules.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make demo" >&2; exit 1; }

mode=plain rows=0 columns=0
# shellcheck source=/dev/null
. /etc/demo

sim=/sys/kernel/debug/auxlcd-sim
modules=$(cut -d ' ' -f 1 /etc/demo-modules)

fail() {
	echo "error: $*. The kernel's last words may say why:"
	dmesg | tail -n 5
	exit 1
}

heading() {
	if [ "$NO_COLOR" ]; then
		printf '\n%s\n' "$*"
	else
		printf '\n\033[1m%s\033[m\n' "$*"
	fi
}

linger() {
	[ "$mode" != terminal ] || sleep "$1"
}

# device_of MODULE: the display's folder in sysfs, on whichever bus it is.
device_of() {
	for folder in /sys/devices/platform/"$1"-lcd /sys/devices/platform/"$1"/i2c-*/*-00?? \
		/sys/devices/platform/"$1"/spi_master/*/spi*.0; do
		[ ! -d "$folder" ] || echo "$folder"
	done
}

attach() {
	device=$(device_of "$1")
	basename "$device" >"$device/subsystem/drivers_probe"
	[ -e "$device/driver" ] || fail "no driver takes $1"

	# A chip with a booster leaves it off until it knows its supply.
	for file in "$device"/auxlcd/*/supply_mv; do
		[ ! -e "$file" ] || echo 3300 >"$file" || fail "$1 does not take its supply"
	done
}

detach() {
	device=$(device_of "$1")
	basename "$device" >"$device/driver/unbind" || fail "cannot unbind $1"
}

# The display as one line: rows end in "|", and a cell that shows a glyph is "*".
reading() {
	sed -e "s/$(printf '\356\200')[$(printf '\200-\217')]/*/g" -e 's/ *$/|/' "$sim/$1/text" |
		tr -d '\n'
}

# The shapes of the glyphs on the display, in reading order
shapes() {
	grep -o '\b0.' "$sim/$1/glass" | while read -r code; do
		sed -n "$((0x$code + 1))p" "$sim/$1/cgram"
	done
}

# await MODULE READING: see that the display comes to read so. A ? stands for any one cell
# but a question mark, since only some ROMs have such a letter as ó.
await() {
	pattern=$(printf '%s\n' "$2" | sed 's/[*.|]/[&]/g; s/?/([*]|[^ -~]{1,3})/g')
	tries=200
	until reading "$1" | grep -qxE "$pattern"; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || fail "$1 shows '$(reading "$1")' and not '$2'"
		sleep 0.05
	done
	shapes "$1" | grep -qxFf "/tmp/$1.junk" && fail "$1 shows a glyph that was never sent"
	grep -qx 'visible 0' "$sim/$1/state" && fail "$1 holds the text, but is not set up to show it"
	grep -qx 'breaches 0' "$sim/$1/stats" || fail "$1: $(grep last_breach "$sim/$1/stats")"
}

# put MODULE DEVICE TEXT READING
put() {
	printf '%s\n' "\$ printf '$3' > $2"
	# shellcheck disable=SC2059 # the text is in printf's notation
	printf "$3" >"$2" || fail "cannot write to $2"
	await "$1" "$4"
}

# "CHIP on BUS"
caption() {
	sed -n "s/^$1 [a-z]* //p" /etc/demo-modules
}

# greet MODULE DEVICE
greet() {
	chip=$(caption "$1" | cut -d ' ' -f 1)
	case $1 in
	bc1602h) put "$@" 'Hello, ST7066U\nПривет, мир!' 'Hello, ST7066U|Пpивeт, миp!|' ;;
	bc1602a) put "$@" 'Hello, PCF2116\nŽluťoučký kůň' 'Hello, PCF2116|*lu*ou*k* k**|' ;;
	bo1602d) put "$@" 'Hello, ST7032i\nŁódź 21°C ▂▄▆' 'Hello, ST7032i|*ód* 21°C ***|' ;;
	mc21605) put "$@" 'Hello, RW1063\n█████████▌   60%%' 'Hello, RW1063|█████████*   60%|' ;;
	*) put "$@" "Hello, $chip\\nŁódź 21°C ▂▄▆" "Hello, $chip|??d? 21?C ???|" ;;
	esac
}

# show_off MODULE DEVICE
show_off() {
	case $1 in
	bc1602h)
		# The Cyrillic ROM has one cell for letters that look Latin, such as р and е.
		put "$@" '\fПривет, мир!\nПривіт, Україно!' 'Пpивeт, миp!|Пpивiт, Укpa*нo!|'
		;;
	bc1602a)
		put "$@" '\fCrème brûlée 5€\nŁódź, Plzeň, Açu' 'Crème br*lée 5*|**d*, Plze*, A*u|'
		;;
	bo1602d)
		put "$@" '\f21.5°C  48%% RH\nコンニチハ → Ω ½' '21.5°C  48% RH|ｺﾝﾆﾁﾊ → Ω ½|'
		;;
	mc21605)
		put "$@" '\fLoad 0.93  up 4d\n▁▂▃▄▅▆▇█▇▅▃▂▃▅▆█' 'Load 0.93  up 4d|*******█*******█|'
		heights=$(shapes "$1" | sed -E 's/^(00)*//; s/1f/I/g' | head -n 7 | xargs)
		[ "$heights" = 'I II III IIII IIIII IIIIII IIIIIII' ] ||
			fail "the bars are wrong: $heights"
		;;
	*)
		title=$(caption "$1" | sed 's/ on / /')
		put "$@" "\\f$title\\nCrème brûlée 5€" "$title|Cr?me br?l?e 5?|"
		;;
	esac
}

# /dev/lcd is the first display, so each takes a turn.
in_turn() {
	for module in $modules; do
		attach "$module"
		echo
		greet "$module" /dev/lcd
		glass "$module" || exit
		linger 0.5
		detach "$module"
	done
}

together() {
	number=0
	for module in $modules; do
		attach "$module"
		show_off "$module" /dev/lcd$number
		number=$((number + 1))
	done
}

# The two scripts run as they are, with stand-ins for a music player and a sensor.
run_examples() {
	cat >/bin/mpc <<-'END'
		#!/bin/sh
		if [ "$1" = current ]; then
			echo 'Dvořák – Largo'
		else
			echo "$2" | sed 's/%state%/playing/; s/%currenttime%/3:07/; s/%volume%/ 80%/'
		fi
	END
	chmod +x /bin/mpc
	now-playing.sh lcd1 &
	await bc1602a 'Dvo??k - Largo|? 3:07 ? 80%|'

	mkdir /tmp/sensor
	echo 21500 >/tmp/sensor/in_temp_input
	echo 48000 >/tmp/sensor/in_humidityrelative_input
	echo 102.4 >/tmp/sensor/in_pressure_input
	weather.sh lcd2 /tmp/sensor &
	await bo1602d '?21.5°C  ?48%|? Fair, 1024 hPa|'
}

shell() {
	for device in /dev/lcd[0-9]*; do
		printf '\033[H' >"$device"
	done
	cat >/etc/bashrc <<-'END'
		PS1='demo# '
		alias clear='glass -c'
		bind -x '"\C-l": glass -c'
	END

	glass -r || exit
	cat <<-'END'
		This is the guest's shell; the glass above is live. Try
		  echo 'Grüße! ♥' > /dev/lcd       or the device named above a glass
		  printf '\f%s' "$(date +%T)" > /dev/lcd0
		  echo 0 > /sys/class/auxlcd/lcd0/backlight
		Leave with exit or Ctrl-D.
	END
	glass -w &
	LANG='' LC_CTYPE=C.utf8 TERM=vt100 bash --rcfile /etc/bashrc
	kill $!

	printf '\0337\033[r\0338The demo has ended.\n'
	echo 0 >/proc/sys/kernel/printk
	poweroff -f
}

[ "$mode" != terminal ] || stty rows "$rows" cols "$columns" iutf8
modprobe auxlcd-sim || fail "the simulator did not load"
for module in $modules; do
	cat "$sim/$module/cgram" >"/tmp/$module.junk"
done
echo 0 | tee /sys/bus/i2c/drivers_autoprobe /sys/bus/spi/drivers_autoprobe \
	>/sys/bus/platform/drivers_autoprobe
for file in /lib/modules/*/auxlcd-*.ko; do
	case $file in
	*-kunit.ko) ;;
	*) modprobe "$(basename "$file" .ko)" || fail "$file did not load" ;;
	esac
done

if [ "$mode" = dots ]; then
	together
	run_examples
	for module in $modules; do
		sed "s/^/dots $module /" "$sim/$module/dots"
	done
	exit
fi

heading "Linux $(uname -r): each simulated module in turn as /dev/lcd"
in_turn

heading "All at once"
together
printf '\nEach glass shows what was written, with no breach of its data sheet.\n\n'
glass || exit
linger 2
echo

[ "$mode" != terminal ] || shell
