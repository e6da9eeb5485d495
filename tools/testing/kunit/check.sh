#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Run the suites of kunit/ on the debug kernel, and print a TAP line for each case.
#
# make test: 30

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"

"$TOP/tools/vm/run.sh" "$TOP/kunit/guest.sh"
