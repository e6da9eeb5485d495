#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The overlays apply to the kernel's trees for the Raspberry Pi and pass the schema,
# and each parameter makes the change that it should, and no other.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$LIB/trees.sh"

# canonical BLOB: sorted source, without what only serves to link an overlay.
canonical() {
	dtc -q -s -I dtb -O dts "$1" |
		sed -e '/^\t__symbols__ {/,/^\t};/d' -e '/\tphandle = /d' -e '/^$/d' -e '/memreserve/d'
}

# agrees_with_libfdt BOARD OVERLAY...
agrees_with_libfdt() {
	fdtoverlay -i "$1.dtb" -o plain.out "${@:2}" &&
		firmware "$1.dtb" got.out "${@:2}" &&
		diff <(canonical plain.out) <(canonical got.out) &&
		canonical plain.out | grep display-width-chars
}

# complaints BLOB...: dt-validate exits with 0 after an error, so its silence is the test.
complaints() {
	dt-validate -s schema.json "$@" 2>&1
}

need make cpp device-tree-compiler dt-schema python3-libfdt python3-yaml
broadcom=$(kernel_source)/arch/arm/boot/dts/broadcom

ok "the overlays compile without a warning" prints '' \
	make -s -C "$TOP" overlays "OVERLAY_DIR=$scratch"

# Mainline's trees call the SPI bus "spi". The Pi's own call it "spi0" too.
for board in bcm2835-rpi-zero-w bcm2837-rpi-3-b-plus bcm2711-rpi-4-b; do
	compile_tree "$broadcom/$board.dts" "$board.dtb" -q -@
	cp "$board.dtb" "$board-own.dtb"
	fdtput -t s "$board-own.dtb" /__symbols__ spi0 "$(fdtget "$board.dtb" /__symbols__ spi)"
done
for overlay in auxlcd-*.dtbo; do
	own=''
	! fdtget "$overlay" /__fixups__ spi0 &>/dev/null || own=-own
	ok "$overlay applies to a Pi Zero W" fdtoverlay -i bcm2835-rpi-zero-w$own.dtb \
		-o plain.out "$overlay"
	ok "$overlay applies to a Pi 3 B+" fdtoverlay -i bcm2837-rpi-3-b-plus$own.dtb \
		-o plain.out "$overlay"
	ok "$overlay gives the same Pi 4 B with libfdt and with the model of the firmware" \
		agrees_with_libfdt bcm2711-rpi-4-b$own "$overlay"
done

compile_tree "$LIB/pi.dts" pi.dtb -@
counted "$HERE/parameters.py"
ok "an index that has no alias is refused" refuses 'not in the table' \
	firmware pi.dtb got.out auxlcd-pcf8574.dtbo,index=4

make_schema schema.json
ok "the overlays pass the schemas, with their optional parts and without" prints '' \
	complaints ./*.plain.dtb ./*.full.dtb
firmware pi.dtb bad.dtb auxlcd-st7032i.dtbo,contrast=64
ok "the schemas see a bad parameter" grep default-contrast <(complaints bad.dtb)
