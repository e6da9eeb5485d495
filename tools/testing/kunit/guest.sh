# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: load each KUnit module, which runs its suites, and report the cases.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

modules=$(find /lib/modules -name '*-kunit.ko' | sort)
[ -n "$modules" ] || { echo "error: no suites: use a kernel with KUnit" && exit 1; }

for module in $modules; do
	seen=$(dmesg | wc -l)
	modprobe "$(basename "$module" .ko)" || { dmesg | tail -n 5 && exit 1; }
	dmesg | tail -n "+$((seen + 1))" | cut -d ']' -f 2- >/tmp/results

	if grep -q 'not ok' /tmp/results || ! grep -q '^ ok ' /tmp/results; then
		sed 's/^/#/' /tmp/results
		failed=1
	fi
	# A case is indented by four more than its suite.
	sed -En 's/^ {5}((not )?ok )/\1/p' /tmp/results
done
exit "${failed:-0}"
