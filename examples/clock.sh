#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# clock.sh [DEVICE [FRAMES]]: show the date and the time, using only the shell.

lcd=${1:-/dev/lcd0}
frames=${2:--1}

# If the device does not exist yet, writing to its name would create a regular file.
[ -c "$lcd" ] || { echo "$0: $lcd is not a display; try 'lcdctl doctor'" >&2; exit 1; }

while :; do
	# Send the whole screen: the driver passes on only the cells that changed.
	printf '\f%s' "$(date '+%H:%M:%S%n%a %d %b %Y')" >"$lcd" || exit
	[ $((frames -= 1)) -ne 0 ] || break
	sleep 1
done
