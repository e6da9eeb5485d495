# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: prints each case of cases.py that the driver has bound, and each size
# that it takes.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

modprobe -a fixed auxlcd-sim
modprobe -a auxlcd-gpio auxlcd-i2c auxlcd-spi auxlcd-pcf8574 auxlcd-mcp23008
sleep 10

widths=$(seq 41)
for lcd in /sys/class/auxlcd/*; do
	read -r label <"$lcd/label"
	case $label in
	*_sizes)
		for rows in 1 2 3 4 5; do
			for columns in $widths; do
				! echo "${columns}x$rows" >"$lcd/size" || echo "taken $label ${columns}x$rows"
			done
		done 2>/dev/null
		;;
	*) echo "taken $label" ;;
	esac
done
