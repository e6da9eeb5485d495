#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# checkpatch and shellcheck on everything, sparse and W=1 on the kernel code.
# A file that has passed is not looked at again until it changes, or the linter does.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/files.sh
. "$LIB/files.sh"

# with_sourced FILE: its name, and those of the scripts that it sources, at any depth.
with_sourced() {
	local file

	echo "$1"
	sed -n 's/^\s*# shellcheck .*source=\(\S*\).*/\1/p' "$1" | while read -r file; do
		with_sourced "$file"
	done
}

# lint_file FILE LINTER OPTION...: a silent pass is remembered, by a hash of all that decides it.
lint_file() {
	local inputs=("$1") sum said

	[[ $2 != shellcheck ]] || mapfile -t inputs < <(with_sourced "$1")
	sum=$(sha256sum - "${inputs[@]}" <<<"$linters ${*:2}" | sha256sum)
	[[ -e $passed/${sum%% *} ]] && return
	said=$("${@:2}" "$1" 2>&1 </dev/null) && [[ ! $said ]] && touch "$passed/${sum%% *}" && return
	echo "${said:-$2 failed on $1}"
}

checkpatch() {
	local file options

	sources -name '*.[ch]' -o -name Kconfig | while read -r file; do
		options=(--strict --no-tree --terse --no-summary --show-types)
		# Version tests are what this folder is for.
		[[ $file != ./drivers/compat/* ]] ||
			options+=(--ignore 'LINUX_VERSION_CODE,CONSTANT_COMPARISON')
		lint_file "$file" "$source/scripts/checkpatch.pl" "${options[@]}" --file
	done
}

check_scripts() {
	local file

	shell_scripts | while read -r file; do
		lint_file "$file" shellcheck -x
	done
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
kept=$BUILD/lint passed=$CACHE/lint
linters=$(shellcheck --version && sha256sum <"$source/scripts/checkpatch.pl")
cache_folder "$passed"
mkdir -p "$kept"
cd "$TOP"
ok "checkpatch --strict" prints '' checkpatch
ok shellcheck prints '' check_scripts
ok "sparse and W=1" sparse_and_warnings
