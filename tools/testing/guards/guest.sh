# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# In the guest: hide the marker, and see each script in /scripts refuse to run.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh

# is_stopped COMMAND...: it fails, and it prints only the guard's message.
is_stopped() {
	! timeout 60 "$@" >/tmp/said 2>&1 </dev/null && cat /tmp/said &&
		[ "$(wc -l </tmp/said)" = 1 ] && grep -q 'only in the .*guest' /tmp/said
}

echo 'root=/dev/sda1 quiet not_auxlcd_guest=1 auxlcd_guest=10' >/tmp/cmdline
mount --bind /tmp/cmdline /proc/cmdline || exit
cd /scripts || exit
find . -type f | sort >/tmp/list

while read -r script; do
	ok "${script#./} refuses, even with the variable set" \
		is_stopped env auxlcd_guest=1 sh "$script"
	ok "${script#./} refuses as a container's first process" \
		is_stopped env -u auxlcd_guest unshare -fp sh "$script"
done </tmp/list
[ "$failures" = 0 ]
