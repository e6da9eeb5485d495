#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# lcdctl overlay takes just what the driver takes: every size of every controller, and the
# supplies, row addresses and properties at both sides of their limits.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"

need python3
use_lcdctl quick
"$HERE/cases.py" | sort >lcdctl
logged guest.log in_guest -k 6.12 -m 512 -d cases.dtsi "$HERE/guest.sh"
sed -n 's/^taken //p' guest.log | sort >driver

mapfile -t controllers < <(sed -n 's/.*controller = "\([^"]*\)".*/\1/p' cases.dtsi | sort -u)
for controller in "${controllers[@]}"; do
	ok "the driver takes a 16x2 $controller" grep -qx "${controller}_0_sizes 16x2" driver
	ok "lcdctl (<) and the driver (>) agree on the $controller" \
		diff <(grep "^${controller}_" lcdctl) <(grep "^${controller}_" driver)
done
