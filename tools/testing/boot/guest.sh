# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: load ours first and mainline's driver last, write, and go down as
# /how says. The simulator logs its display when the kernel shuts its bus down.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

set -e
modprobe -a auxlcd-sim auxlcd-gpio auxlcd-i2c auxlcd-pcf8574
[ ! -e /sys/devices/platform/theirs ] || modprobe hd44780
echo "devices named lcd: $(head -n 100 /proc/misc | grep -c ' lcd$')"

echo Hello >/dev/lcd
sleep 1
grep -l Hello /sys/kernel/debug/auxlcd-sim/*/text
for device in /dev/lcd?*; do
	printf 'half a sequence\033[Lx1' >"$device"
done

dmesg | grep -E 'BUG:|WARNING:' && exit 1
dmesg -n 8
"$(cat /how)" -f
