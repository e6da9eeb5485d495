#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Run the suites of kunit/ on the debug kernel, and print a TAP line for each case.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

in_guest "$HERE/guest.sh"
