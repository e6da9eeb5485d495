#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# checkpatch and shellcheck on everything, sparse and W=1 on the kernel code.
# A C file that has passed is not looked at again until it changes.
#
# make test: 90

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/files.sh
. "$TOP/tools/testing/lib/files.sh"

# checkpatch_file FILE
checkpatch_file() {
	local options=(--strict --no-tree --terse --no-summary --show-types) sum

	# Version tests are what this folder is for.
	[[ $1 != ./drivers/compat/* ]] || options+=(--ignore 'LINUX_VERSION_CODE,CONSTANT_COMPARISON')
	sum=$(sha256sum - "$1" <<<"${options[*]}" | sha256sum)
	[[ -e $kept/passed/${sum%% *} ]] && return
	"$source/scripts/checkpatch.pl" "${options[@]}" --file "$1" && touch "$kept/passed/${sum%% *}"
}

checkpatch() {
	local file status=0

	mkdir -p "$kept/passed"
	while read -r file; do
		checkpatch_file "$file" </dev/null || status=1
	done < <(sources -name '*.[ch]' -o -name Kconfig)
	return "$status"
}

check_scripts() {
	shell_scripts | xargs shellcheck -x
}

# Only a file that is compiled can warn, so the objects are kept only from a silent build
# that ran to its end.
sparse_and_warnings() {
	local warnings

	rm "$kept/silent" 2>/dev/null || rm -rf "$kept/debug"
	warnings=$(AUXLCD_BUILD=$kept "$TOP/tools/vm/build.sh" debug C=1 W=1 \
		AUXLCD_TESTS=tools/sim/ 2>&1 >/dev/null) && [[ -z $warnings ]] &&
		touch "$kept/silent" && return
	echo "$warnings"
	return 1
}

need perl shellcheck sparse
source=$(kernel_source)
# The debug kernel is built first, so that its progress is not taken for a warning.
"$TOP/tools/vm/kernel.sh" debug >/dev/null
kept=$BUILD/lint
cd "$TOP"
check "checkpatch --strict" prints '' checkpatch
check shellcheck prints '' check_scripts
check "sparse and W=1" sparse_and_warnings
((failures == 0))
