#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh PART: what the releases documented, and what their users have stored, still works
# as it did. Each release has a folder here, with the overlays that it compiled and the results
# that it printed. PART is one of these:
#
#   host    the overlays and their parameters
#   guest   commands, stored overlays, glyph drawings, font files and the settings file
#   record  make those folders again by building and running the releases, from git's history

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$LIB/trees.sh"

RELEASES=(a0f2f5b ca19ffc)

# Unpacks the releases' overlays, and puts each on a simulated module.
wire() {
	local release

	for release in "${RELEASES[@]}"; do
		mkdir -p "$release"
		tar -xzf "$HERE/$release/overlays.tar.gz" -C "$release"
	done
	"$HERE/overlays.py" wire "${RELEASES[@]}"
	dtc -q -I dtb -O dts wired.dtb | sed '\|^/dts-v1/;|d' >wired.dtsi
}

# boot RELEASES LCDCTL OPTION...: the guest's output goes to guest.log.
boot() {
	logged guest.log in_guest -k 6.12 -d wired.dtsi -a "releases=$1" -f "$2" \
		-f "$HERE/commands.txt:/commands.txt" -f "$HERE/ca19ffc/auxlcd.conf:/auxlcd.conf" \
		"${@:3}" "$HERE/guest.sh"
}

# own_overlay RELEASE CHIP OPTION...: as a user of that release has compiled it.
own_overlay() {
	"host-$1/lcdctl" overlay "${@:2}" --bus i2c1 2>/dev/null | dtc -q -@ -o "made-$1/own-$2.dtbo"
}

build_release() {
	local source=$PWD/source-$1

	mkdir -p "$source" "$HERE/$1"
	[[ -e $source/VERSION ]] || git -C "$TOP" archive "$1" | tar -x -C "$source"
	logged build.log make -C "$source" "-j$JOBS" "KDIR=$("$TOP/tools/vm/kernel.sh" 6.12)/build"
	make -s -C "$source/tools/lcdctl" O="$PWD/guest-$1" CC=aarch64-linux-gnu-gcc CFLAGS=-O0 \
		LDFLAGS='-static -s'
	make -s -C "$source/tools/lcdctl" O="$PWD/host-$1" CFLAGS=-O0
	make -s -C "$source" overlays "OVERLAY_DIR=$PWD/made-$1"
	own_overlay "$1" st7032i --contrast 40
	own_overlay "$1" rw1063 --size 20x4 --rom a02
	(cd "made-$1" && tar -c --sort=name --mtime=@0 --owner=0 --group=0 ./*.dtbo) |
		gzip -9n >"$HERE/$1/overlays.tar.gz"
}

record() {
	local release modules

	for release in "${RELEASES[@]}"; do
		build_release "$release"
	done
	wire
	touch "$HERE/ca19ffc/auxlcd.conf"
	for release in "${RELEASES[@]}"; do
		mapfile -t modules < <(find "source-$release" -name '*.ko' -printf '-f\n%p:/released/%f\n')
		if [[ $release == ca19ffc ]]; then
			boot settings "guest-$release/lcdctl" "${modules[@]}"
			sed -n 's/^settings //p' guest.log >"$HERE/$release/auxlcd.conf"
		fi
		boot "$release" "guest-$release/lcdctl" "${modules[@]}"
		sed -n "s/^$release //p" guest.log >"$HERE/$release/results.txt"
		! grep -E '^status |no display$' "$HERE/$release/results.txt" ||
			die "$release itself fails as above, so that is no promise: mend the test"
	done
}

need make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross cpp device-tree-compiler \
	python3-libfdt
case ${1:-} in
record)
	mkdir -p "$BUILD/released"
	cd "$BUILD/released"
	record
	;;
host)
	wire
	make -s -C "$TOP" overlays "OVERLAY_DIR=$scratch/today"
	compile_tree "$LIB/pi.dts" pi.dtb -@
	"$HERE/overlays.py" compare pi.dtb today "${RELEASES[@]}"
	;;
guest)
	wire
	lcdctl=$(build_lcdctl glibc)
	boot "$(IFS=, && echo "${RELEASES[*]}")" "$lcdctl"
	for release in "${RELEASES[@]}"; do
		ok "the commands, stored overlays and files of $release give what they gave" \
			diff -u "$HERE/$release/results.txt" <(sed -n "s/^$release //p" guest.log)
	done
	;;
*) die "usage: check.sh host|guest|record" ;;
esac
