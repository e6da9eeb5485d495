# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: the driver refuses each list of cases.py, or reads it as lcdctl did.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh

modprobe -a auxlcd-sim auxlcd-i2c
glyph=/sys/class/auxlcd/lcd0/glyph0
taken=0 differences=

while read -r wanted list; do
	# The shell's printf would make a write of each line.
	printf %b "$list" >/tmp/list
	cat /tmp/list >$glyph 2>/dev/null || continue
	read -r got <$glyph
	taken=$((taken + 1))
	[ "$got" = "$wanted" ] || differences="$differences$list: $wanted, but $got in the driver$nl"
done </cases

ok "lcdctl and the driver never read a list differently" same "$differences" ''
ok "both took at least 150 lists" test "$taken" -ge 150
echo "# both took $taken"
[ "$failures" = 0 ]
