# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # guest.sh and assert.sh set the variables
#
# The part of guest.sh that tests setup, save, apply and forget, on spares.dtsi.

CONF=/etc/auxlcd.conf
SIM_DRIVER=/sys/bus/platform/drivers/auxlcd-sim

# plug NODE...: those modules' buses appear, in that order, and every other goes.
plug() {
	for node in "$SIM_DRIVER"/*/driver; do
		node=${node%/driver}
		[ ! -e "$node" ] || echo "${node##*/}" >$SIM_DRIVER/unbind
	done
	for node; do
		echo "$node" >$SIM_DRIVER/bind
	done
	sim="$SIM/$1" sys="$CLASS/lcd0"
}

# bus_of NODE: the number of its bus, in $bus.
bus_of() {
	for bus in /sys/devices/platform/"$1"/i2c-*; do
		bus=${bus##*-}
	done
}

# untouched NODE: every message on its bus was an address alone, or there was none.
untouched() {
	slurp "$SIM/$1/wire"
	detail=$text
	! grep -qE '^i2c [0-9a-f]+ (r|w [0-9a-f][0-9a-f]( |$))' "$SIM/$1/wire"
}

unharmed() {
	mentions "$SIM/$1/stats" "${nl}breaches 0$nl"
}

no_display() {
	set -- "$CLASS"/lcd*
	detail=$*
	[ ! -e "$1" ]
}

# succeeds COMMAND...: and says nothing on standard error.
succeeds() {
	run "$@"
	same "$status:$errors" 0:
}

looking() {
	plug spare-big spare-relays spare-five spare-blind
	for node in big relays five blind; do
		echo wire 1 >"$SIM/spare-$node/control"
	done
	bus_of spare-big

	run lcdctl setup
	ok "setup: with no terminal, it says what answers and how to bind it" says \
		"i2c-$bus" "0x3f answers" "0x27 answers" "0x3e answers" "cannot safely probe" \
		"lcdctl setup --yes --chip st7066u-pcf8574 --bus $bus --address 0x3f"
	run lcdctl setup --yes --chip backpack
	ok "setup: --yes does not guess among several" ended 1 "$errors" "several devices"
	run converse 'Which is your' 4 'How is your' 1 'Which kind' "$(printf '\004')" -- lcdctl setup
	ok "setup: 'none of these', and then the end of the input" ended 1 "$out" stopped
	run converse 'Is the device at 0x27' '' -- lcdctl setup -b spare-relays --address 0x27 -c backpack
	ok "setup: Enter alone confirms no device" ended 1 "$out" "[y/N]" "no display answers"
	ok "setup: none of that bound or saved anything" test ! -e $CONF -a ! -e "$CLASS/lcd0"
	for node in big relays five blind; do
		ok "setup: no data and no read went to $node" untouched spare-$node
	done
	ok "setup: though it did look" mentions "$SIM/spare-relays/wire" "i2c 27 w"

	run lcdctl setup --yes --chip backpack --bus 77
	ok "setup: a bus that is not there gets a list" ended 2 "$out" "called '77'" "(spare-relays)"
	run lcdctl setup --yes --chip hd44780 --bus gpio --size 20x4
	ok "setup: GPIO wiring is sent to an overlay" ended 1 "$out" "lcdctl overlay st7066u" 20x4

	bus_of spare-relays
	echo dummy 0x27 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	echo reset >"$SIM/spare-relays/control"
	run lcdctl setup --yes --chip backpack --bus "/dev/i2c-$bus" --address 0x27
	ok "setup: refuses an address that a driver owns" ended 1 "$out" "left alone"
	ok "setup: and sends nothing there" holds "$SIM/spare-relays/wire" ''

	bus_of spare-blind
	run lcdctl setup --yes --chip st7032 --bus "$bus"
	ok "setup: an adapter that cannot look needs the address" ended 1 "$errors" --address
	ok "setup: and binds with it" succeeds lcdctl setup -y -c st7032 -b "i2c-$bus" -a 0x3e
	ok "forget: unbinds" succeeds lcdctl forget
	ok "forget: and leaves no entry" lacks "$(cat $CONF)" '[display]'
	echo unplug >"$SIM/spare-blind/control"
	run lcdctl setup -y -c st7032 -b "$bus" -a 0x3e
	ok "setup: a display that does not answer fails" ended 1 "$errors" "no display answers"
	ok "setup: and is not left bound" no_display
	rm $CONF
}

dialogue() {
	plug spare-big
	run converse 'your display?' y 'Which kind' 1 'columns and rows' "$(printf '\003')" -- lcdctl setup
	ok "setup: Ctrl-C ends it" status_is 130
	ok "setup: Ctrl-C unbinds again" no_display

	run converse 'Is the device at 0x3f' Yes 'Which kind' 9 'number from' 1 \
		'columns and rows' 4x20 'columns first' '' 'does it show' 3 'columns and rows' 2004 \
		'does it show' "!cat $sim/text >/tmp/pattern" 'does it show' 2 'Press Enter' '' \
		'does it show' 1 'three characters' 2 -- lcdctl setup
	ok "setup: a beginner's dialogue, with wrong answers" says \
		"D234567890123456789D" "2) àäæ  (a02)" "echo Hello > /dev/lcd0"
	ok "setup: the glass showed the pattern" mentions /tmp/pattern \
		"AU*àäæ7890123456789A" "D234567890123456789D"
	ok "setup: saves what was answered" mentions $CONF "${nl}format = 1$nl" "size = 20x4" \
		"rom = a02" "bus = platform/spare-big$nl" "backlight = 1"
	printf 'à\nb\nc\nd' >/dev/lcd0
	sleep 6
	ok "setup: text shows on all four rows" shows 'à|b|c|d'
	ok "setup: the light stays on" mentions "$sim/state" "light 1"
	run lcdctl list
	bus_of spare-big
	ok "list" same "$status:$out" "0:/dev/lcd0  $bus-003f  st7066u-pcf8574  20x4  i2c-$bus:0x3f  ok"

	run converse 'Which is your' 1 'columns and rows' 16x2 'does it show' 5 -- lcdctl setup
	ok "setup: giving up is a failure" ended 1 "$out" "nothing was saved"
	ok "setup: run again and given up, it puts the size back" holds "$sys/size" 20x4
	ok "setup: no breach" unharmed spare-big

	plug spare-five
	run converse 'your display?' y 'aip31068' 4 'Which supply' 2 'columns and rows' '' \
		'does it show' 2 Contrast: 99 refuses 21 Contrast: '' 'does it show' 1 \
		'three characters' '' -- lcdctl setup
	ok "setup: 0x3e is asked about, and so is the supply" says "4) st7032i"
	ok "setup: saves both" mentions $CONF "chip = st7032i" "supply_mv = 5000" "contrast = 21"
	ok "setup: the booster never ran on 5 V" unharmed spare-five
	plug spare-five
	ok "apply: with --new, a missing bus is no error" succeeds lcdctl apply --new
	ok "apply: sets the supply before the contrast" mentions "$sim/state" "contrast 21$nl" "booster 0"
	ok "apply: the booster never ran on 5 V" unharmed spare-five
	run lcdctl setup --yes --chip backpack
	ok "setup: --yes does not take a bound display for another chip" \
		ended 1 "$(cat "$sys/controller")" st7032
	rmmod auxlcd-i2c
	run lcdctl apply
	ok "apply: loads the module" holds "$sys/contrast" 21
	plug spare-five
	ok "setup: again, with a supply that only the file knows" succeeds lcdctl setup -y -c st7032
	ok "setup: keeps the saved settings" holds "$sys/contrast" 21
	ok "setup: and the booster off" unharmed spare-five
	ok "apply: by hand, a missing bus is named" fails 1 "no I2C bus 'platform/spare-big'" lcdctl apply
	run lcdctl doctor
	ok "doctor: a saved display whose bus is gone" finds "the display on line 5" "forget --missing"
	ok "forget: --missing" prints "Took 1 missing display out of $CONF." lcdctl forget --missing
	rm $CONF
}

# Covers the running device tree with that of a Pi whose i2c1 is off.
pi_with_an_led_on_sda() {
	mount -t tmpfs tree /sys/firmware
	while read -r property value; do
		mkdir -p "$(dirname "/sys/firmware/devicetree/base/$property")"
		# shellcheck disable=SC2059 # the value has escapes
		printf "$value" >"/sys/firmware/devicetree/base/$property"
	done <<-'END'
		compatible raspberrypi,4-model-b\0
		__symbols__/gpio /gpio\0
		__symbols__/i2c1 /i2c\0
		gpio/gpio-controller
		gpio/phandle \0\0\0\1
		gpio/#gpio-cells \0\0\0\2
		gpio/i2c1/phandle \0\0\0\2
		gpio/i2c1/brcm,pins \0\0\0\2\0\0\0\3
		i2c/status disabled\0
		i2c/pinctrl-0 \0\0\0\2
		led/gpios \0\0\0\1\0\0\0\2\0\0\0\0
	END
}

# Raspberry Pi OS, whose tool stands in here for the real one, with bus 1 off.
raspberry_pi() {
	plug spare-blind
	mkdir -p /usr/bin /boot/firmware
	echo '# as it was' >/boot/firmware/config.txt
	printf '%s\n' '#!/bin/sh' 'echo "$*" >/boot/firmware/config.txt' \
		"echo spare-big >$SIM_DRIVER/bind" >/usr/bin/raspi-config
	chmod +x /usr/bin/raspi-config
	run lcdctl setup --yes --chip backpack
	ok "setup: with --yes, it only names raspi-config" \
		ended 1 "$out $(cat /boot/firmware/config.txt)" "do_i2c 0" "as it was"
	pi_with_an_led_on_sda
	run lcdctl setup --yes --chip backpack
	ok "setup: does not offer I2C on a pin that is in use" \
		ended 1 "$out" "cannot be switched on" "GPIO 2, which /led uses"
	umount /sys/firmware
	run converse 'Run it now?' '' 'Is the device at 0x3f on i2c-1' "$(printf '\004')" -- lcdctl setup
	ok "setup: switches I2C on, and looks again" ended 1 "$out" "0x3f answers"
	ok "setup: by raspi-config" holds /boot/firmware/config.txt 'nonint do_i2c 0'
	ok "setup: having kept a copy" holds /boot/firmware/config.txt.before-lcdctl '# as it was'
	rm /usr/bin/raspi-config /boot/firmware/*
}

every_chip() {
	modprobe auxlcd-sim
	run lcdctl setup --yes
	for chip in ${errors##*: }; do
		plug "chip-$chip"
		run lcdctl setup --yes --chip "$chip" --supply 3.3
		ok "setup: $chip" same "$status:$errors" 0:
		plug "chip-$chip"
		lcdctl apply --new
		ok "apply: $chip" draws 'Hello|' print Hello
		run lcdctl doctor -d 0
		ok "doctor: $chip is well" same "$status" 0
		case $chip in
		us2066 | ws0010*) ok "doctor: an OLED has no potentiometer" lacks "$out" potentiometer ;;
		esac
		echo unplug >"$sim/control"
		run lcdctl print gone
		run lcdctl doctor -d 0
		ok "doctor: $chip does not answer" finds "lcd0: no answer at address" "The $chip is at"
		ok "no breach on $chip" unharmed "chip-$chip"
		rm -f $CONF
	done

	plug chip-st7036
	run lcdctl setup --yes --chip dogm
	ok "setup: says when the supply is needed" says "--supply 3.3"
	run lcdctl doctor -d 0
	ok "doctor: likewise" finds "lcd0: its supply is unknown" setup
	rm $CONF
}

keeping() {
	plug spare-big spare-relays
	ok "setup: a bus by its alias" succeeds lcdctl setup -y -c PCF8574 -b header -s 20x4
	lcdctl glyph 3 /bin/bell.txt
	echo 'U+1F514 040e0e0e1f000400' >"$sys/font"
	echo wrap >"$sys/overflow"
	lcdctl save >/dev/null

	# udev starts one for each bus and each display, all at once.
	plug spare-relays spare-big
	sim="$SIM/spare-big"
	echo wire 1 >"$SIM/spare-relays/control"
	for _ in 1 2 3 4; do
		lcdctl apply --new >>/tmp/udev 2>&1 || echo failed >>/tmp/udev &
	done
	wait
	ok "apply: four at once say nothing" holds /tmp/udev ''
	printf '\f\003\n🔔\n\n%20s' x >/dev/lcd0
	ok "apply: finds the bus under its new number, with size, glyph and font" \
		soon shows 'B|B||                   x'
	ok "apply: and the other settings" holds "$sys/overflow" wrap
	ok "apply: the bus that has its old number gets nothing" holds "$SIM/spare-relays/wire" ''
	lcdctl backlight off
	lcdctl apply --new
	ok "apply: --new does not undo a later change" prints 0 lcdctl backlight
	printf '\fkept' >/dev/lcd0
	lcdctl apply
	ok "apply: by hand it does" prints 1 lcdctl backlight
	ok "apply: and leaves the text" shows 'kept|||'

	bus_of spare-big
	printf '\357\273\277' >$CONF
	# shellcheck disable=SC2016 # this must stay text
	printf '%s\r\n' '# mine' '[Display]' 'CHIP = Backpack' "Bus=$bus ; header" 'address = 0X3F' \
		'size = 99x9' 'colour = red' 'rom = $(touch /tmp/run)' 'Overflow = SCROLL  # why' \
		'glyph3 = 040e0e0e1f000400 # bell' 'font = u+1f514 040e0e0e1f000400 # ring' '' \
		'# the end' >>$CONF
	run lcdctl apply
	ok "apply: bad lines are named, with the driver's cause" ended 1 "$errors" \
		"$CONF:6: cannot set size" "$CONF:7: there is no setting 'colour'" "$CONF:8: cannot set rom"
	ok "apply: the cause is more than an errno" lacks "$errors" "Invalid argument"
	ok "apply: the others apply" holds "$sys/overflow" scroll
	ok "apply: a value is not run" test ! -e /tmp/run

	lcdctl glyph --free 3
	echo wrap >"$sys/overflow"
	chmod 640 $CONF
	run lcdctl save
	cr=$(printf '\r')
	ok "save: comments, spelling, line ends and a bad line stay" mentions $CONF "# mine$cr" \
		"CHIP = Backpack$cr" "Bus=platform/spare-big ; header$cr" "Overflow = wrap  # why$cr" \
		"$nl# bell$cr" "font = u+1f514 040e0e0e1f000400 # ring$cr" "colour = red" \
		"encoding = auto$cr" "$cr$nl$cr$nl# the end$cr"
	ok "save: and so does the mode" prints 640 stat -c %a $CONF
	before=$(cat $CONF)
	run lcdctl save
	ok "save: again, it changes nothing" same "$(cat $CONF)" "$before"

	mkdir /tmp/full
	mount -t tmpfs -o size=8k none /tmp/full
	mv $CONF /tmp/full/conf
	ln -s /tmp/full/conf $CONF
	cat /bin/lcdctl >/tmp/full/filler 2>/dev/null
	echo scroll >"$sys/overflow"
	ok "save: a full disk is named" fails 1 "No space" lcdctl save
	ok "forget: likewise" fails 1 "No space" lcdctl forget
	ok "a full disk loses nothing" same "$(cat $CONF; ls /tmp/full "$CLASS")" \
		"$before$nl$CLASS:${nl}lcd0$nl$nl/tmp/full:${nl}conf${nl}filler"
	rm /tmp/full/filler
	run lcdctl forget
	ok "forget: keeps the comments, and the link" mentions /tmp/full/conf "# mine" "# why" "# the end"
	ok "forget: and nothing else" lacks "$text" =
	rm $CONF
}

described() {
	plug front
	lcdctl contrast 17
	lcdctl save >/dev/null
	ok "save: a display of the device tree goes by its node" mentions $CONF "node = /front/display@3e"
	ok "save: without the size that the tree gives it" lacks "$text" size
	plug front
	lcdctl apply --new
	ok "apply: sets it" mentions "$sim/state" "contrast 17$nl"
	run lcdctl forget
	ok "forget: leaves it bound" says "stays bound"
	ok "forget: has then nothing to do" fails 1 overlay lcdctl forget
	rm $CONF
}

plug_multiplexer() {
	plug "$@"
	echo spare-mux >/sys/bus/platform/drivers_probe
	soon test -e /sys/devices/platform/spare-mux/channel-1
	channel=$(readlink /sys/devices/platform/spare-mux/channel-1)
	channel=${channel##*-}
}

multiplexer() {
	plug_multiplexer spare-above
	run lcdctl setup
	ok "setup: a device above a multiplexer is listed on one of three buses" \
		same "$(grep -c '^i2c-' "$scratch/out") $(grep -c '0x26 answers' "$scratch/out")" '3 1'
	ok "setup: on a channel" succeeds lcdctl setup -y -c backpack -b "$channel"
	before=$channel

	echo spare-mux >/sys/bus/platform/drivers/i2c-mux-gpio/unbind
	plug_multiplexer spare-big spare-relays spare-above
	lcdctl apply --new
	ok "apply: the channel has another number now" test "$channel" != "$before"
	ok "apply: and is found" holds "$sys/label" "$channel-0026"
	echo spare-mux >/sys/bus/platform/drivers/i2c-mux-gpio/unbind
	rm $CONF
}

# usb_adapter BUS USB-BUS PORT HID: an MCP2221, in a sysfs that is made up.
usb_adapter() {
	dir=/sys/devices/pci0/usb$2/$2-$3/$2-$3:1.2/0003:04D8:00DD.000$4/i2c-$1
	mkdir -p "$dir"
	echo "MCP2221 usb-i2c bridge on hidraw$4" >"$dir/name"
	: >"$dir/new_device"
	ln -s "$dir" /sys/bus/i2c/devices
}

twins() {
	printf '%s\n' '[display]' 'chip = backpack' 'address = 0x27' \
		'bus = pci0/usb/1.4/1.4:1.2/0003:04D8:00DD/i2c' >$CONF
	mount -t tmpfs none /sys
	mkdir -p /sys/bus/i2c/devices /sys/bus/i2c/drivers/auxlcd-pcf8574
	usb_adapter 7 3 1.2 5
	usb_adapter 8 3 1.4 6
	run lcdctl apply
	ok "apply: of two like USB adapters, it takes the one in the saved port" \
		prints "/sys/bus/i2c/devices/i2c-8/new_device:st7066u-pcf8574 0x27" \
		grep . /sys/bus/i2c/devices/i2c-7/new_device /sys/bus/i2c/devices/i2c-8/new_device
	umount /sys
	rm $CONF
}

binding() {
	unset LCDCTL_DISPLAY
	mkdir -p /dev/pts
	mount -t devpts pts /dev/pts
	echo spare-mux >/sys/bus/platform/drivers/i2c-mux-gpio/unbind
	ok "setup: needs root" fails 1 sudo su user -c 'lcdctl setup -y -c backpack'
	looking
	dialogue
	raspberry_pi
	keeping
	described
	multiplexer
	twins
}
