#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# released.sh [record]: what the releases documented, and what their users have stored, gives
# what it gave: commands, overlays and their parameters, glyph drawings, font files and the
# settings file. Each release has a folder in tools/testing/released, with the overlays that
# it compiled and what it printed. "record" makes those afresh by building and running the
# releases, and it alone needs git's history.
#
# make test: 30

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$TOP/tools/testing/lib/trees.sh"

RELEASES=(a0f2f5b ca19ffc)
kept=$TOP/tools/testing/released

# build_lcdctl SOURCE OUT: for the guest.
build_lcdctl() {
	make -s -C "$1/tools/lcdctl" O="$2" CC=aarch64-linux-gnu-gcc CFLAGS=-O0 LDFLAGS='-static -s'
}

# Unpacks the releases' overlays, and puts each on a simulated module.
wire() {
	local release

	for release in "${RELEASES[@]}"; do
		mkdir -p "$release"
		tar -xzf "$kept/$release/overlays.tar.gz" -C "$release"
	done
	"$TOP/tools/testing/released/overlays.py" wire "${RELEASES[@]}"
	dtc -q -I dtb -O dts wired.dtb | sed '\|^/dts-v1/;|d' >wired.dtsi
}

# boot RELEASES LCDCTL OPTION...: the guest's output goes to guest.log.
boot() {
	logged guest.log "$TOP/tools/vm/run.sh" -k 6.12 -d wired.dtsi -a "releases=$1" -f "$2" \
		-f "$kept/commands.txt:/commands.txt" -f "$kept/ca19ffc/auxlcd.conf:/auxlcd.conf" \
		"${@:3}" "$kept/guest.sh"
}

# own_overlay RELEASE CHIP OPTION...: as a user of that release has compiled it.
own_overlay() {
	"host-$1/lcdctl" overlay "${@:2}" --bus i2c1 2>/dev/null | dtc -q -@ -o "made-$1/own-$2.dtbo"
}

build_release() {
	local source=$PWD/source-$1

	mkdir -p "$source" "$kept/$1"
	[[ -e $source/VERSION ]] || git -C "$TOP" archive "$1" | tar -x -C "$source"
	logged build.log make -C "$source" "-j$JOBS" "KDIR=$("$TOP/tools/vm/kernel.sh" 6.12)/build"
	build_lcdctl "$source" "$PWD/guest-$1"
	make -s -C "$source/tools/lcdctl" O="$PWD/host-$1" CFLAGS=-O0
	make -s -C "$source" overlays "OVERLAY_DIR=$PWD/made-$1"
	own_overlay "$1" st7032i --contrast 40
	own_overlay "$1" rw1063 --size 20x4 --rom a02
	(cd "made-$1" && tar -c --sort=name --mtime=@0 --owner=0 --group=0 ./*.dtbo) |
		gzip -9n >"$kept/$1/overlays.tar.gz"
}

record() {
	local release modules

	for release in "${RELEASES[@]}"; do
		build_release "$release"
	done
	wire
	touch "$kept/ca19ffc/auxlcd.conf"
	for release in "${RELEASES[@]}"; do
		mapfile -t modules < <(find "source-$release" -name '*.ko' -printf '-f\n%p:/released/%f\n')
		if [[ $release == ca19ffc ]]; then
			boot settings "guest-$release/lcdctl" "${modules[@]}"
			sed -n 's/^settings //p' guest.log >"$kept/$release/auxlcd.conf"
		fi
		boot "$release" "guest-$release/lcdctl" "${modules[@]}"
		sed -n "s/^$release //p" guest.log >"$kept/$release/results.txt"
		! grep -E '^status |no display$' "$kept/$release/results.txt" ||
			die "$release itself fails as above, so that is no promise: mend the test"
	done
}

need make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross cpp device-tree-compiler \
	python3-libfdt
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
if [[ ${1:-} == record ]]; then
	mkdir -p "$BUILD/released"
	cd "$BUILD/released"
	record
	exit
fi

wire
make -s -C "$TOP" overlays "OVERLAY_DIR=$work/today"
compile_tree "$TOP/tools/testing/lib/pi.dts" pi.dtb -@
"$TOP/tools/testing/released/overlays.py" compare pi.dtb today "${RELEASES[@]}" || failures=$((failures + 1))

build_lcdctl "$TOP" "$BUILD/lcdctl/released"
boot "$(IFS=, && echo "${RELEASES[*]}")" "$BUILD/lcdctl/released/lcdctl"
for release in "${RELEASES[@]}"; do
	check "the commands, stored overlays and files of $release give what they gave" \
		diff -u "$kept/$release/results.txt" <(sed -n "s/^$release //p" guest.log)
done
((failures == 0))
