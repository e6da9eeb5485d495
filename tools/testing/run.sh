#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# make test

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"
# shellcheck source=tools/testing/lib/jobs.sh
. "$TOP/tools/testing/lib/jobs.sh"

for kernel in debug 6.12 6.12+core; do
	say "Building the modules for the kernel '$kernel'"
	"$TOP/tools/vm/build.sh" "$kernel" >/dev/null
done

run_target test
