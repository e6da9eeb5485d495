#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh [all]: the Raspberry Pi overlays for whole boards drive simulated
# modules, in one boot. A board's other chips have the kernel's own drivers, which are
# built into the debug kernel. "all" adds the overlay of each row in the driver's catalog.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

# What lights the LEDs at boot. Distributions have it, and the debug kernel does not.
build_trigger() {
	local folder

	folder=$(kernel_source)/drivers/leds/trigger
	cp "$folder/ledtrig-default-on.c" .
	printf '%s\n' 'obj-m := ledtrig-default-on.o' "ccflags-y := -I$folder" >Kbuild
	logged build.log make -C "$kernel/build" "M=$PWD" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
}

need make device-tree-compiler python3-libfdt
kernel=$("$TOP/tools/vm/kernel.sh" debug)
once "$kernel/default-on" build_trigger

make -s -C "$TOP" overlays "OVERLAY_DIR=$scratch"
"$HERE/wired.py" "$@"
dtc -q -I dtb -O dts wired.dtb | sed '\|^/dts-v1/;|d' >wired.dtsi
in_guest -d wired.dtsi \
	-f "$kernel/default-on/ledtrig-default-on.ko:/ledtrig-default-on.ko" "$HERE/guest.sh"
