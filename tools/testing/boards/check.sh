#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh PART: lcdctl overlay, under the sanitizers. PART is one of these:
#
#   systems       away from a board, and on a copy of each system's boot files
#   trees         on Debian's device trees for some well-known boards
#   a number N    on one in N of all Debian's trees for arm64 and armhf
#   arm64, armhf  it refuses the pins in use on every Allwinner, Broadcom and Rockchip tree

# An unpacked tree is thousands of small files, which are made much faster in memory.
# The part "systems" runs a program from its folder, which /dev/shm may forbid.
[[ ${1:-} == systems || ! -w /dev/shm ]] || export TMPDIR=/dev/shm

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/vm/choose.sh
. "$TOP/tools/vm/choose.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$LIB/trees.sh"
# shellcheck source=tools/testing/boards/sources.sh
. "$HERE/sources.sh"
# shellcheck source=tools/testing/boards/layouts.sh
. "$HERE/layouts.sh"
# shellcheck source=tools/testing/boards/refusals.sh
. "$HERE/refusals.sh"

# overlay ROOT ARGUMENT...: never on this machine's own boot files.
overlay() {
	lcdctl overlay --root "$@" </dev/null
}

# wiring BUS COMPATIBLE CONTROLLER: the least arguments for a row of the catalog.
wiring() {
	echo "$2"
	case $1 in
	gpio) echo "--rs ${3}7 --enable ${3}8 --data ${3}9,${3}10,${3}11,${3}12" ;;
	spi)
		echo '--bus spi0'
		! has_rs_wire "$2" || echo "--rs ${3}7"
		;;
	*) echo '--bus i2c1' ;;
	esac
}

fetch_armhf_trees() {
	local choice

	choice=$(choose_kernel bookworm armhf 6.12 armmp)
	say "Fetching Debian's device trees for armhf"
	unpack bookworm armhf "${choice##* }"
	mv usr/lib/linux-image-* trees
	rm -rf boot lib usr
}

need make gcc libc6-dev cpp device-tree-compiler dt-schema python3-libfdt
kernel=$("$TOP/tools/vm/kernel.sh" 6.12)
debian_trees=$(echo "$kernel"/usr/lib/linux-image-*)
once "$CACHE/armhf-trees" fetch_armhf_trees
armhf_trees=$CACHE/armhf-trees/trees
menu=$CACHE/u-boot-menu
once "$menu" unpack bookworm arm64 u-boot-menu

if [[ ${1:-} == arm* ]]; then
	use_lcdctl quick
else
	use_lcdctl sanitized
fi
mkdir empty

case ${1:-} in
arm64) "$HERE/pins.py" "$debian_trees"/{allwinner,broadcom,rockchip}/*.dtb ;;
armhf) "$HERE/pins.py" "$armhf_trees"/{bcm,rk,rv,sun}*.dtb ;;
[1-9]*) "$HERE/debian.py" "$1" "$debian_trees" "$armhf_trees" ;;
trees)
	counted "$HERE/debian.py" "$debian_trees" "$armhf_trees"
	counted "$HERE/pins.py" "$debian_trees/broadcom/bcm2711-rpi-4-b.dtb" \
		"$armhf_trees"/{rv1108-evb,sun8i-h3-orangepi-pc}.dtb
	;;
systems)
	misuses
	sources
	layouts
	refusals
	;;
*) die "usage: check.sh systems|trees|arm64|armhf|NUMBER" ;;
esac
