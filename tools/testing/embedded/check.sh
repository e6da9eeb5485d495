#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# A cross build with the commands that Yocto's module class and Buildroot's kernel-module
# give, and those of the recipes in Documentation/embedded.rst. Neither system is run.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

# modules FOLDER: the names of those below it.
modules() {
	find "$1" -name '*.ko' -printf '%f\n' | sort | xargs
}

# machines FILE...: the processors that they are for.
machines() {
	readelf -h "$@" | sed -n 's/^ *Machine: *//p' | sort -u
}

files() {
	files_in "$1" | xargs
}

need gcc-aarch64-linux-gnu libc6-dev-arm64-cross binutils kmod
objects=$("$TOP/tools/vm/kernel.sh" debug)/build
source=$(kernel_source)
cd "$TOP"
cp -r --parents Kbuild Makefile VERSION drivers mk terminfo tools/lcdctl udev "$scratch"
cd "$scratch"
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-

# Yocto keeps the kernel's source apart from what was built of it.
yocto=(make -s "-j$JOBS" "KERNEL_SRC=$source" "O=$objects" "CC=${CROSS_COMPILE}gcc")
ok "Yocto: make clean needs no kernel" make -s clean KERNEL_SRC=/nowhere
ok "a wrong KERNEL_SRC is named" refuses 'No kernel headers in /nowhere' \
	make -s KERNEL_SRC=/nowhere
ok "Yocto: the modules build" "${yocto[@]}"
built=$(modules drivers)
ok "they are the target's" prints AArch64 machines drivers/auxdisplay/auxlcd/*.ko
ok "Yocto: modules_install" "${yocto[@]}" DEPMOD=echo "MODLIB=$PWD/yocto" modules_install
ok "it installs them all" prints "$built" modules yocto

for target in modules modules_install; do
	ok "Buildroot: $target" make -s "-j$JOBS" -C "$objects" "M=$PWD/." \
		"INSTALL_MOD_PATH=$PWD/buildroot" DEPMOD=echo "$target"
done
ok "it installs them all" prints "$built" modules buildroot

ok "make install-tools works" \
	make -s install-tools "DESTDIR=$PWD/tools-root" PREFIX=/usr UDEVDIR=/lib/udev CFLAGS=-O0
ok "it installs only what a target runs" prints "$(echo lib/udev/auxlcd-{access,name} \
	lib/udev/rules.d/60-auxlcd.rules usr/bin/lcdctl usr/share/terminfo/a/auxlcd)" \
	files tools-root
ok "lcdctl is the target's" prints AArch64 machines tools-root/usr/bin/lcdctl
