#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# What takes a boot of its own: the last words at reboot and power-off, aliases, and
# mainline's driver loading after ours.
#
# make test: 25

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"

tests=$TOP/tools/testing/boot
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# boot KERNEL TREE HOW
boot() {
	echo "$3" >"$scratch/how"
	"$TOP/tools/vm/run.sh" -k "$1" -d "$tests/$2.dtsi" -f "$scratch/how:/how" -t 300 \
		-e 'reboot: (Restarting system|Power down)' "$tests/guest.sh" >"$scratch/console" &&
		! grep -E 'BUG:|WARNING:|breach' "$scratch/console"
}

# lines COUNT REGEX: so many lines of the console match.
lines() {
	prints "$1" grep -cE "$2" "$scratch/console" || { cat "$scratch/console" && false; }
}

ours='(gpio4|pcf2116|st7032i|rw1063|backpack)-sim'

check "a reboot, with the core" boot debug boards reboot
check "/dev/lcd is the first display's" lines 1 'gpio4-sim/text$'
check "each display says Reloading" lines 5 "$ours: row 0 at shutdown: \|Reloading +\|"
check "each display says System..." lines 5 "$ours: row 1 at shutdown: \|System\.\.\. +\|"

check "a power-off, with mainline's driver loaded last" boot debug mainline poweroff
check "the list of misc devices is sound" lines 1 '^devices named lcd: 1$'
check "/dev/lcd was left to mainline" lines 1 'theirs-sim/text$'
check "each display says Power off." lines 5 "$ours: row 0 at shutdown: \|Power off\. +\|"

check "a power-off, with an alias and farewells" boot debug chosen poweroff
check "/dev/lcd is the aliased display's" lines 1 'backpack-sim/text$'
check "which keeps its text from the core's last words" lines 1 \
	'backpack-sim: row 0 at shutdown: \|Hello +\|'
check "another goes dark" lines 1 'rw1063-sim: row 0 at shutdown: \| +\|'
check "the others say Power off." lines 3 "$ours: row 0 at shutdown: \|Power off\. +\|"

check "a power-off, without a core" boot 6.12 boards poweroff
check "each display says Power off." lines 5 "$ours: row 0 at shutdown: \|Power off\. +\|"

# Aliases keep every number for a display that never binds.
{
	echo "#include \"$tests/boards.dtsi\""
	echo '/ { absent { display-width-chars = <16>; }; aliases {'
	printf 'lcd%d = "/absent";\n' {0..255}
	echo '}; };'
} >"$scratch/full.dtsi"
echo 'modprobe -a auxlcd-sim auxlcd-gpio; dmesg' >"$scratch/full.sh"
"$TOP/tools/vm/run.sh" -k 6.12 -d "$scratch/full.dtsi" "$scratch/full.sh" >"$scratch/console"
check "a display too many is told why" lines 1 'gpio4: .*all 256 display numbers are in use$'
((failures == 0))
