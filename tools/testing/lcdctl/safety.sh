# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # guest.sh and assert.sh set the variables
#
# The part of guest.sh that tests, on safety.dtsi, that setup, save and apply harm no
# device and lose no setting.

# alone NODE: a board with only that module, whose bus is recorded, and with nothing saved.
alone() {
	plug "$1"
	bus_of "$1"
	adapter=/sys/bus/i2c/devices/i2c-$bus
	echo wire 1 >"$sim/control"
	rm -f "$CONF"
}

# saved CHIP ADDRESS [LINE]...: the file has that display on the present bus.
saved() {
	printf '%s\n' '[display]' "chip = $1" "bus = $bus" "address = $2" >"$CONF"
	shift 2
	printf '%s\n' "$@" >>"$CONF"
}

# refused PART: the last run failed for that reason, and left no display.
refused() {
	ended 1 "$errors" "$1" && no_display
}

nothing_written() {
	slurp "$sim/wire"
	detail=$text
	contains "$text" "i2c $1 " && ! grep -qE '^i2c [0-9a-f]+ w [0-9a-f]{2}( |$)' "$sim/wire"
}

other_devices() {
	# The statuses of an SSD1306, off and on, of an SH1106 and an SH1107, and zero
	for byte in 43 06 08 47 00; do
		alone oled
		printf 'cmd %x' $((0x80 | 0x$byte)) >"$sim/control"
		run lcdctl setup --yes --chip backpack
		ok "setup: an OLED with status $byte is no backpack" refused "only --address confirms"
		ok "setup: and is sent no byte" nothing_written 3c
	done
	ok "setup: the refusal prints the command that confirms" contains "$out" "--address 0x3c"
	ok "setup: and saves nothing" test ! -e "$CONF"

	alone oled
	echo cmd c3 >"$sim/control"
	saved backpack 0x3c
	run lcdctl apply --new
	ok "apply: an OLED in a saved backpack's place" refused "does not read like the expander"
	ok "apply: is sent no byte" nothing_written 3c

	alone three
	run lcdctl setup --yes --chip backpack
	ok "setup: an ST7032i is no backpack" refused "only --address confirms"
	ok "setup: and is not even read" untouched three

	while read -r node chip; do
		alone "$node"
		run lcdctl setup --yes --chip "$chip"
		ok "setup: $node is no $chip" refused "does not read like"
	done <<-END
		sensor-38 backpack
		sensor-23 mcp23008
		mcp backpack
		plate mcp23008
		pcf mcp23008
	END
	ok "a PCF8574's pins did not change" nothing_written 20

	alone sensor-38
	ok "setup: --address confirms any device" succeeds lcdctl setup -y -c backpack -a 0x38
	ok "setup: and prints the way back" contains "$out" "sudo lcdctl forget $bus-0038"
	ok "setup: which works" succeeds lcdctl forget "$bus-0038"
	saved backpack 0x38
	ok "apply: binds what the user has confirmed, however it reads" succeeds lcdctl apply --new
	lcdctl forget "$bus-0038" >/dev/null
	ok "setup: --yes with a display's name still needs the chip of a new one" \
		fails 2 "needs --chip" lcdctl -d 0 setup --yes --bus "$bus" </dev/null
}

true_backpacks() {
	while read -r node chip address; do
		alone "$node"
		ok "setup: takes $node after power-on" succeeds lcdctl setup --yes --chip "$chip"
		echo "$address" >"$adapter/delete_device"
		ok "apply: takes $node after a restart" succeeds lcdctl apply
		ok "apply: and $node shows text" draws 'Hello|' print Hello
		ok "no breach on $node" unharmed "$node"
	done <<-END
		pcf-3c backpack 0x3c
		mcp mcp23008 0x20
		pcf backpack 0x20
	END
	ok "a held address is refused to other programs" fails 1 busy i2cget -y "$bus" 0x20
	lcdctl forget >/dev/null
	ok "forget: gives it back to them" succeeds i2cget -y "$bus" 0x20
	run lcdctl setup --yes --chip mcp23008
	ok "setup: a PCF8574 that has been used is no MCP23008" refused "does not read like"
	ok "setup: but is still a backpack" succeeds lcdctl setup --yes --chip backpack

	plug pcf
	echo unplug >"$sim/control"
	ok "apply: binds a backpack that does not answer yet" succeeds lcdctl apply --new
	ok "apply: which waits for it" holds "$sys/state" no-answer
}

supplies() {
	alone three
	run lcdctl setup
	ok "setup: prints an ST7032i's command for each supply" says \
		"st7032i --bus $bus --address 0x3e --size 16x2 --supply 3.3$nl" \
		"st7032i --bus $bus --address 0x3e --size 16x2 --supply 5$nl"
	ok "setup: and none without" same "$(grep 'chip st703' "$scratch/out" | grep -vc supply)" 0

	run lcdctl setup --yes --chip st7032 --bus gpio
	ok "setup: says that an overlay needs the supply" ended 1 "$out" "gets --supply 3.3"

	# This stops lcdctl where it would make the device.
	mount -o bind /dev/full "$adapter/new_device"
	run lcdctl setup --yes --chip st7032i
	umount "$adapter/new_device"
	ok "setup: names the default supply" ended 1 "$out" "run on 3.3 V" "damage a module on 5 V"
	ok "setup: before it sends anything" untouched three
	ok "setup: 3.3 V is the default" succeeds lcdctl setup --yes --chip st7032i
	ok "setup: with the booster" mentions "$sim/state" "booster 1"

	chgrp 44 /dev/lcd0 "$sys/supply_mv"
	chmod g+w "$sys/supply_mv"
	auxlcd-access lcd0
	ok "udev: the group gets the contrast, and only root the supply" \
		prints "0:44:664${nl}0:0:644" stat -c %u:%g:%a "$sys/contrast" "$sys/supply_mv"

	for line in 'supply_mv = 5' 'supply = 5000' 'supply_mv: 5000' 'supply_mv = 5 V'; do
		alone five
		saved st7032i 0x3e "$line"
		ok "apply: '$line' is named" fails 1 "$CONF:5:" lcdctl apply
		ok "apply: and starts no booster" mentions "$sim/state" "booster 0"
	done

	alone five
	echo st7032 0x3e >"$adapter/new_device"
	lcdctl save >/dev/null
	plug five
	ok "apply: a module that was bound to wait for its supply" succeeds lcdctl apply
	ok "apply: still has no booster" mentions "$sim/state" "booster 0"
}

settings() {
	(cd "$sys" && grep '' controller size supply_mv contrast backlight rom encoding row?) 2>&1
}

cancelling() {
	alone three
	lcdctl setup --yes --chip st7032i --supply 3.3 >/dev/null
	lcdctl contrast 17
	lcdctl print "Grüße${nl}two"
	echo latin1 >"$sys/encoding"
	before=$(settings)
	run converse 'does it show' 2 Contrast: 30 Contrast: '' 'does it show' 5 -- \
		lcdctl -d 0 setup --supply 3 --size 8x1 --rom a00
	ok "setup: is given up" ended 1 "$out" "nothing was saved"
	ok "setup: supply, contrast, size, ROM and text are back" same "$(settings)" "$before"

	run converse 'Which is your' 1 'does it show' "$(printf '\003')" -- \
		lcdctl setup --chip grove --address 0x3e --size 16x2
	ok "setup: as another chip, it is stopped by Ctrl-C" status_is 130
	ok "setup: the first chip is back, with its settings" same "$(settings)" "$before"

	alone odd
	lcdctl backlight off
	lcdctl print "one${nl}two"
	run converse 'does it show' 5 -- lcdctl -d 0 setup --size 20x2
	ok "setup: is given up after a new size" ended 1 "$out" "nothing was saved"
	ok "setup: the row addresses are back" soon shows 'one|two'
	ok "setup: and the light is off again" mentions "$sim/state" "light 0"
}

# round_trip NODE: after a save and a new start, apply brings back all that save writes.
round_trip() {
	succeeds lcdctl save || return
	before=$(cat "$CONF")
	succeeds lcdctl save && holds "$CONF" "$before" || return
	rm -f /tmp/before /tmp/after
	succeeds lcdctl save --file /tmp/before || return
	plug "$1"
	succeeds lcdctl apply && succeeds lcdctl save --file /tmp/after &&
		holds /tmp/after "$(cat /tmp/before)"
}

round_trips() {
	alone pcf-40
	echo st7066u-pcf8574 0x40 >"$adapter/new_device"
	ok "save and apply: an address that the catalog lacks" round_trip pcf-40

	printf '%s\n' 'font = U+2302 0101010101010101' 'font = u+2302 0202020202020202 # old' \
		'font = U+2302' >>"$CONF"
	echo U+2302 040e1f1115151f00 >"$sys/font"
	ok "save and apply: several lines for one character" round_trip pcf-40
	ok "save and apply: its present shape wins" holds "$sys/font" 'U+2302 040e1f1115151f00'

	alone five
	lcdctl setup --yes --chip st7032i --supply 5 >/dev/null
	for setting in 'size=16x1 split' rom=a02 encoding=latin1 overflow=marquee marquee_ms=77 \
		contrast=9 blank_seconds=99 refresh_seconds=0 farewell=keep glyph7=0102030405060708; do
		echo "${setting#*=}" >"$sys/${setting%%=*}"
	done
	ok "save and apply: every setting" round_trip five
	ok "save and apply: and no breach" unharmed five

	alone odd
	ok "save and apply: a display of the device tree" round_trip odd
}

# pi_bus ADDRESS: /sys is that of a Raspberry Pi whose i2c1 is at that address. It has a
# multiplexer with one channel.
pi_bus() {
	dir=/sys/devices/platform/soc/$1.i2c/i2c-77 tree=/sys/firmware/devicetree/base
	mount -t tmpfs none /sys
	mkdir -p "$dir" /sys/bus/i2c/devices /sys/bus/i2c/drivers/auxlcd-pcf8574 \
		$tree/aliases $tree/soc/i2c@7e804000
	echo 'bcm2835 (i2c@7e804000)' >"$dir/name"
	printf '/soc/i2c@7e804000\0' >$tree/aliases/i2c9
	ln -s $tree/soc/i2c@7e804000 "$dir/of_node"
	ln -s "$dir" /sys/bus/i2c/devices
	mkdir "$dir/77-0070" "$dir/i2c-78"
	echo 'i2c-77-mux (chan_id 1)' >"$dir/i2c-78/name"
	ln -s "$dir/77-0070" "$dir/i2c-78/mux_device"
	ln -s "$dir/i2c-78" /sys/bus/i2c/devices
	touch "$dir/new_device" "$dir/i2c-78/new_device"
}

# binds_on_pi ADDRESS TEXT [CHANNEL]: apply writes that to the new_device of the bus or channel.
binds_on_pi() {
	pi_bus "$1"
	run lcdctl apply
	slurp "$dir/${3:-}/new_device"
	umount /sys
	same "$text" "$2"
}

another_board() {
	alone header
	saved backpack 0x27
	sed -i 's|bus = .*|bus = platform/header|' "$CONF"
	ok "apply: finds a bus by its place" succeeds lcdctl apply
	lcdctl save >/dev/null
	ok "save: writes the bus's alias" mentions "$CONF" "bus = i2c9$nl"
	ok "apply: which finds it on another board" binds_on_pi 1f00074000 'st7066u-pcf8574 0x27'

	sed -i 's|bus = .*|bus = platform/soc/3f804000.i2c/bcm2835__i2c@7e804000_|' "$CONF"
	ok "apply: a Pi 3's place is found on a Pi 4" binds_on_pi fe804000 'st7066u-pcf8574 0x27'
	ok "apply: and is not taken for another bus" binds_on_pi fe205000 ''
	sed -i 's|bus = .*|bus = i2c9/mux-0070/channel-1|' "$CONF"
	ok "apply: a channel is found by the alias of the bus above it" \
		binds_on_pi 1f00074000 'st7066u-pcf8574 0x27' i2c-78
}

failed_probes() {
	alone fast
	run lcdctl setup --yes --chip pcf2116
	ok "setup: a failed probe has the driver's cause" refused clock-frequency
	mount -o bind /dev/null "$adapter/new_device"
	run lcdctl setup --yes --chip pcf2116
	umount "$adapter/new_device"
	ok "setup: the next failure does not get that old cause" refused "did not take it"

	# 256 displays that do not answer
	plug mcp plate header sensor-23 pcf-3c
	for node in mcp plate header sensor-23; do
		bus_of $node
		for address in $(seq 64 127); do
			echo "aip31068 $address" >"/sys/bus/i2c/devices/i2c-$bus/new_device"
		done
	done
	run lcdctl setup --yes --chip backpack --address 0x3c
	ok "setup: says when the display numbers have run out" \
		ended 1 "$errors" "all 256 display numbers are in use"
	plug
}

safety() {
	mkdir -p /dev/pts
	mount -t devpts pts /dev/pts
	modprobe -a auxlcd-sim auxlcd-i2c auxlcd-pcf8574
	other_devices
	true_backpacks
	supplies
	cancelling
	round_trips
	another_board
	failed_probes
}
