# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2317 # the lines of commands.txt use them
#
# In the guest: runs commands.txt for each release in $releases, and prints what happens on
# lines that start with the release's name. To record a release, the guest has its lcdctl,
# and its modules in /released.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

sims=/sys/kernel/debug/auxlcd-sim

# find_display NAME: sets $lcd and $device for the display on that simulated module.
find_display() {
	for lcd in /sys/class/auxlcd/*; do
		read -r label <"$lcd/label"
		device=/dev/${lcd##*/}
		[ "$label" != "$1" ] || return 0
	done
	return 1
}

# The dots are the same whichever slots the driver chooses for its shapes.
screen() {
	sleep 0.3
	LC_ALL=C tr -c ' -~\n' '?' <"$sims/$label-sim/text"
	md5sum <"$sims/$label-sim/dots"
}

# An overlay's source, without comments and in a fixed order
overlay() {
	lcdctl overlay "$@" >source 2>/dev/null || return
	sed -e 's|/\*.*\*/||' -e '\|^//|d' -e 's/^[[:space:]]*//' -e 's/ *$//' source | sort -u | xargs
}

# set_up and settings are for the module that no overlay describes.
set_up() {
	set -- /sys/devices/platform/spare-sim/i2c-*
	lcdctl setup --yes --chip backpack --size 20x4 --bus "${1##*-}"
}

settings() {
	set -- /sys/devices/platform/spare-sim/i2c-*/*-003f/auxlcd/lcd*
	spare=${1##*/}
	(cd "$1" && grep . controller size rom encoding overflow marquee_ms backlight glyph1 font)
}

play() {
	for sim in "$sims/$1"-*-sim; do
		sim=${sim##*/}
		find_display "${sim%-sim}" && printf '\fHello' >"$device" || echo "$sim has no display"
	done
	sleep 1
	for sim in "$sims/$1"-*-sim; do
		sim=${sim##*/}
		find_display "${sim%-sim}" &&
			echo "$label: $(cat "$lcd/controller" "$lcd/columns" "$lcd/rows" "$lcd/rom" "$sims/$sim/text" | xargs)"
	done

	find_display "$1-own-st7032i"
	export LCDCTL_DISPLAY="$label"
	while read -r which command; do
		[ "$which" = both ] || [ "$which" = "$2" ] || continue
		printf '$ %s\n' "$command"
		eval "$command" </dev/null || echo "status $?"
	done </commands.txt
}

# The settings file that ca19ffc is recorded with
make_settings() {
	find_display ca19ffc-own-st7032i
	lcdctl -d "$label" contrast 33 && lcdctl -d "$label" save
	set_up && settings
	for setting in rom=a02 encoding=latin1 overflow=marquee marquee_ms=250 \
		glyph1=040e0e0e1f000400 'font=U+1F321 040a0a0e0e1f1f0e'; do
		echo "${setting#*=}" >"/sys/class/auxlcd/$spare/${setting%%=*}"
	done
	lcdctl -d "$spare" save && sed 's/^/settings /' /etc/auxlcd.conf
}

mkdir /none /run /dev/pts
mount -t devpts pts /dev/pts
cd /tmp || exit
modprobe -a fixed auxlcd-sim
if [ -d /released ]; then
	for module in /released/auxlcd.ko /released/auxlcd-*.ko; do
		insmod "$module"
	done
else
	modprobe -a auxlcd-gpio auxlcd-i2c auxlcd-spi auxlcd-pcf8574 auxlcd-mcp23008
fi
sleep 5

case ${releases:?} in settings) make_settings ;; esac
case $releases in *a0f2f5b*) play a0f2f5b old 2>&1 | sed 's/^/a0f2f5b /' ;; esac
case $releases in *ca19ffc*) play ca19ffc new 2>&1 | sed 's/^/ca19ffc /' ;; esac
