#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# run.sh check|test|test-kernels: run the jobs that jobs.txt lists for that target of make.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"
# shellcheck source=tools/testing/lib/jobs.sh
. "$TOP/tools/testing/lib/jobs.sh"

# What many jobs share is prepared first, so that the user sees its progress.
case ${1-} in
check) modules=(6.12+core) kernels=(debug) ;;
test) modules=(debug 6.12 6.12+core) kernels=() ;;
test-kernels) modules=() kernels=({6.1,6.12,newest}+core 6.12-{armhf,amd64}) ;;
*) die "usage: run.sh check|test|test-kernels" ;;
esac
for kernel in "${kernels[@]}"; do
	"$TOP/tools/vm/kernel.sh" "$kernel" >/dev/null
done
for kernel in "${modules[@]}"; do
	say "Building the modules for the kernel '$kernel'"
	"$TOP/tools/vm/build.sh" "$kernel" >/dev/null
done

run_jobs "$1"
