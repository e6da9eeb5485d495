# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the steps of guest.sh look at, and how they act as other users.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test-install" >&2; exit 1; }

SIM=/sys/kernel/debug/auxlcd-sim
MODULES='auxlcd auxlcd-gpio auxlcd-i2c auxlcd-mcp23008 auxlcd-pcf8574 auxlcd-spi'

# This apt-get keeps the PATH that has ccache and guest-make.sh.
apt() {
	apt-get -y -o "DPkg::Path=$PATH" -o Dpkg::Use-Pty=false "$@"
}

as() {
	setpriv --reuid "$1" --regid "$1" --init-groups bash -c "$2"
}

# by USER COMMAND...: as root, with what sudo would tell of that user.
by() {
	SUDO_USER=$1 "${@:2}"
}

# tells PART COMMAND...: the command succeeds, and its output or errors have PART.
tells() {
	run "${@:2}"
	# shellcheck disable=SC2154 # run() sets them
	ended 0 "$out$nl$errors" "$1"
}

# recipe NAME...: run those blocks of the manual.
recipe() {
	local name

	for name; do
		sh -e -c 'sudo() { "$@"; }; . "$1"' sh "/mnt/recipes/$name" || return
	done
}

# soon COMMAND...: it succeeds within a minute, which allows for a busy machine.
soon() {
	local limit=$((SECONDS + 60))

	until "$@" >/dev/null 2>&1; do
		((SECONDS < limit)) || { "$@"; return; }
		sleep 0.2
	done
}

# glass NODE: the rows of a simulated display, with a slash between them.
glass() {
	sed 's/ *$//' "$SIM/$1/text" | paste -sd /
}

# row_somewhere REGEX [NODE]: a simulated display has such a row.
row_somewhere() {
	cat "$SIM"/*"${2:-}"/text
	grep -qE "^$1 *$" "$SIM"/*"${2:-}"/text
}

# writes USER COMMAND REGEX [NODE]
writes() {
	as "$1" "$2" && soon row_somewhere "${@:3}"
}

# dkms_modules RELEASE: our modules that modprobe would find among DKMS's.
dkms_modules() {
	sed -n 's|^updates/dkms/\([^.]*\)\.ko.*|\1|p' "/lib/modules/$1/modules.dep" | sort | xargs
}

built_for() {
	local release

	for release; do
		ok "DKMS has the modules for $release" prints "$MODULES" dkms_modules "$release"
	done
}

overlays_copied() {
	diff -r -x other.dtbo /usr/lib/auxlcd/overlays /boot/firmware/overlays
}

# The devices, and the files in sysfs that root can write, but for the two that stay its own
writable_files() {
	find /dev/lcd /dev/lcd[0-9]* /sys/class/auxlcd/*/ /sys/class/leds/lcd*/ -maxdepth 1 \
		! -xtype d -perm -u=w ! -name uevent ! -name supply_mv
}

# writable_by USER: those of them that the user can write.
writable_by() {
	writable_files | as "$1" "xargs -r -d '\n' bash -c 'find \"\$@\" -writable' find"
}

# may_write_all USER
may_write_all() {
	udevadm settle && prints "$(writable_files)" writable_by "$1"
}

leftovers() {
	find / /boot/firmware -xdev \( -name '*auxlcd*' -o -name 'lcdctl*' \) \
		! -name auxlcd-sim.ko -print -prune -o \( -path /root -o -path /srv \) -prune | sort
	grep -s 'auxlcd' /lib/modules/*/modules.{dep,alias} | grep -v 'auxlcd.sim' || true
}

all_files() {
	find /boot /boot/firmware /etc /usr /var/lib/dkms -xdev ! -type d | sort
}

# Take the backpack's display away, and tell udev of the buses as a boot would.
backpack_comes_back() {
	local device

	device=$(realpath -e /sys/bus/i2c/devices/*-003f) || return
	echo 0x3f >"$device/../delete_device" && udevadm settle && [[ ! -e $device ]] &&
		udevadm trigger --settle --action=add --subsystem-match=i2c &&
		soon test -d "$device/auxlcd"
}

splats() {
	dmesg | grep -E 'WARNING:|BUG:|Oops|Call trace|breach' || true
}
