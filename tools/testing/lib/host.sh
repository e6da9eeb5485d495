# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Every check.sh sources this first. It then has tools/vm/lib.sh and the assertions, and is
# in an empty folder, $scratch, which is removed at the end. $HERE is the check's own folder.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../vm/lib.sh"

LIB=$TOP/tools/testing/lib
HERE=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
export HERE PYTHONPATH=$LIB PYTHONDONTWRITEBYTECODE=1

# shellcheck source=tools/testing/lib/assert.sh
. "$LIB/assert.sh"

# A check that has reached its end still fails if one of its tests has failed.
finish_check() {
	local status=$?

	# If the script has died in the middle of a test, its last message is in that test's log.
	[[ ! -s $scratch/ok.log ]] || cat "$scratch/ok.log" >&"$report"
	rm -rf "$scratch"
	((status != 0 || failures == 0)) ||
		die "$failures of the tests failed: see the lines that begin with 'not ok'"
}

exec {report}>&2
trap finish_check EXIT
cd "$scratch" || exit

# in_guest OPTION... SCRIPT: tools/vm/run.sh, with the assertions in the guest's /bin.
in_guest() {
	"$TOP/tools/vm/run.sh" -f "$LIB/assert.sh" "$@"
}

# counted COMMAND...: run a program that prints TAP lines of its own, and go on if it fails.
counted() {
	"$@" || failures=$((failures + 1))
}

# files_in FOLDER: the path of each file below it, in order.
files_in() {
	find "$1" ! -type d -printf '%P\n' | LC_ALL=C sort
}
