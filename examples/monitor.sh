#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# monitor.sh [DISPLAY [FRAMES]]: show processor and memory use as bars, on two rows.

export LCDCTL_DISPLAY="${1:-$LCDCTL_DISPLAY}"
frames=${2:--1}

read_ticks() {
	read -r _ user nice system idle iowait irq softirq steal _ </proc/stat
	busy=$((user + nice + system + irq + softirq + steal))
	total=$((busy + idle + iowait))
}

# gauge ROW NAME PERCENT
gauge() {
	lcdctl bar --row "$1" --label "$(printf '%s%4d%%' "$2" "$3")" "$3" || exit
}

read_ticks
while :; do
	old_busy=$busy old_total=$total
	sleep 1
	read_ticks
	gauge 0 CPU $((100 * (busy - old_busy) / (total - old_total)))
	gauge 1 Mem "$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { free = $2 }
		END { print int(100 - 100 * free / all) }' /proc/meminfo)"
	[ $((frames -= 1)) -ne 0 ] || break
done
