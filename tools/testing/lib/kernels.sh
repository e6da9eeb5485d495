#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# make test-kernels

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/jobs.sh
. "$TOP/tools/testing/lib/jobs.sh"

for kernel in {6.1,6.12,newest}+core 6.12-{armhf,amd64}; do
	"$TOP/tools/vm/kernel.sh" "$kernel" >/dev/null
done

run_target test-kernels
