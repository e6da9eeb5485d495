#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# What takes a boot of its own: the last words at reboot and power-off, aliases, and
# mainline's driver loading after ours.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

# boot KERNEL TREE HOW
boot() {
	echo "$3" >how
	in_guest -k "$1" -d "$HERE/$2.dtsi" -f how:/how -t 300 \
		-e 'reboot: (Restarting system|Power down)' "$HERE/guest.sh" >console &&
		! grep -E 'BUG:|WARNING:|breach' console
}

# lines COUNT REGEX: so many lines of the console match.
lines() {
	prints "$1" grep -cE "$2" console || { cat console && false; }
}

ours='(gpio4|pcf2116|st7032i|rw1063|backpack)-sim'

ok "a reboot, with the core" boot debug boards reboot
ok "/dev/lcd is the first display's" lines 1 'gpio4-sim/text$'
ok "each display says Reloading" lines 5 "$ours: row 0 at shutdown: \|Reloading +\|"
ok "each display says System..." lines 5 "$ours: row 1 at shutdown: \|System\.\.\. +\|"

ok "a power-off, with mainline's driver loaded last" boot debug mainline poweroff
ok "the list of misc devices is sound" lines 1 '^devices named lcd: 1$'
ok "/dev/lcd was left to mainline" lines 1 'theirs-sim/text$'
ok "each display says Power off." lines 5 "$ours: row 0 at shutdown: \|Power off\. +\|"

ok "a power-off, with an alias and farewells" boot debug chosen poweroff
ok "/dev/lcd is the aliased display's" lines 1 'backpack-sim/text$'
ok "which keeps its text from the core's last words" lines 1 \
	'backpack-sim: row 0 at shutdown: \|Hello +\|'
ok "another goes dark" lines 1 'rw1063-sim: row 0 at shutdown: \| +\|'
ok "the others say Power off." lines 3 "$ours: row 0 at shutdown: \|Power off\. +\|"

ok "a power-off, without a core" boot 6.12 boards poweroff
ok "each display says Power off." lines 5 "$ours: row 0 at shutdown: \|Power off\. +\|"

# Aliases keep every number for a display that never binds.
{
	echo "#include \"$HERE/boards.dtsi\""
	echo '/ { absent { display-width-chars = <16>; }; aliases {'
	printf 'lcd%d = "/absent";\n' {0..255}
	echo '}; };'
} >full.dtsi
echo 'modprobe -a auxlcd-sim auxlcd-gpio; dmesg' >full.sh
in_guest -k 6.12 -d full.dtsi full.sh >console
ok "a display too many is told why" lines 1 'gpio4: .*all 256 display numbers are in use$'
