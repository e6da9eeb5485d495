# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: the Raspberry Pi overlays, on the modules that wired.py gave them.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh

sims=/sys/kernel/debug/auxlcd-sim
devices=/sys/devices/platform

# find_display NAME: sets $lcd to the folder of the display with that label.
find_display() {
	for lcd in /sys/class/auxlcd/*; do
		read -r label <"$lcd/label"
		[ "$label" != "$1" ] || return 0
	done
	detail="no display has the label $1"
	return 1
}

# has NODE FILE LINE...: the simulator's file has each of those lines.
has() {
	slurp "$sims/$1/$2"
	shift 2
	for line; do
		contains "$nl$text$nl" "$nl$line$nl" || { detail="$detail${nl}in:$nl$text" && return 1; }
	done
}

# shows NAME TEXT
shows() {
	slurp "$sims/$1-sim/text"
	contains "$text" "$2" && has "$1-sim" state 'visible 1' && has "$1-sim" stats 'breaches 0'
}

# set_led DEVICE-PATTERN LED LEVEL: several boards have that LED, so its name gets a number.
set_led() {
	# shellcheck disable=SC2086 # a pattern
	set -- $devices/$1/leds/$2 "$3"
	echo "$2" >"$1/brightness" && sleep 0.1
}

set_light() {
	find_display "$1" && echo "$2" >"$lcd/backlight" && sleep 0.1
}

numbers() {
	ok "index=0 is lcd0, at another address too" prints first cat /sys/class/auxlcd/lcd0/label
	ok "index=3 is lcd3" prints fourth cat /sys/class/auxlcd/lcd3/label
	printf '\fChosen' >/dev/lcd
	sleep 1
	ok "index=0 is /dev/lcd" grep -q Chosen $sims/first-sim/text
	ok "node=auxdisplay: the width is where the Pi's own overlay has it" \
		prints ' 00 00 00 10' od -An -tx1 $devices/auxdisplay/of_node/display-width-chars
	ok "node=auxdisplay: and the height" \
		prints ' 00 00 00 02' od -An -tx1 $devices/auxdisplay/of_node/display-height-chars
	ok "an ST7036 whose supply is not given keeps its booster off" \
		has unsupplied-sim state 'booster 0'
}

# The registers are those that each board's own library sets.
lights() {
	for board in grove-v4 waveshare-rgb dfrobot-v1-0; do
		ok "$board starts lit" has $board-sim companion '08 15'
		set_led "$board-sim/i2c-*/*-006?" 'blue:backlight*' 16
		set_led "$board-sim/i2c-*/*-006?" 'green:backlight*' 32
		set_led "$board-sim/i2c-*/*-006?" 'red:backlight*' 48
		ok "$board has its colours" has $board-sim companion '02 10' '03 20' '04 30' '08 2a'
	done
	ok "grove-v4 with led_backlight starts lit" has grove-v4-dimmed-sim companion '08 15'
	set_light grove-v4-dimmed 64
	ok "and is dimmed as a display" has grove-v4-dimmed-sim companion '02 40' '03 40' '04 40'
	set_light grove-v4-dimmed 0
	ok "and turned off" has grove-v4-dimmed-sim companion '08 00'

	ok "grove-v5 starts lit" has grove-v5-sim companion '04 15'
	set_led 'grove-v5-sim/i2c-*/*-0030' 'red:backlight*' 17
	set_led 'grove-v5-sim/i2c-*/*-0030' 'green:backlight*' 33
	ok "grove-v5 has its colours" has grove-v5-sim companion '06 10' '07 20'
	ok "grove-v5 with led_backlight starts lit" has grove-v5-dimmed-sim companion '04 15' '06 bf'
	set_light grove-v5-dimmed 0
	ok "and is turned off as a display" has grove-v5-dimmed-sim companion '04 00'

	for board in waveshare-mono dfrobot-v1-1; do
		ok "$board starts lit" has $board-sim companion '00 20' '04 ff' '1d 01' '07 00'
		set_led "$board-sim/i2c-*/*-006b" 'white:backlight*' 16
		ok "$board is dimmed" has $board-sim companion '04 10'
	done
	ok "dfrobot-v1-1 takes 10 mA" has dfrobot-v1-1-sim companion '03 04'
}

display_o_trons() {
	ok "dot3k has the voltage of its own library" \
		has dot3k-sim state 'booster 1' 'ratio 3' 'contrast 40'
	ok "dot3k starts lit" has dot3k-leds companion '01 ff' '05 ff' '09 ff'
	set_led 'dot3k-leds/i2c-*/*-0054' 'green:backlight-1*' 16
	set_led 'dot3k-leds/i2c-*/*-0054' 'white:indicator-8' 32
	ok "dot3k has its zones and its bar" has dot3k-leds companion '05 10' '12 20'
	# The HAT's reset pin is GPIO 12, which the simulator reports as its light.
	ok "dothat is let out of reset" has dothat-sim state 'light 1'
	set_light dothat 16
	ok "dothat is dimmed as a display" has dothat-leds companion '01 10' '0a 10' '12 10'
}

# pressing MASK: the code and the value of the key event that it causes
pressing() {
	set -- "$1" $devices/plate-keys-plate/input/input*/event*
	exec 3<"/dev/input/${2##*/}"
	echo "buttons $1" >$sims/plate-sim/control
	timeout 5 dd bs=24 count=1 <&3 2>/dev/null | od -An -j18 -N4 -tu2 | xargs
	echo 'buttons 0' >$sims/plate-sim/control
	sleep 0.2
	exec 3<&-
}

adafruit() {
	ok "the plate starts lit" has plate-sim state 'red 1' 'green 1' 'blue 1'
	set_led plate-leds-plate 'red:backlight*' 0
	set_led plate-leds-plate 'blue:backlight*' 0
	ok "the plate has its colours" has plate-sim state 'red 0' 'green 1' 'blue 0'
	find_display plate && printf '\fAgain' >"/dev/${lcd##*/}" && sleep 0.5
	ok "the plate takes more text" shows plate Again
	ok "which leaves blue alone, though it is on the same port" has plate-sim state 'blue 0'
	set_light plate-dimmed 0
	ok "the plate with led_backlight is turned off as a display" \
		has plate-dimmed-sim state 'red 0' 'green 0' 'blue 0'
	for key in 01:28:Enter 02:106:Right 04:108:Down 08:103:Up 10:105:Left; do
		code=${key#*:}
		ok "the plate has the key ${code#*:}" prints "${code%:*} 1" pressing "${key%%:*}"
	done

	ok "the 74HC595 starts lit" has shifted-sim state 'light 1'
	set_light shifted 0
	ok "and is turned off" has shifted-sim state 'light 0'
}

insmod /ledtrig-default-on.ko
modprobe -a auxlcd-sim auxlcd-gpio auxlcd-i2c auxlcd-spi auxlcd-pcf8574 auxlcd-mcp23008

# Displays that wait for another driver are probed in the background.
set -- "$sims"/*-sim
wanted=$#
for _ in $(seq 60); do
	set -- /sys/class/auxlcd/*
	[ $# -lt "$wanted" ] || break
	sleep 0.5
done

for lcd; do
	read -r label <"$lcd/label"
	printf '\f%s' "$label" >"/dev/${lcd##*/}"
done
sleep 1
for sim in "$sims"/*-sim; do
	name=${sim##*/}
	ok "${name%-sim} shows text" shows "${name%-sim}" "${name%-sim}"
done
numbers
lights
display_o_trons
adafruit
[ "$failures" = 0 ]
