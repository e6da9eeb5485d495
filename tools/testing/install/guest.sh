#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# guest.sh STEP: one boot's worth of `make test-install`, run as root in the guest.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test-install" >&2; exit 1; }

set -uo pipefail
# shellcheck source=tools/testing/lib/assert.sh
. /mnt/assert.sh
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
	ok "the packages install, and say what comes next" \
		tells 'sudo lcdctl setup' by installer apt install /mnt/debs/*.deb
	if ((failures)); then
		tail -n 20 /var/lib/dkms/auxlcd/*/build/make.log | sed 's/^/# /'
		return
	fi
	built_for "$FIRST"
	ok "the overlays are on the FAT partition" overlays_copied
	ok "nothing describes the display" test ! -e /dev/lcd
	ok "lcdctl setup finds it" lcdctl setup --yes --chip backpack --size 20x4
	ok "the installer's echo shows on all four rows" four_rows installer
	ok "so does that of a member of the group" four_rows member
	ok "both can write all that root can" eval 'may_write_all installer && may_write_all member'
	ok "an outsider can write nothing" prints '' writable_by outsider

	ok "a member changes the size" as member "echo 16x2 >$LCD/size && echo 20x4 >$LCD/size"
	ok "and can write the rows that come with it" may_write_all member
	modprobe ledtrig-timer
	ok "a member gives the light a trigger" \
		as member 'echo timer >/sys/class/leds/lcd0::backlight/trigger'
	ok "and can write the files that come with it" may_write_all member
	echo none >/sys/class/leds/lcd0::backlight/trigger

	ok "a member changes settings" as member \
		"echo wrap >$LCD/overflow && echo keep >$LCD/farewell && lcdctl backlight on"
	ok "lcdctl saves them" lcdctl save
	ok "the terminfo entry is found" tells /usr/share/terminfo/a/auxlcd infocmp auxlcd
	ok "the manual's service shows the address" eval \
		'recipe address-1 address-2 && soon row_somewhere 10.0.2.15'

	spare_the_compiler
	rm /boot/firmware/overlays/auxlcd-*
	ok "a newer kernel installs" apt install /debs/next/*.deb
	built_for "$NEXT"
	ok "the overlays are back" overlays_copied
}

step_restart() {
	ok "the display is back" soon test -e /dev/lcd0
	udevadm settle
	ok "with its settings" prints '20x4 wrap keep 1' \
		eval "cat $LCD/{size,overflow,farewell,backlight} | xargs"
	ok "and lit" grep -x 'light 1' "$SIM/sim-backpack/state"
	ok "and the service has started by itself" soon row_somewhere 10.0.2.15
	ok "which the manual's command stops" recipe address-3
	ok "the installer's echo shows on all four rows" four_rows installer
	ok "a member can write all that root can" may_write_all member

	ok "the manual's clock runs as a service" eval \
		'recipe clock service-1 && soon row_somewhere "[0-9]{2}:[0-9]{2}"'
	ok "and leaves the glass empty" eval \
		'recipe service-2 && soon prints /// glass sim-backpack'

	cp /etc/auxlcd.conf /root/saved
	ok "the packages are removed" apt remove auxlcd auxlcd-dkms
	ok "which keeps the settings" cmp /root/saved /etc/auxlcd.conf
	ok "they are purged" apt purge auxlcd
	ok "which leaves nothing" prints '' leftovers
}

# Version 0.1.0, with a line in config.txt. Its modules are built for the newer kernel alone.
step_release() {
	add_users
	mount -r /dev/vde /media
	export AUXLCD_INPUT=/media
	ok "a newer kernel installs" apt install /debs/next/*.deb
	mv "/lib/modules/$FIRST"/build{,.away}
	ok "the released packages install" apt install /media/debs/*.deb
	mv "/lib/modules/$FIRST"/build{.away,}
	echo "dtoverlay=$OVERLAY" >/boot/firmware/config.txt
}

backpack_works() {
	writes member "printf '\f\n\n\n$1' >/dev/lcd-Küche" "$1" sim-backpack
}

step_upgrade() {
	ok "the released version drives the overlay's display" backpack_works Released
	ok "the new packages are an upgrade, which tells of the loaded modules" \
		tells 'until the next restart' by installer apt install /mnt/debs/*.deb
	ok "DKMS has only the new version" prints "$(</mnt/checkout/VERSION)" \
		find /var/lib/dkms/auxlcd -mindepth 1 -maxdepth 1 -type d -printf '%f\n'
	built_for "$NEXT" "$FIRST"
	ok "the overlays are the new ones" overlays_copied
	ok "the display goes on working" backpack_works Upgraded
	ok "an upgrade lets in nobody new" eval "! as installer 'test -w /dev/lcd-Küche'"
}

use_displays() {
	local front file

	udevadm settle
	ok "each display has a link from its label, and no other" \
		prints "$ODD /dev/lcd-front /dev/lcd-Küche" bash -c \
		"find /dev -lname '*lcd[0-9]' ! -path '/dev/char/*' | sort -f | xargs"
	front=/sys/class/auxlcd/$(readlink /dev/lcd-front)

	ok "a member writes to /dev/lcd" writes member 'echo Hello >/dev/lcd' Hello
	ok "to the overlay's backpack" backpack_works Backpack
	ok "to an I2C display" writes member "printf '\fOn I2C' >/dev/lcd-front" 'On I2C' sim-i2c
	ok "to a GPIO display" writes member "printf '\fOn GPIO' >$ODD" 'On GPIO' sim-gpio
	ok "to a row in sysfs" writes member "echo Secret >$front/row1" Secret sim-i2c
	ok "a member sets the contrast" prints 40 \
		as member "echo 40 >$front/contrast && cat $front/contrast"
	ok "a member can write all that root can" may_write_all member
	ok "a member reads the screen with lcdctl" \
		as member 'lcdctl -d /dev/lcd-front show | grep Secret'

	ok "but not the supply" prints root:root:644 stat -c %U:%G:%a "$front/supply_mv"
	ok "an outsider can write nothing" prints '' writable_by outsider
	for file in /dev/lcd /dev/lcd-front "$front"/{row1,glyph0,icons}; do
		ok "an outsider cannot read $file" refuses 'Permission denied' \
			as outsider "cat $file"
	done
}

step_upgraded() {
	ok "the new modules are loaded" test -e "$LCD/farewell"
	use_displays

	echo 'KERNEL=="lcd|lcd[0-9]*", GROUP="outsider"' >/run/61-lcd.rules
	install -D -t /run/udev/rules.d /run/61-lcd.rules
	udevadm control --reload
	udevadm trigger --settle --sysname-match='lcd*'
	ok "a local rule moves devices and sysfs files to another group" may_write_all outsider
	ok "and takes them from the first" prints '' writable_by member

	ok "make install will not overwrite the packages" refuses 'apt remove' \
		make -C /mnt/checkout install
	ok "the packages are purged" apt purge auxlcd auxlcd-dkms
	ok "which leaves nothing" prints '' leftovers
	: >/boot/firmware/config.txt
}

step_checkout() {
	cp -r /mnt/checkout /srv
	cd /srv/checkout || return
	ok "make install asks for root" refuses 'needs root' as member 'make install'
	mv "/lib/modules/$NEXT"/build{,.away}
	ok "it asks for the headers" refuses "apt install linux-headers-$NEXT" make install
	mv "/lib/modules/$NEXT"/build{.away,}
	mv /usr/sbin/dkms{,.away}
	ok "it asks for all missing tools at once" refuses 'apt install dkms gcc libc6-dev' \
		make install
	mv /usr/sbin/dkms{.away,}
	ok "the C library's headers install" dpkg --install /debs/libc-dev/*.deb

	all_files >/root/before
	ok "make install works" by installer make install CFLAGS=-O0
	ok "the checkout stays clean" diff -r /mnt/checkout .
	built_for "$NEXT" "$FIRST"
	ok "the overlays are on the FAT partition" overlays_copied
	ok "described displays work with no restart" \
		writes installer 'echo Installed >/dev/lcd-front' Installed sim-i2c
	ok "lcdctl setup adds the backpack" \
		lcdctl setup --yes --chip backpack --address 0x3f --size 20x4
	ok "the installer can write all that root can" may_write_all installer
	ok "udev's rules find lcdctl below /usr/local" backpack_comes_back

	mv "/lib/modules/$FIRST"/build{,.away}
	ok "make install works over itself" make install CFLAGS=-O0
	mv "/lib/modules/$FIRST"/build{.away,}
	built_for "$NEXT"
	ok "make uninstall works" make uninstall
	ok "it leaves only the settings" prints /etc/auxlcd.conf leftovers
	rm /etc/auxlcd.conf
	ok "the system has the files that it had before" diff /root/before <(all_files)
}

mkdir -p /boot/firmware "$CCACHE_DIR" "$DISTCC_DIR"
if ! { mount /dev/vdc /boot/firmware && mount /dev/vdd "$CCACHE_DIR" && [[ -d $SIM ]]; }; then
	echo "not ok - the guest has its disks and its simulator; the reason is on the console"
	exit 1
fi
udevadm settle
[[ $1 == setup && ! -e /mnt/quick ]] || spare_the_compiler
"step_$1"
ok "the kernel has logged no splat" prints '' splats
((failures == 0)) && echo 'step passed'
