#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# lcdctl overlay takes just what the driver takes: every size of every controller, and the
# supplies, row addresses and properties at both sides of their limits.
#
# make test-kernels: 60

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$TOP/tools/testing/lib/trees.sh"

need make gcc libc6-dev python3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

make -s -C "$TOP/tools/lcdctl" O="$BUILD/lcdctl/agreement" CFLAGS=-O0
PATH=$BUILD/lcdctl/agreement:$PATH "$TOP/tools/testing/agreement/cases.py" | sort >lcdctl
logged guest.log "$TOP/tools/vm/run.sh" -k 6.12 -m 512 -d cases.dtsi "$TOP/tools/testing/agreement/guest.sh"
sed -n 's/^taken //p' guest.log | sort >driver

mapfile -t controllers < <(sed -n 's/.*controller = "\([^"]*\)".*/\1/p' cases.dtsi | sort -u)
for controller in "${controllers[@]}"; do
	check "the driver takes a 16x2 $controller" grep -qx "${controller}_0_sizes 16x2" driver
	check "lcdctl (<) and the driver (>) agree on the $controller" \
		diff <(grep "^${controller}_" lcdctl) <(grep "^${controller}_" driver)
done
((failures == 0))
