# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run() sets $status, $out and $errors
#
# lcdctl overlay away from any board, where it takes labels on trust.

# Each line: a part of the message, and after | the arguments.
misuses() {
	local wired='st7066u --data PA0,PA1,PA2,PA3 --rs PA4' part arguments

	while IFS='|' read -r part arguments; do
		# shellcheck disable=SC2086 # a list
		ok "refused: $arguments" fails 2 "$part" overlay empty $arguments
	done <<END
no chip 'hd44781'|hd44781
needs --bus|st7032i
--bus is a device tree label|st7032i -b 1
not a file in /dev|st7032i -b /dev/i2c-1
--bus is a device tree label|st7032i -b /a};x{
--address 0x3f is impossible|st7032i -b i2c1 -a 0x3f
halve|st7032i -b i2c1 -a 0x7c
--address 0x1b is impossible|st7066u-pcf8574 -b i2c1 -a 27
--address 0x3c is impossible|pcf2116 -b i2c1 -a 0x3c
--speed 400000 is too fast|pcf2116 -b i2c1 --speed 400000
--size 20x2 is too large|st7032i -b i2c1 -s 20x2
--size 8x3 is too large|st7032i -b i2c1 -s 8x3
--size 16x4 is too large|pcf2116 -b i2c1 -s 16x4
--size 40x4 is too large|st7066u-pcf8574 -b i2c1 -s 40x4
the rows in --size|rw1063 -b i2c1 -s 2x16
the columns in --size|rw1063 -b i2c1 -s 0x2
--size is columns and rows|rw1063 -b i2c1 -s 1602
--split-row needs|rw1063 -b i2c1 --split-row
--contrast must be|st7032i -b i2c1 --contrast 64
--contrast does not apply|rw1063 -b i2c1 --contrast 1
--light does not apply|st7066u-pcf8574 -b i2c1 --light PA0
--light-active-low needs|rw1063 -b i2c1 --light-active-low
--expander-pins takes|st7066u-pcf8574 -b i2c1 --expander-pins 0,1,2,3,4,5,6,6
--supply is from|st7032i -b i2c1 --supply 12
--supply is from 2.2 to 4 volts|pcf2119 -b i2c1 --supply 2.1
20x4 with --property nxp,four-row-mode|pcf2116 -b i2c1 -s 21x4 --property nxp,four-row-mode
no ROM 'a01'|rw1063 -b i2c1 --rom a01
--label is empty|rw1063 -b i2c1 --label=
needs --enable|$wired
--bus does not apply|$wired --enable PA5 -b i2c1
<&pio 0 4> is given twice|$wired --enable PA4
two --enable pins|$wired --enable PA5 -s 40x4
two --enable pins are for four rows|$wired --enable PA5,PA6
--data takes 4 or 8|st7066u --data PA0,PA1,PA2
--rs takes one pin|st7066u --rs PA0,PA1
'21' is not a pin|st7066u --rs 21
have a bank|st7066u --rs pio:6
the line in --rs|st7066u --rs PA32
the st7036 needs --rs|st7036 -b spi0
--rs does not apply to the us2066 on SPI|us2066 -b spi0 --rs PA0
--cs does not apply to the pcf2116|pcf2116 -b i2c1 --cs 0
--address does not apply|st7036 -b spi0 --rs PA0 -a 0x3c
--speed 2000000 is too fast|us2066 -b spi0 --speed 2000000
two --enable pins are for four rows|st7032 --data PA0,PA1,PA2,PA3 --rs PA4 --enable PA5,PA6 -s 16x4
--pulse-ns must be a number from 500|$wired --enable PA5 --pulse-ns 499
--contrast must be a number from 0 to 45|pcf2119 -b i2c1 --contrast 46
--row-addresses takes one address for each row|rw1063 -b i2c1 --row-addresses 0,1,2
--row-addresses takes one address for each row|rw1063 -b i2c1 --row-addresses 0,1,2,3,4
each of --row-addresses must be|rw1063 -b i2c1 --row-addresses 0,128
--farewell is status, keep or off|rw1063 -b i2c1 --farewell bye
--property is nxp,NAME|pcf2116 -b i2c1 --property sitronix,glyph-count=6
--property is nxp,NAME|pcf2116 -b i2c1 --property nxp,a;b
nxp,a is given twice|pcf2116 -b i2c1 --property nxp,a --property nxp,a=1
--index needs the bus's path|rw1063 -b i2c1 --index 0
/gpio needs a label|rw1063 -b i2c1 --light /gpio:1
--size is for a display|i2c -b i2c1 -s 20x4
--yes needs --install|rw1063 -b i2c1 --yes
there is no folder 'none'|rw1063 -b i2c1 --root none
END
}

# apply NAME ARGUMENT...: NAME.dtb is the board with that overlay.
apply() {
	run overlay empty "${@:2}"
	((status == 0)) && printf '%s\n' "$out" >"$1.dts" &&
		same "$(dtc -@ -Wno-alias_paths -o "$1.dtbo" "$1.dts" 2>&1)" '' &&
		fdtoverlay -i board -o "$1.dtb" "$1.dtbo"
}

# cells NAME NODE PROPERTY: in decimal.
cells() {
	fdtget -t u "$1.dtb" "$2" "$3"
}

# survives TEXT: as the label and as the message, byte for byte.
survives() {
	local property

	apply text rw1063 -b i2c1 --label "$1" --message "$1" || return
	for property in label boot-message; do
		same "$(fdtget -t bu text.dtb /i2c/display@3c $property)" \
			"$(printf '%s\0' "$1" | od -An -v -tu1 | xargs)" || return
	done
}

sources() {
	local gpio pio r_pio rom i bus compatible

	dtc -q -@ -O dtb -o board "$HERE/board.dts"
	ok "pcf2116" apply pcf pcf2116 -b i2c1 -s 12x4
	ok "says where it goes" contains "$errors" armbian-add-overlay uEnv.txt fdtoverlays
	ok "turns the bus on" prints okay fdtget pcf.dtb /i2c status
	ok "slows the bus for a PCF2116" prints 100000 cells pcf /i2c clock-frequency
	ok "st7032i" apply st sitronix,st7032i -b /i2c@1000 --contrast 0 --supply 3.3 \
		--reset GPIO1_C2 --light gpio1:3 --light-active-low -m '' -l front
	ok "with a supply, nothing is assumed" lacks "$errors" assumes
	ok "leaves the bus's speed" prints 400000 cells st /i2c clock-frequency
	ok "st7032i without a supply" apply assumed st7032i -b i2c1
	ok "says that it assumes 3.3 V" contains "$errors" 'assumes 3.3 V' 'add --supply 5'
	ok "us2066 without a supply" apply assumed us2066 -b i2c1
	ok "says that it assumes 5 V" contains "$errors" 'assumes 5 V' 'add --supply 3.3'
	run overlay empty pcf2119 -b i2c1 --property nxp,mirror-rows=0
	ok "a flag with the value 0 gets a warning" contains "$errors" 'nxp,mirror-rows is a flag'
	ok "a PCF2116 in its four-row mode" apply rows pcf2116 -b i2c1 -s 20x4 \
		--property nxp,four-row-mode
	ok "rw1063" apply rw RW1063 -b '&i2c1' -a 0x3f -s 16x1 --split-row --speed 50000
	ok "st7066u-pcf8574" apply pack st7066u-pcf8574 -b i2c1 -s 20x4 \
		--expander-pins 6,5,4,7,0,1,2,3 --light-active-low
	ok "st7066u, 4 bits" apply four st7066u --data PA3,PC7,PL2,PM1 --rs PA1 --enable PA0
	ok "st7066u, 8 bits and 40x4" apply eight st7066u -s 40x4 --supply 5V --rs PB0 \
		--data PA0,PA1,PA2,PA3,PA4,PA5,PA6,PA7 --rw PB1 --enable PB2,PB3 --light PB4
	for rom in a00 a02 st7066-0b cyrillic st7032-0d pcf2116-c; do
		ok "--rom $rom" apply "$rom" rw1063 -b i2c1 --rom $rom
	done
	ok "the new properties" apply new hd44780 --data PA3,PC7,PL2,PM1 --rs PA1 --enable PA0 \
		--pulse-ns 5000 --row-addresses 0,0x20 --farewell off --index 2
	ok "an alias" prints /display-pio-0-0 fdtget new.dtb /aliases lcd2
	ok "row addresses" prints '0 32' cells new /display-pio-0-0 row-addresses
	ok "a controller's own properties" apply own pcf2119 -b i2c1 --reset gpio1:2 --ignore-nak \
		--property nxp,mirror-rows --property nxp,voltage-multiplier=3
	ok "one with a number" prints 3 cells own /i2c/display@3b nxp,voltage-multiplier
	while read -r bus compatible _; do
		# shellcheck disable=SC2046 # a list
		ok "$compatible on $bus" apply "$compatible-$bus" $(wiring "$bus" "$compatible" gpio1:)
		ok "it has that compatible" grep -qF "\"$compatible\"" "$compatible-$bus.dts"
	done < <("$LIB/catalog.py")

	gpio=$(cells st /gpio phandle) pio=$(cells st /banks-a phandle)
	r_pio=$(cells st /banks-l phandle)
	ok "a Rockchip pin" prints "$gpio 18 1" cells st /i2c/display@3e reset-gpios
	ok "an active-low light" prints "$gpio 3 1" cells st /i2c/display@3e backlight-gpios
	ok "an active-high reset" prints "$gpio 2 0" cells own /i2c/display@3b reset-gpios
	ok "Allwinner pins" prints "$pio 0 3 0 $pio 2 7 0 $r_pio 0 2 0 $r_pio 1 1 0" \
		cells four /display-pio-0-0 data-gpios

	# dt-validate exits with 0 after an error, so its silence is the test.
	make_schema schema.json
	run dt-validate -s schema.json ./*.dtb
	ok "all pass the bindings" same "$status$out$errors" 0

	ok "text stays text" survives $'"; }; */ // \\n\\\n/include/ "x" \t1 \e7 Łódź\\'
	ok "whatever bytes it holds" survives \
		"$(for ((i = 1; i < 256; i++)); do printf '%b7' "$(printf '\\x%02x' $i)"; done)"
	ok "and none of it can steer a terminal" lacks "$out" $'\e'
}
