#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# builds.sh KERNEL: the drivers build for it without a warning at W=1, and if it has
# the charlcd core, we declare that as its own header does, on 32 and on 64 bits.
#
# make test-kernels: 30 6.1
# make test-kernels: 30 6.1+core
# make test-kernels: 30 6.12
# make test-kernels: 30 6.12+core
# make test-kernels: 30 newest
# make test-kernels: 30 newest+core
# make test-kernels: 30 6.12-armhf
# make test-kernels: 30 6.12-amd64

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"

name=${1:?usage: builds.sh KERNEL}
kernel=$("$TOP/tools/vm/kernel.sh" "$name")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

warnings() {
	AUXLCD_BUILD=$scratch "$TOP/tools/vm/build.sh" "$name" W=1 AUXLCD_TESTS= >/dev/null
}

# abi COMPILER HEADER
abi() {
	"$1" -S -o - "-DCHARLCD_H=\"$2\"" "$TOP/tools/testing/builds/charlcd-abi.c"
}

same_abi() {
	local ours theirs

	ours=$(abi "$1" "$TOP/drivers/compat/charlcd.h") &&
		theirs=$(abi "$1" "$kernel/core/charlcd.h") &&
		diff <(echo "$ours") <(echo "$theirs")
}

modules_named() {
	sed -nE 's/^obj-.*=\s*(auxlcd.*)\.o$/\1.ko/p' "$TOP/drivers/auxdisplay/auxlcd/Kbuild" | sort
}

modules_built() {
	find "$scratch" -name 'auxlcd*.ko' -printf '%f\n' | sort | grep .
}

uses_core() {
	grep -qa charlcd_register "$scratch/$name/modules/drivers/auxdisplay/auxlcd/auxlcd.ko" &&
		echo yes || echo no
}

check "builds without a warning" prints '' warnings
check "gives every module that Kbuild names" prints "$(modules_named)" modules_built
if [[ -d $kernel/core ]]; then
	need gcc-arm-linux-gnueabihf
	check "uses the core" prints yes uses_core
	check "the core's ABI on arm64" same_abi aarch64-linux-gnu-gcc
	check "the core's ABI on armhf" same_abi arm-linux-gnueabihf-gcc
else
	check "does without the core" prints no uses_core
fi
((failures == 0))
