#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The scripts that are meant for a guest write to / and power off, so each begins with
# a guard. Here they are only read. They are run in a guest that is made to look like
# any other machine.
#
# make test: 5

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/files.sh
. "$TOP/tools/testing/lib/files.sh"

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
	*) echo "its first command is not the guard of kunit/guest.sh, but: $first" && false ;;
	esac
}

cd "$TOP"
scripts=$(guest_scripts | sort -u)
files=()
for script in $scripts; do
	check "${script#./} begins with the guard" guarded "$script"
	files+=(-f "$script:/scripts/$script")
done
tools/vm/run.sh -k 6.12 -t 300 "${files[@]}" tools/testing/guards/guest.sh
((failures == 0))
