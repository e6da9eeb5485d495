#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# build.sh KERNEL [MAKE ARGUMENTS]: build the drivers and the test modules for a
# kernel that kernel.sh knows, and print the folder that they are in. Only the
# compiler's warnings and errors are shown.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

name=${1:?usage: build.sh KERNEL [MAKE ARGUMENTS]}
shift
kernel=$("$TOP/tools/vm/kernel.sh" "$name")
out=$BUILD/$name/modules
arguments=('AUXLCD_TESTS=tools/sim/ kunit/')

# What kbuild says of unpacked headers and of this machine's tools, not of the code
remarks='Skipping BTF generation|warning: the compiler differs|warning: pahole version differs'
remarks+='|  The kernel was built (by|with):|  You are using:'

need rsync
[[ $name != debug ]] || arguments+=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
# Debian's newest kernel may be newer than AUXLCD_NEWEST_CORE. Its core must be tested all the same.
[[ $name != newest+core ]] || arguments+=(CONFIG_AUXLCD_CHARLCD=y)
[[ ! -d $kernel/core ]] || arguments+=("KBUILD_EXTRA_SYMBOLS=$kernel/core/Module.symvers")

# Before 6.13 kbuild writes beside the source, so each kernel gets a copy.
mkdir -p "$out"
exec 9>"$out.lock"
flock 9
changes=$(rsync -rci --delete --prune-empty-dirs --filter='P *.o' --filter='P *.cmd' \
	--filter='P *.ko' --filter='P *.mod*' --exclude='*.mod.c' \
	--include={/Kbuild,/Makefile,/VERSION,/drivers/,/kunit/,/tools/,/tools/sim/} \
	--exclude={'/*','/tools/*'} --include={'*/','*.[ch]','*.mk',Kbuild} --exclude='*' \
	"$TOP/" "$out/")

# A guest gets every module here, so one whose source has gone must go too.
[[ $changes != *'*deleting'* ]] || find "$out" -name '*.ko' -delete

# kbuild takes seconds to find that it has nothing to do.
arguments+=("KDIR=$kernel/build" "$@")
if [[ $changes || ! $out.built -nt $kernel/.done || $(<"$out.built") != "${arguments[*]}" ]]; then
	rm -f "$out.built"
	make -s -C "$out" "-j$JOBS" "${arguments[@]}" 2>&1 | sed -E "/^($remarks)/d" >&2 ||
		die "the modules do not build for the kernel '$name': put right the errors above"
	echo "${arguments[*]}" >"$out.built"
fi
printf '%s\n' "$out"
