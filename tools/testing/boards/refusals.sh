# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run() sets $status, $out and $errors
#
# What lcdctl overlay refuses to install, though it still prints the overlay. It uses the
# helpers of layouts.sh.

# warned STATUS PART ROOT ARGUMENT...: --install ends with STATUS and changes nothing. Without
# it, the overlay is printed with a warning. Both messages have PART.
warned() {
	unchanged "$3" fails "$1" "$2" overlay "${@:3}" --install --yes || return
	run overlay "${@:3}"
	says /plugin/ && contains "$errors" 'Warning: --install would refuse' "$2" &&
		dtc -q -@ -o /dev/null <<<"$out"
}

# armbian_on ROOT BLOB
armbian_on() {
	system "$1" "$2"
	put "$1/boot/armbianEnv.txt"
}

# restart ROOT BLOB NEW-ROOT: a board that runs that tree with the overlays installed on ROOT.
restart() {
	fdtoverlay -i "$2" -o "$3.dtb" "$1"/boot/overlay-user/*.dtbo
	armbian_on "$3" "$3.dtb"
}

pins_in_use() {
	local source spi=/spi@fe2b0000

	armbian_on rock "$debian_trees/rockchip/rk3588s-rock-5a.dtb"
	ok "rock-5a: i2c8 would take the SD card's lines" warned 2 \
		'i2c8 needs GPIO4_D2, which mmc1 (/mmc@fe2c0000) uses' rock i2c --bus i2c8
	ok "rock-5a: Debian's tree has no other group" contains "$errors" 'no free group of pins'
	ok "rock-5a: nor may a display switch that bus on" warned 2 GPIO4_D3 rock backpack --bus 8
	ok "rock-5a: nor its backlight take such a line" warned 2 '--light needs GPIO4_D2' \
		rock rw1063 --bus 0 --light GPIO4_D2
	ok "rock-5a: nor a line of the bus that it switches on" warned 2 \
		'--reset needs GPIO0_C7, which i2c6' rock rw1063 --bus 6 --reset GPIO0_C7

	# A tree with labels, as Armbian builds it, keeps the groups that nothing refers to.
	source=$(kernel_source)/arch/arm64/boot/dts/rockchip
	compile_tree "$source/rk3588s-rock-5a.dts" labelled.dtb -q -@
	armbian_on labelled labelled.dtb
	ok "rock-5a with labels: the free groups are offered" warned 2 \
		'--pinctrl i2c8m2_xfer  for GPIO1_D6, GPIO1_D7' labelled i2c --bus i2c8
	ok "rock-5a with labels: and only those" lacks "$errors" i2c8m0
	ok "rock-5a with labels: one is taken" installs labelled i2c --bus i2c8 --pinctrl i2c8m2_xfer
	ok "rock-5a with labels: SPI takes several" installs labelled us2066 --bus spi4 --supply 3.3 \
		--pinctrl spi4m2_pins,spi4m2_cs0
	restart labelled labelled.dtb switched
	ok "rock-5a with labels: the bus has both" prints "$(for group in pins cs0; do
		fdtget switched.dtb "/pinctrl/spi4/spi4m2-$group" phandle
	done | xargs)" fdtget switched.dtb /spi@fecb0000 pinctrl-0
	ok "rock-5a with labels: the command can be repeated" \
		installs switched i2c --bus i2c8 --pinctrl i2c8m2_xfer
	ok "a group that is in use is refused" warned 2 GPIO4_D2 \
		labelled i2c --bus i2c8 --pinctrl i2c8m0_xfer
	ok "a bus is not moved away from its devices" warned 2 'would move i2c0 away' \
		labelled i2c --bus i2c0 --pinctrl i2c0m0_xfer
	ok "a bus of the other kind" warned 2 'is not an I2C bus' rock backpack --bus $spi

	armbian_on first "$pine"
	installs first "${WIRED[@]}"
	restart first "$pine" second
	ok "a display may be replaced, on its own lines" installs second "${WIRED[@]}" -s 20x4
	ok "a second display cannot share them" warned 2 '--rs needs PB1, which /display-' \
		second hd44780 --rs PB1 --enable PB3 --data PC4,PC5,PC6,PC7

	put card/boot/armbianEnv.txt
	ok "a card in another computer" installs card i2c --bus i2c8
	ok "is not checked, and says so" says 'no pin has been checked'
	run overlay bone backpack -b i2c2
	ok "a board whose groups cannot be read says so" contains "$errors" 'checked only the'
}

missing_parts() {
	ok "a bus that the tree lacks" warned 2 "has no bus 'i2c9'" first rw1063 --bus i2c9
	ok "is taken on trust" says '&i2c9 {'
	ok "so is its path" warned 2 "has no bus '/soc/i2c@5002400'" first pcf2116 -b /soc/i2c@5002400
	ok "and an SPI bus" warned 2 "has no bus 'spi9'" first st7036 -b spi9 --rs PB1 --supply 5
	ok "another board's pins" warned 2 "no GPIO controller 'pio'" rock "${WIRED[@]}"
	ok "are taken on trust" says '<&pio 1 1 0>' '<&r_pio 0 7 0>'
	ok "so is a controller's label" warned 2 "no GPIO controller 'gpio1'" \
		first rw1063 -b /soc/i2c@1c2b000 --light gpio1:28
	ok "an address that is taken" warned 2 'is taken by' bone backpack -b i2c0 -a 0x24
	ok "a supply that the driver refuses" warned 2 'up to 4 V' first pcf2119 --supply 5 \
		-b /soc/i2c@1c2b000
}

pi_header() {
	local header=(hd44780 --rs 38 --enable 40 --data '31,33,35,37')

	pi header overlays
	ok "Pi: header pins are refused" warned 2 'but not 38, 40, 31, 33, 35, 37' header "${header[@]}"
	ok "Pi: with the GPIO of each" contains "$errors" '--rs: header pin 38 is GPIO 20' \
		'40 is GPIO 21' '31 is GPIO 6' '33 is GPIO 13' '35 is GPIO 19' '37 is GPIO 26'
	ok "Pi: one is enough" warned 2 '--data: header pin 11 is GPIO 17' \
		header hd44780 --rs 29 --enable 7 --data 11,13,15,6
	ok "Pi: a pin that is no GPIO" contains "$errors" 'pin 6 is a supply or ground'
	ok "Pi: however it is written" warned 2 'but not 32' header rw1063 --light gpio:32
	ok "Pi: GPIO numbers are taken" installs header hd44780 --rs 26 --enable 24 --data 22,18,16,12
	ok "Pi: and their pins are shown" says '--rs: GPIO 26 is header pin 37'
	put header/boot/firmware/config.txt
	run ./converse RS 38 RS 20 E '' DB4 '' R/W '' light '' 'Shall I' y \
		-- lcdctl overlay --install --root header hd44780
	ok "Pi: a header pin is asked for again" says 'header pin 38 is GPIO 20' pin_rs=20

	# Raspberry Pi's own tree for the Pi 5 has this form, and Debian's 6.12 has no header yet.
	dtc -q -@ -o five.dtb <<-END
		$(dtc -q -I dtb pi-own.dtb)
		&{/gpio} { uart_pins: uart { txd { pins = "gpio14"; }; rxd { pins = "gpio15"; }; }; };
		/ { serial { pinctrl-0 = <&uart_pins>; }; };
	END
	armbian_on five five.dtb
	ok "Pi 5: a group with a child for each pin" warned 2 'GPIO 15, which /serial uses' \
		five rw1063 --light 15

	armbian_on module "$debian_trees/broadcom/bcm2837-rpi-cm3-io3.dtb"
	ok "a Compute Module names its own lines" installs module "${header[@]}"

	armbian_on zero "$armhf_trees/bcm2835-rpi-zero-w.dtb"
	ok "a Pi Zero's preset SPI pins" installs zero st7036 --rs 25 --supply 3.3
	ok "are not claimed a second time" lacks "$out" pinctrl-0
}

# modest COMMAND...: in 10 s and 400 MB, of which the sanitizers take the most.
modest() {
	ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=400 SECONDS=0
	"$@" && same "$((SECONDS < 10))" 1
}

# repeated LINE BYTES
repeated() {
	awk -v "line=$1" -v "bytes=$2" \
		'BEGIN { for (n = length(line) + 1; n <= bytes; n += length(line) + 1) print line }'
}

# Each line: the system, a file of it, a line that the file may have many of, and the display.
long_files() {
	local root file line arguments ASAN_OPTIONS=$ASAN_OPTIONS

	export ASAN_OPTIONS
	while IFS='|' read -r root file line arguments; do
		read -ra arguments <<<"$arguments"
		cp "$root/$file" short
		repeated "$line" 1000000 >>"$root/$file"
		ok "1 MB of '$line' in $file" modest installs "$root" "${arguments[@]}"
		repeated "$line" 50000 >>"$root/$file"
		ok "over 1 MiB of it is refused" modest warned 1 '1 MiB' "$root" "${arguments[@]}"
		mv short "$root/$file"
	done <<END
header|boot/firmware/config.txt|a=1|backpack -b 3
header|boot/firmware/config.txt|os_prefix=a/|backpack
first|boot/armbianEnv.txt|user_overlays=a|${WIRED[*]}
bone|boot/uEnv.txt|dtb_overlay=|backpack -b i2c2
entries|boot/extlinux/extlinux.conf|label x|${WIRED[*]}
menu|etc/default/u-boot|#|${WIRED[*]}
END

	file=header/boot/firmware/config.txt
	repeated 'include config.txt' 200 >$file
	ok "a config.txt that includes itself" modest warned 1 'includes itself' header backpack
	ok "also where no overlay is placed" modest warned 1 'includes itself' header i2c
	repeated 'include ./more.txt' 2000 >$file
	repeated 'include none.txt' 2000 >header/boot/firmware/more.txt
	ok "includes that multiply" modest warned 1 'over 64 files' header backpack
	mkfifo header/boot/firmware/pipe
	put $file 'include pipe'
	ok "an include that would never end" fails 1 'is not a file' overlay header backpack --install -y
	rm header/boot/firmware/pipe
	put $file overlay_prefix=../../etc/
	ok "a prefix that leads off the partition" warned 1 'lead out of' header backpack
	put $file "overlay_prefix=$(repeated a 900000 | tr '\n' /)"
	ok "a prefix that is no path" modest warned 1 'path is too long' header backpack -b 3
	printf 'a=1\rb=2\r' >$file
	ok "lines that end with CR alone" warned 1 'CR alone' header backpack
}

# applies_in_order BLOB FOLDER NAME...
applies_in_order() {
	local names=("${@:3}")

	names=("${names[@]%.dtbo}")
	names=("${names[@]/#/$2/}")
	fdtoverlay -i "$1" -o /dev/null "${names[@]/%/.dtbo}"
}

second_install() {
	local pine=$debian_trees/allwinner/sun50i-a64-pine64-plus.dtb root list
	local rock=$debian_trees/rockchip/rk3588s-rock-5a.dtb
	local display=(st7032i --supply 3.3 --bus /soc/i2c@1c2b000 --install --yes)

	armbian_on again "$pine"
	system menu-again "$pine"
	put menu-again/boot/extlinux/extlinux.conf 'label a' 'kernel k' 'fdtdir d'
	for root in again menu-again; do
		run overlay $root "${display[@]}"
		run overlay $root "${display[@]}" --reset PB1
		ok "$root: a display gains a pin, which needs labels" status_is 0
	done
	read -ra list < <(sed -n 's/^user_overlays=//p' again/boot/armbianEnv.txt)
	ok "again: the labels come first" \
		applies_in_order "$pine" again/boot/overlay-user "${list[@]}"
	read -ra list < <(sed -n 's/.*fdtoverlays //p' menu-again/boot/extlinux/extlinux.conf)
	ok "menu-again: the labels come first" \
		applies_in_order "$pine" menu-again/boot/extlinux "${list[@]}"

	ok "a pin of an overlay that waits for a restart" warned 2 'needs PB1, as does lcdctl-' \
		again rw1063 --bus /soc/i2c@1c2b000 --light PB1
	run overlay again rw1063 --bus /soc/i2c@1c2b000 --install --yes
	ok "but its bus can be shared" status_is 0

	armbian_on bank "$rock"
	run overlay bank rw1063 --bus 0 --light GPIO1_B0 --install --yes
	ok "two overlays may not both give a bank its phandle" warned 2 'a new phandle' \
		bank st7032i --supply 3.3 --bus 0 --reset GPIO1_B1
	ok "a line that a bank lacks" warned 2 'lines 0 to 31' bank pcf2116 --bus 0 --light gpio2:40
	ok "--pinctrl takes no other node" warned 2 'not a group of pins' \
		bank i2c --bus i2c8 --pinctrl /cpus
	ok "nor the pins of another bus" warned 2 'has the pins of i2c6' \
		bank i2c --bus i2c8 --pinctrl /pinctrl/i2c6/i2c6m0-xfer
}

refusals() {
	second_install
	pins_in_use
	missing_parts
	pi_header
	long_files
}
