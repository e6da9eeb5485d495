#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# guest.sh STEP: one boot's worth of `make test-install`, run as root in the guest.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test-install" >&2; exit 1; }

set -uo pipefail
# shellcheck source=tools/testing/lib/tap.sh
. /mnt/tap.sh
# shellcheck source=tools/testing/install/guest-lib.sh
. /mnt/guest-lib.sh

export PATH=/usr/local/bin:/usr/lib/ccache:/usr/sbin:/usr/bin HOME=/root LC_ALL=C.UTF-8
export DEBIAN_FRONTEND=noninteractive
export CCACHE_DIR=/var/cache/ccache CCACHE_MAXSIZE=300M CCACHE_DEPEND=1 CCACHE_PREFIX=distcc
export DISTCC_HOSTS=10.0.2.100/2,lzo DISTCC_DIR=/run/distcc DISTCC_FALLBACK=0
FIRST=$(basename /mnt/sim/6.1.*)
NEXT=$(basename /mnt/sim/6.12.*)
LCD=/sys/class/auxlcd/lcd0
# What udev must make of the awkward label in displays.dtsi.
ODD=/dev/lcd-.._odd_one___id___k
OVERLAY=auxlcd-pcf8574,addr=0x3f,display_width=20,display_height=4,label=Küche

# The one who installs is in no group, and stays logged in: `as` gives them no new one.
add_users() {
	useradd -U installer
	useradd -U -G video member
	useradd -U outsider
}

# From here on, DKMS gets modules that were built outside.
spare_the_compiler() {
	mkdir -p /run/bin
	ln -sf /mnt/guest-make.sh /run/bin/make
	PATH=/run/bin:$PATH
}

four_rows() {
	as "$1" "printf '\f' >/dev/lcd && echo -e 'One\nTwo\nThree\nFour, to the last 20' >/dev/lcd" &&
		soon prints 'One/Two/Three/Four, to the last 20' glass sim-backpack
}

# Install, one command, echo. Then a newer kernel arrives.
step_setup() {
	add_users
	check "the packages install, and say what comes next" \
		says 'sudo lcdctl setup' by installer apt install /mnt/debs/*.deb
	if ((failures)); then
		tail -n 20 /var/lib/dkms/auxlcd/*/build/make.log | sed 's/^/# /'
		return
	fi
	built_for "$FIRST"
	check "the overlays are on the FAT partition" overlays_copied
	check "nothing describes the display" test ! -e /dev/lcd
	check "lcdctl setup finds it" lcdctl setup --yes --chip backpack --size 20x4
	check "the installer's echo shows on all four rows" four_rows installer
	check "so does that of a member of the group" four_rows member
	check "both can write all that root can" eval 'may_write_all installer && may_write_all member'
	check "an outsider can write nothing" prints '' writable_by outsider

	check "a member changes the size" as member "echo 16x2 >$LCD/size && echo 20x4 >$LCD/size"
	check "and can write the rows that come with it" may_write_all member
	modprobe ledtrig-timer
	check "a member gives the light a trigger" \
		as member 'echo timer >/sys/class/leds/lcd0::backlight/trigger'
	check "and can write the files that come with it" may_write_all member
	echo none >/sys/class/leds/lcd0::backlight/trigger

	check "a member changes settings" as member \
		"echo wrap >$LCD/overflow && echo keep >$LCD/farewell && lcdctl backlight on"
	check "lcdctl saves them" lcdctl save
	check "the terminfo entry is found" says /usr/share/terminfo/a/auxlcd infocmp auxlcd
	check "the manual's service shows the address" eval \
		'recipe address-1 address-2 && soon row_somewhere 10.0.2.15'

	spare_the_compiler
	rm /boot/firmware/overlays/auxlcd-*
	check "a newer kernel installs" apt install /debs/next/*.deb
	built_for "$NEXT"
	check "the overlays are back" overlays_copied
}

step_restart() {
	check "the display is back" soon test -e /dev/lcd0
	udevadm settle
	check "with its settings" prints '20x4 wrap keep 1' \
		eval "cat $LCD/{size,overflow,farewell,backlight} | xargs"
	check "and lit" grep -x 'light 1' "$SIM/sim-backpack/state"
	check "and the service has started by itself" soon row_somewhere 10.0.2.15
	check "which the manual's command stops" recipe address-3
	check "the installer's echo shows on all four rows" four_rows installer
	check "a member can write all that root can" may_write_all member

	check "the manual's clock runs as a service" eval \
		'recipe clock service-1 && soon row_somewhere "[0-9]{2}:[0-9]{2}"'
	check "and leaves the glass empty" eval \
		'recipe service-2 && soon prints /// glass sim-backpack'

	cp /etc/auxlcd.conf /root/saved
	check "the packages are removed" apt remove auxlcd auxlcd-dkms
	check "which keeps the settings" cmp /root/saved /etc/auxlcd.conf
	check "they are purged" apt purge auxlcd
	check "which leaves nothing" prints '' leftovers
}

# Version 0.1.0, with a line in config.txt. Its modules are built for the newer kernel alone.
step_release() {
	add_users
	mount -r /dev/vde /media
	export AUXLCD_INPUT=/media
	check "a newer kernel installs" apt install /debs/next/*.deb
	mv "/lib/modules/$FIRST"/build{,.away}
	check "the released packages install" apt install /media/debs/*.deb
	mv "/lib/modules/$FIRST"/build{.away,}
	echo "dtoverlay=$OVERLAY" >/boot/firmware/config.txt
}

backpack_works() {
	writes member "printf '\f\n\n\n$1' >/dev/lcd-Küche" "$1" sim-backpack
}

step_upgrade() {
	check "the released version drives the overlay's display" backpack_works Released
	check "the new packages are an upgrade, which tells of the loaded modules" \
		says 'until the next restart' by installer apt install /mnt/debs/*.deb
	check "DKMS has only the new version" prints "$(</mnt/checkout/VERSION)" \
		find /var/lib/dkms/auxlcd -mindepth 1 -maxdepth 1 -type d -printf '%f\n'
	built_for "$NEXT" "$FIRST"
	check "the overlays are the new ones" overlays_copied
	check "the display goes on working" backpack_works Upgraded
	check "an upgrade lets in nobody new" eval "! as installer 'test -w /dev/lcd-Küche'"
}

use_displays() {
	local front file

	udevadm settle
	check "each display has a link from its label, and no other" \
		prints "$ODD /dev/lcd-front /dev/lcd-Küche" bash -c \
		"find /dev -lname '*lcd[0-9]' ! -path '/dev/char/*' | sort -f | xargs"
	front=/sys/class/auxlcd/$(readlink /dev/lcd-front)

	check "a member writes to /dev/lcd" writes member 'echo Hello >/dev/lcd' Hello
	check "to the overlay's backpack" backpack_works Backpack
	check "to an I2C display" writes member "printf '\fOn I2C' >/dev/lcd-front" 'On I2C' sim-i2c
	check "to a GPIO display" writes member "printf '\fOn GPIO' >$ODD" 'On GPIO' sim-gpio
	check "to a row in sysfs" writes member "echo Secret >$front/row1" Secret sim-i2c
	check "a member sets the contrast" prints 40 \
		as member "echo 40 >$front/contrast && cat $front/contrast"
	check "a member can write all that root can" may_write_all member
	check "a member reads the screen with lcdctl" \
		as member 'lcdctl -d /dev/lcd-front show | grep Secret'

	check "but not the supply" prints root:root:644 stat -c %U:%G:%a "$front/supply_mv"
	check "an outsider can write nothing" prints '' writable_by outsider
	for file in /dev/lcd /dev/lcd-front "$front"/{row1,glyph0,icons}; do
		check "an outsider cannot read $file" refuses 'Permission denied' \
			as outsider "cat $file"
	done
}

step_upgraded() {
	check "the new modules are loaded" test -e "$LCD/farewell"
	use_displays

	echo 'KERNEL=="lcd|lcd[0-9]*", GROUP="outsider"' >/run/61-lcd.rules
	install -D -t /run/udev/rules.d /run/61-lcd.rules
	udevadm control --reload
	udevadm trigger --settle --sysname-match='lcd*'
	check "a local rule moves devices and sysfs files to another group" may_write_all outsider
	check "and takes them from the first" prints '' writable_by member

	check "make install will not overwrite the packages" refuses 'apt remove' \
		make -C /mnt/checkout install
	check "the packages are purged" apt purge auxlcd auxlcd-dkms
	check "which leaves nothing" prints '' leftovers
	: >/boot/firmware/config.txt
}

step_checkout() {
	cp -r /mnt/checkout /srv
	cd /srv/checkout || return
	check "make install asks for root" refuses 'needs root' as member 'make install'
	mv "/lib/modules/$NEXT"/build{,.away}
	check "it asks for the headers" refuses "apt install linux-headers-$NEXT" make install
	mv "/lib/modules/$NEXT"/build{.away,}
	mv /usr/sbin/dkms{,.away}
	check "it asks for all missing tools at once" refuses 'apt install dkms gcc libc6-dev' \
		make install
	mv /usr/sbin/dkms{.away,}
	check "the C library's headers install" dpkg --install /debs/libc-dev/*.deb

	all_files >/root/before
	check "make install works" by installer make install CFLAGS=-O0
	check "the checkout stays clean" diff -r /mnt/checkout .
	built_for "$NEXT" "$FIRST"
	check "the overlays are on the FAT partition" overlays_copied
	check "described displays work with no restart" \
		writes installer 'echo Installed >/dev/lcd-front' Installed sim-i2c
	check "lcdctl setup adds the backpack" \
		lcdctl setup --yes --chip backpack --address 0x3f --size 20x4
	check "the installer can write all that root can" may_write_all installer
	check "udev's rules find lcdctl below /usr/local" backpack_comes_back

	mv "/lib/modules/$FIRST"/build{,.away}
	check "make install works over itself" make install CFLAGS=-O0
	mv "/lib/modules/$FIRST"/build{.away,}
	built_for "$NEXT"
	check "make uninstall works" make uninstall
	check "it leaves only the settings" prints /etc/auxlcd.conf leftovers
	rm /etc/auxlcd.conf
	check "the system has the files that it had before" diff /root/before <(all_files)
}

mkdir -p /boot/firmware "$CCACHE_DIR" "$DISTCC_DIR"
if ! { mount /dev/vdc /boot/firmware && mount /dev/vdd "$CCACHE_DIR" && [[ -d $SIM ]]; }; then
	echo "not ok - the guest has its disks and its simulator; the reason is on the console"
	exit 1
fi
udevadm settle
[[ $1 == setup && ! -e /mnt/quick ]] || spare_the_compiler
"step_$1"
check "the kernel has logged no splat" prints '' splats
((failures == 0)) && echo 'step passed'
