#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Commands of the manual that the guest lacks. This file is run by each of their names.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# unit_setting UNIT KEY
unit_setting() {
	sed -n "s/^$2=//p" "/etc/systemd/system/$1.service"
}

case ${0##*/}:$1 in
sudo:*)
	exec "$@"
	;;
systemctl:enable)
	command=$(unit_setting "$3" ExecStart)
	setsid "$command" &
	echo $! >"/run/$3.pid"
	;;
systemctl:disable)
	/bin/kill -TERM "-$(cat "/run/$3.pid")" || exit
	sh -c "$(unit_setting "$3" ExecStopPost)"
	;;
light_is:*)
	grep -x "light $1" /sys/kernel/debug/auxlcd-sim/backpack/state ||
		{ echo "the light is not $1" >&2; exit 1; }
	;;
*)
	echo "$0: '$*' has no stand-in: add one to guest-stand-ins.sh" >&2
	exit 1
	;;
esac
