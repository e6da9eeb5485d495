#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Whichever this machine is, an Intel and an Arm one could install every package that
# the scripts ask for, and would find a kernel of each series.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/vm/choose.sh
. "$TOP/tools/vm/choose.sh"
# shellcheck source=tools/testing/lib/files.sh
. "$LIB/files.sh"

# The plain words of every "need" command, and the compilers that kernel.sh puts together
needed() {
	shell_scripts | xargs sed -e ':more' -e '/\\$/ { N; s/\\\n//; b more }' |
		sed -nE 's/^\s*need //p' | tr -s ' \t' '\n' | grep -xE '[a-z0-9][a-z0-9.+-]+'
	printf 'gcc-%s\n' aarch64-linux-gnu arm-linux-gnueabihf x86-64-linux-gnu
}

installable() {
	local package

	for package in $packages; do
		package_on "$1" "$package"
	done | sort -u >"$scratch/$1"
	# shellcheck disable=SC2046 # one word per package
	apt_for bookworm "$1" apt-get install --simulate --no-install-recommends $(<"$scratch/$1")
}

# has_kernel HOST SUITE SERIES
has_kernel() {
	choose_from "$3" arm64 <(apt_for "$2" "$1" apt-cache dumpavail) \
		<(apt_for "$2" arm64 apt-cache dumpavail)
}

need debian-archive-keyring
cd "$TOP"
packages=$(needed)

ok "the scripts' packages are found" grep -qx qemu-system-arm <<<"$packages"
for host in amd64 arm64; do
	ok "$host can install them all" installable "$host"
	ok "$host finds Linux 6.1" has_kernel "$host" bookworm 6.1
	ok "$host finds Linux 6.12" has_kernel "$host" bookworm 6.12
	ok "$host finds the newest Linux" has_kernel "$host" trixie-backports newest
done
