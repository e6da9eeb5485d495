# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # guest.sh and assert.sh set the variables
#
# The part of guest.sh that causes each trouble that lcdctl doctor knows.

DRIVERS='auxlcd-i2c auxlcd-gpio auxlcd-pcf8574'

# finds CAUSE REMEDY...: the last run of the doctor said so, the remedy under its cause.
finds() {
	same "$status" 1 && contains "$out" "problem: $1" || return
	section=${out#*"problem: $1"}
	shift
	contains "${section%%"${nl}problem: "*}" "$@"
}

# hiding DIR COMMAND...: run it while DIR is empty.
hiding() {
	mount -t tmpfs none "$1"
	(shift && exec "$@")
	set -- "$1" $?
	umount "$1"
	return "$2"
}

# Run the commands that the doctor has just printed. This guest has no udev.
obey() {
	while read -r prefix sudo command; do
		case "$prefix $sudo $command" in
		*udevadm*) ;;
		"Run: sudo "*) $command ;;
		esac
	done <"$scratch/out"
}

doctor_without_displays() {
	ok "no display: a command points to the doctor" fails 1 "lcdctl doctor" lcdctl show

	run hiding /sys/firmware/devicetree/base lcdctl doctor
	ok "doctor: no overlay" finds "no display is set up" "lcdctl setup" dtoverlay=auxlcd "lcdctl overlay"
	ok "doctor: no I2C bus at all" finds "I2C is off: there is no bus" i2c_arm=on
	ok "doctor: no word of a module that is built" lacks "$out" "not built"
	run hiding /sys/firmware lcdctl doctor
	ok "doctor: no device tree" finds "no display is set up" "lcdctl setup"

	modprobe auxlcd-sim
	run hiding /lib/modules lcdctl doctor
	ok "doctor: module not built" finds "the module auxlcd-i2c is not built" dkms
	run lcdctl doctor
	for module in $DRIVERS; do
		ok "doctor: $module not loaded" \
			finds "the module $module is not loaded" "modprobe $module"
	done
	ok "doctor: loads nothing itself" test ! -e /sys/module/auxlcd
	ok "doctor: a disabled bus" finds "I2C is off: the bus of /off/lcd@3c is disabled" i2c_arm
	ok "doctor: a bus with no driver" \
		finds "I2C is off: the bus of /driverless/lcd@3c has no driver" "I2C controller"
	ok "doctor: SPI off" finds "SPI is off: the bus of /spi-off/lcd@0" spi=on
	ok "doctor: a disabled node" finds "/midas/disabled@3e is disabled" okay
	ok "doctor: an address in use" finds "the kernel made no device of /midas/clash@3d" address
	ok "doctor: an overlay for hd44780" finds "the device tree gives /dev/lcd to" st7066u
}

doctor_on_dev_lcd() {
	echo early >/dev/lcd
	modprobe hd44780
	# shellcheck disable=SC2086 # a list
	modprobe -a $DRIVERS
	run lcdctl doctor -d lost
	ok "doctor: looks everywhere for a display that is not there" finds "there is no display 'lost'"
	ok "doctor: a regular file at /dev/lcd" finds "/dev/lcd is a regular file" "rm /dev/lcd"
	ok "doctor: hd44780 holds /dev/lcd" finds "mainline's hd44780" sitronix,st7066u /dev/lcd0
	for client in /sys/bus/i2c/devices/*-003d; do
		bus=${client##*/} bus=${bus%-*}
	done
	ok "doctor: a failed probe, with the driver's reason" \
		finds "$bus-003d (rw1063) is not bound" "log says" display-width-chars
	ok "doctor: a probe that waits" finds "$bus-003f (rw1063) waits" "load that node's driver"

	run lcdctl doctor -d 0
	obey
	ok "doctor: its commands bring /dev/lcd back" prints a:9c stat -c %t:%T /dev/lcd

	rm /dev/lcd1
	run lcdctl doctor -d 1
	ok "doctor: a device that is missing" finds "/dev/lcd1 is missing" mknod
	obey
	run lcdctl doctor -d 1
	ok "doctor: then all is well" says "lcd1: " "no problem" "shows nothing"
}

doctor_on_a_display() {
	use front
	echo 0 >"$sys/refresh_seconds"
	echo 0 >"$sys/backlight"
	echo 0 >"$sys/contrast"
	echo reset >"$sim/control"
	run lcdctl doctor
	ok "doctor: light off" finds "${sys##*/}: the backlight is off" "backlight on"
	ok "doctor: contrast zero" finds "${sys##*/}: the contrast is zero" "contrast 42"
	ok "doctor: sends nothing" mentions "$sim/stats" "${nl}messages 0$nl"
	echo 30 >"$sys/contrast"
	echo 1 >"$sys/backlight"

	printf '\033[Ld' >"$dev"
	run lcdctl doctor
	ok "doctor: a display that is switched off" finds "${sys##*/}: the display is switched off"
	eval "$(sed -n 's/.*switch it on, run: //p' "$scratch/out")"
	ok "doctor: its command switches it on" soon mentions "$sim/state" "display 1"

	echo weak-ack 1 >"$sim/control"
	ok "a display that does not answer fails a command" fails 1 "does not answer" lcdctl big 8
	run lcdctl doctor
	ok "doctor: an ST7032i too weak to acknowledge" \
		finds "${sys##*/}: no answer at address 0x3e" pull-ups "1.8 kOhm" PCA9515
	echo weak-ack 0 >"$sim/control"
	echo 30 >"$sys/contrast"
	ok "but the whole of its work shows later" shows '      █=█|      █_█'

	# As if the overlay had the wrong address, and by the way without a device tree.
	adapter=$(readlink -f "$sys/device/..")
	echo st7066u-pcf8574 0x27 >"$adapter/new_device"
	sleep 1
	run lcdctl doctor -d "${adapter##*-}-0027"
	ok "doctor: no answer at the address" ended 1 "$out" \
		"no answer at address 0x27 on I2C bus ${adapter##*-}" "lcdctl setup"
	ok "doctor: blames pull-ups only on an ST7032i" lacks "$out" pull-ups
	echo 0x27 >"$adapter/delete_device"

	echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
	printf 'user:x:1000:\nglass:x:44:\n' >/etc/group
	ok "no permission is named" fails 1 "no permission" su user -c 'lcdctl -d front bar 1'
	run su user -c 'lcdctl -d front doctor'
	ok "doctor: no permission, and no udev rules" finds "no permission to use $dev" udev
	chgrp 44 "$dev"
	chmod 660 "$dev"
	run su user -c 'lcdctl -d front doctor'
	ok "doctor: no permission, not in the group" finds "no permission" "usermod -aG glass"
	chmod 600 /dev/kmsg
	run su user -c 'lcdctl -d lost doctor'
	ok "doctor: a failed probe, to a user who may not read the log" \
		finds "$bus-003d (rw1063) is not bound" "run this as root"

	# This kernel's GPIO chips cannot report an error.
	use wired
	echo no-answer >/tmp/state
	mount -o bind /tmp/state "$sys/state"
	run lcdctl doctor
	umount "$sys/state"
	ok "doctor: no answer on GPIO" finds "${sys##*/}: no answer from its GPIO" expander
}

doctor_on_a_stolen_display() {
	use wired
	device=$(readlink -f "$sys/device")
	echo mainline >/sys/bus/platform/drivers/hd44780/unbind
	echo "${device##*/}" >"$device/driver/unbind"
	echo hd44780 >"$device/driver_override"
	echo "${device##*/}" >/sys/bus/platform/drivers_probe
	run lcdctl doctor
	ok "doctor: another driver has the display" \
		finds "${device##*/} (st7066u) is held by the driver hd44780" blacklist
}
