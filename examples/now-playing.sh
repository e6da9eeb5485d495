#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# now-playing.sh [lcdN]: show what the Music Player Daemon plays. It needs mpc.

lcd=/sys/class/auxlcd/${1:-lcd0}
[ -d "$lcd" ] || { echo "$0: there is no $lcd; try 'lcdctl doctor'" >&2; exit 1; }
overflow=$(cat "$lcd/overflow")
trap 'echo "$overflow" >"$lcd/overflow"' EXIT
trap 'exit 1' HUP INT TERM
echo marquee >"$lcd/overflow" || exit

while title=$(mpc current) && status=$(mpc status '%state% %currenttime% 🔊%volume%'); do
	if [ "${status%% *}" = playing ]; then sign=▶; else sign=⏸; fi
	[ -n "$title" ] || title='Nothing playing' sign=⏹
	printf '%s\n' "$title" >"$lcd/row0"
	printf '%s\n' "$sign ${status#* }" >"$lcd/row1" || break
	sleep 1
done
exit 1
