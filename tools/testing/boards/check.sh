#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# boards.sh [EVERY | arm64 | armhf]: lcdctl overlay, under the sanitizers: away from a board,
# on Debian's device trees, and on a copy of each system's boot files. With a number, it is
# only tried on one in so many of all Debian's trees for arm64 and armhf. With an architecture,
# it must refuse the pins that are in use on every Allwinner, Broadcom and Rockchip tree.
#
# make test: 35
# make test-kernels: 60 10
# make test-kernels: 150 arm64
# make test-kernels: 110 armhf

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/vm/choose.sh
. "$TOP/tools/vm/choose.sh"

# A tree is thousands of small files, which are made much faster in memory.
[[ ${1:-} != arm* || ! -w /dev/shm ]] || in_memory=/dev/shm
scratch=$(mktemp -d -p "${in_memory:-${TMPDIR:-/tmp}}")
trap 'rm -rf "$scratch"' EXIT
# shellcheck source=tools/testing/lib/assert.sh
. "$TOP/tools/testing/lib/assert.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$TOP/tools/testing/lib/trees.sh"
# shellcheck source=tools/testing/boards/sources.sh
. "$BOARDS/sources.sh"
# shellcheck source=tools/testing/boards/layouts.sh
. "$BOARDS/layouts.sh"
# shellcheck source=tools/testing/boards/refusals.sh
. "$BOARDS/refusals.sh"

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

# AddressSanitizer would double the time of the thousands of runs on all the trees.
sanitizers=address,undefined
[[ ${1:-} != arm* ]] || sanitizers=undefined
make -s -C "$TOP/tools/lcdctl" O="$BUILD/lcdctl/boards${1:-}" \
	CFLAGS="-g -Werror -fsanitize=$sanitizers -fno-sanitize-recover=all"
# A command that ends at once frees nothing.
export PATH=$BUILD/lcdctl/boards${1:-}:$PATH ASAN_OPTIONS=detect_leaks=0:exitcode=99
export UBSAN_OPTIONS=exitcode=99
cd "$scratch"
mkdir empty

case ${1:-} in
arm64) "$BOARDS/pins.py" "$debian_trees"/{allwinner,broadcom,rockchip}/*.dtb ;;
armhf) "$BOARDS/pins.py" "$armhf_trees"/{bcm,rk,rv,sun}*.dtb ;;
?*) "$BOARDS/debian.py" "$1" "$debian_trees" "$armhf_trees" ;;
*)
	"$BOARDS/debian.py" "$debian_trees" "$armhf_trees" || failures=$((failures + 1))
	"$BOARDS/pins.py" "$debian_trees/broadcom/bcm2711-rpi-4-b.dtb" \
		"$armhf_trees"/{rv1108-evb,sun8i-h3-orangepi-pc}.dtb || failures=$((failures + 1))
	misuses
	sources
	layouts
	refusals
	;;
esac
((failures == 0))
