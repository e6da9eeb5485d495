#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The scripts that are meant for a guest write to / and power off, so each begins with a guard.
# check.sh host: read each of them, and see that the guard is its first command.
# check.sh guest: run them in a guest that is made to look like any other machine.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/files.sh
. "$LIB/files.sh"

# By their names, and by what only a guest may do
guest_scripts() {
	shell_scripts | grep -E '/([^/]*guest[^/]*|init|bootstrap|mount-root|setup\.sh)$'
	shell_scripts | xargs grep -lE '(poweroff|reboot) -[f]|/proc/sysrq-trigge[r]'
}

# The first form is for process 1, which has no /proc yet.
guarded() {
	local first

	first=$(grep -m 1 -vE '^(#|$)' "$1")
	# shellcheck disable=SC2016 # the script's own words
	case $first in
	'[ "$$:${auxlcd_guest-}" = 1:1 ] ||') ;;
	'grep -qsw auxlcd_guest=1 /proc/cmdline ||') ;;
	*) echo "its first command is not the guard of Documentation/testing.rst, but: $first" && false ;;
	esac
}

cd "$TOP"
scripts=$(guest_scripts | sort -u)
files=()
for script in $scripts; do
	[[ ${1:-} == guest ]] || ok "${script#./} begins with the guard" guarded "$script"
	files+=(-f "$script:/scripts/$script")
done
[[ ${1:-} != guest ]] || in_guest -k 6.12 -t 300 "${files[@]}" "$HERE/guest.sh"
