# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# TAP lines for the checks that are shell scripts. $failures counts the bad ones.

failures=0

# check WHAT COMMAND...: one TAP line; the command's output is shown if it fails.
check() {
	local output

	if output=$("${@:2}" 2>&1); then
		echo "ok - $1"
	else
		echo "not ok - $1"
		tail -n 40 <<<"$output" | sed 's/^/# /'
		failures=$((failures + 1))
	fi
}

# prints TEXT COMMAND...: the command succeeds, and its whole output is TEXT.
prints() {
	local output

	output=$("${@:2}" 2>&1) && [[ $output == "$1" ]] && return
	printf 'wanted: %s\ngot: %s\n' "$1" "$output"
	return 1
}

# refuses TEXT COMMAND...: the command fails, and TEXT is part of what it says.
refuses() {
	local output

	! output=$("${@:2}" 2>&1) && [[ $output == *"$1"* ]] && return
	printf 'wanted a failure with: %s\ngot: %s\n' "$1" "$output"
	return 1
}
