#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The scripts that fit auxlcd to a board's system: udev's helpers with GNU's programs and
# with BusyBox's, the advice on headers, and copy-overlays on made-up boot partitions.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

# helper NAME ARGUMENT...: one of udev's, with the shell and programs in $programs.
helper() {
	PATH=$programs "$programs/sh" "$TOP/udev/$1" "${@:2}"
}

link_name() {
	printf '%b\n' "$1" >label
	helper auxlcd-name .
}

check_names() {
	ok "$1: a plain label is the link's name" prints front-1.a_b@c link_name front-1.a_b@c
	ok "$1: so is one in UTF-8" prints Küche link_name Küche
	# shellcheck disable=SC2016 # it must stay text
	ok "$1: a label cannot name a folder, a second link or a command" \
		prints '.._a_b___id___k_' link_name '../a b;$(id)"%k\x5c'
	ok "$1: nor hold control characters" prints 'a_b__2J_' link_name 'a\nb\e[2J\xc2\x9b'
	ok "$1: a long label is cut to fit a file name" prints "$(printf %0200d 0)" \
		link_name "$(printf %0300d 0)"
}

# shared NAME: the files of a made-up sysfs after an event for NAME. That is under
# fakeroot, where the device is the group 44's.
shared() {
	local display=board/sys/class/auxlcd/lcd0 light=board/sys/class/leds/lcd0::backlight

	rm -rf board
	mkdir -p board/dev "$display" "$light"
	touch board/dev/lcd0 "$display"/{size,row0,label,uevent} "$light/brightness"
	chmod 644 "$display"/{size,uevent} "$light/brightness"
	chmod 600 "$display/row0"
	chmod 444 "$display/label"
	# shellcheck disable=SC2016 # for the inner shell
	programs=$programs fakeroot bash -c "$(declare -f helper)"'
		chown -R 0:0 board && chgrp 44 board/dev/lcd0 && helper auxlcd-access "$0" board &&
		find board/sys -type f -printf "%f=%U:%G:%m\n"' "$1" | sort | xargs
}

check_access() {
	local modes='brightness=0:44:664 label=0:0:444 row0=0:44:660 size=0:44:664 uevent=0:0:644'

	ok "$1: sysfs follows the device's group" prints "$modes" shared lcd0
	ok "$1: also on an event of the light" prints "$modes" shared lcd0::backlight
	AUXLCD_OWNER=1000 ok "$1: and its owner" prints "${modes//=0:44/=1000:44}" shared lcd0
}

# advice RELEASE ARCHITECTURE: the first line of it.
advice() {
	"$TOP/mk/headers-advice" "$@" | sed -n '1s/^Run: sudo apt install //; 1p'
}

# offers_32_bits SOC CONFIG FILE...: whether a 32-bit system on such a machine is told arm_64bit=0.
offers_32_bits() {
	layout "${@:2}"
	mkdir -p machine/sys/firmware/devicetree/base
	printf 'raspberrypi,x\0brcm,%s\0' "$1" >machine/sys/firmware/devicetree/base/compatible
	find machine -name '*.img' -exec truncate -s 1 {} +
	"$TOP/mk/headers-advice" 6.12.34+rpt-rpi-v8 armhf machine |
		awk '/arm_64bit=0/ { found = 1 } END { print found ? "yes" : "no" }'
}

# layout CONFIG FILE...: a machine with those lines in config.txt, and those other files
# below /boot/firmware. A name that ends in a slash is a folder.
layout() {
	local file

	rm -rf machine
	mkdir -p machine/boot/firmware
	printf '%b' "$1" >machine/boot/firmware/config.txt
	for file in "${@:2}"; do
		mkdir -p "machine/boot/firmware/$(dirname "${file}x")"
		[[ $file == */ ]] || touch "machine/boot/firmware/$file"
	done
}

# copies ACTION: the prefixes at which that machine has an overlay of ours after it.
copies() {
	"$copy" "$1" machine/boot || return
	find machine -name '*auxlcd-a.dtbo' |
		sed -e 's/auxlcd-a.dtbo$//' -e 's|^machine||' -e 's|^/boot/firmware/||' |
		LC_ALL=C sort | xargs
}

# copied BOOT-FOLDER OVERLAY-FOLDER
copied() {
	"$copy" install "$1" && diff -r lib/overlays "$2"
}

need fakeroot

programs=/usr/bin
check_names GNU
check_access GNU
# Unpacked, since installing it would change the machine's initramfs. The static one
# would get past fakeroot.
once "$CACHE/busybox-host" unpack bookworm "$(dpkg --print-architecture)" busybox
programs=$scratch/busybox
mkdir "$programs"
"$CACHE/busybox-host/bin/busybox" --install -s "$programs"
check_names BusyBox
check_access BusyBox

while read -r release architecture packages; do
	ok "the headers of $release on $architecture" \
		prints "$packages" advice "$release" "$architecture"
done <<'EOF'
6.1.0-37-arm64 arm64 linux-headers-6.1.0-37-arm64
6.12.34+deb13-armmp armhf linux-headers-6.12.34+deb13-armmp
6.12.34+rpt-rpi-2712 arm64 linux-headers-6.12.34+rpt-rpi-2712 linux-headers-rpi-2712
6.6.51+rpt-rpi-v7l armhf linux-headers-6.6.51+rpt-rpi-v7l linux-headers-rpi-v7l
6.6.51+rpt-rpi-v8 armhf This 32-bit system runs a 64-bit kernel, for which it cannot build modules.
6.1.21-v8+ armhf This 32-bit system runs a 64-bit kernel, for which it cannot build modules.
6.1.21-v8+ arm64 raspberrypi-kernel-headers
6.1.21-v7l+ armhf raspberrypi-kernel-headers
6.17.0-1003-raspi arm64 linux-headers-6.17.0-1003-raspi linux-headers-raspi
6.12.43-current-sunxi64 arm64 linux-headers-current-sunxi64
6.16.0-rc3-edge-rockchip64 arm64 linux-headers-edge-rockchip64
6.1.115-vendor-rk35xx arm64 linux-headers-vendor-rk35xx
EOF

modules=../../lib/modules/6.12.34+rpt-rpi
ok "arm_64bit=0 is advised on a Pi 4 that has its 32-bit kernel" \
	prints yes offers_32_bits bcm2711 '' kernel7l.img $modules-v7l/kernel/
ok "and on such a Pi 3" prints yes offers_32_bits bcm2837 '' kernel7.img $modules-v7/kernel/
ok "but not where only another model's is installed" \
	prints no offers_32_bits bcm2711 '' kernel7.img $modules-v7/kernel/
ok "nor where only its image is left" prints no offers_32_bits bcm2711 '' kernel7l.img
ok "or only its modules" prints no offers_32_bits bcm2711 '' $modules-v7l/kernel/
ok "nor where config.txt names a kernel" \
	prints no offers_32_bits bcm2711 'kernel=kernel8.img\n' kernel7l.img $modules-v7l/kernel/
ok "nor on a Pi 5" prints no offers_32_bits bcm2712 '' kernel7l.img $modules-v7l/kernel/

copy=$scratch/lib/copy-overlays
install -D "$TOP/overlays/copy-overlays" "$copy"
mkdir lib/overlays
echo a >lib/overlays/auxlcd-a.dtbo
echo b >lib/overlays/auxlcd-b.dtbo

mkdir -p pc old/overlays new/firmware unmounted/firmware full
touch {old,new,new/firmware,unmounted,full}/config.txt full/overlays
ok "overlays go to /boot/overlays on an older Pi" copied old old/overlays
ok "and to /boot/firmware/overlays on a newer one" copied new new/firmware/overlays
echo damaged >old/overlays/auxlcd-b.dtbo
ok "a changed copy is replaced" copied old old/overlays
ok "a boot folder that cannot take them is named" refuses 'cannot write to full/overlays' \
	"$copy" install full
"$copy" install pc
ok "another machine gets none" prints '' files_in pc
"$copy" install unmounted
ok "nor does a Pi whose boot partition is not mounted" prints config.txt files_in unmounted
touch old/overlays/auxlcd-mine.dtbo
"$copy" remove old
ok "removing them spares the user's own" prints auxlcd-mine.dtbo files_in old/overlays

layout '[all]\nos_prefix=current/\n\n[tryboot]\nos_prefix=new/\n' \
	{current,new}/overlays/README ../../etc/flash-kernel/dtbs/
ok "Ubuntu gets them for this boot, for the next, and for later kernels" \
	prints '/etc/flash-kernel/dtbs/overlays/ current/overlays/ new/overlays/' copies install
mv machine/boot/firmware/{current,old}
mv machine/boot/firmware/{new,current}
ok "and loses them all after it has moved its folders" prints '' copies remove
layout '# Do not modify this file!\nupstream_kernel=1\n'
ok "Debian's raspi-firmware gets a folder for them" prints overlays/ copies install
layout 'os_prefix=test/\n' test/overlays/
ok "an os_prefix with no README is passed over" prints overlays/ copies install
layout '[pi4]\nos_prefix=test-\n' test-overlays/README overlays/
ok "one that holds only for some models gets copies too" \
	prints 'overlays/ test-overlays/' copies install
layout 'include more.txt\r\n#overlay_prefix=no/\r\n'
printf 'include config.txt\r\noverlay_prefix=dt/my-' >machine/boot/firmware/more.txt
ok "overlay_prefix counts in an included file, with CR LF and a loop" \
	prints dt/my- copies install
layout 'overlay_prefix=../../etc/\n'
ok "no prefix leads off the partition" prints overlays/ copies install

boot=machine/boot/firmware
layout "$(printf 'include config.txt\\ninclude more.txt\\n%.0s' {1..20000})"
echo overlay_prefix=dt/ >$boot/more.txt
ok "a long config.txt that includes itself is read once" \
	prints '' timeout 10 "$copy" install machine/boot
ok "and to its end" diff -r lib/overlays $boot/dt
truncate -s 1M $boot/more.txt
ok "over 1 MiB is refused" refuses 'the limit is' "$copy" install machine/boot

layout 'dtoverlay=lcdctl-a\r\n#dtoverlay=lcdctl-b\n' overlays/ ../../var/lib/auxlcd/overlays/lcdctl-b.dtbo
echo mine >$boot/overlays/lcdctl-a.dtbo
"$copy" install machine/boot
rm -r $boot/overlays
"$copy" install machine/boot
ok "lcdctl's overlay is restored after Armbian has emptied the folder" \
	prints mine cat $boot/overlays/lcdctl-a.dtbo
ok "but not one that config.txt does not name" test ! -e $boot/overlays/lcdctl-b.dtbo
echo edited >$boot/overlays/lcdctl-a.dtbo
"$copy" install machine/boot
ok "nor is one replaced that is still there" prints edited cat $boot/overlays/lcdctl-a.dtbo
