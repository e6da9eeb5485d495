#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh KERNEL [VARIABLE=VALUE...]: the drivers build for that kernel without a warning at
# W=1, with those variables given to make. If the kernel has the charlcd core, our declarations
# of the core agree with its own header, on 32 and on 64 bits.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

name=${1:?usage: check.sh KERNEL [VARIABLE=VALUE...]}
kernel=$("$TOP/tools/vm/kernel.sh" "$name")

warnings() {
	AUXLCD_BUILD=$scratch "$TOP/tools/vm/build.sh" "$name" W=1 AUXLCD_TESTS= "$@" >/dev/null
}

# abi COMPILER HEADER
abi() {
	"$1" -S -o - "-DCHARLCD_H=\"$2\"" "$HERE/charlcd-abi.c"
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

# module_has TEXT
module_has() {
	grep -qa "$1" "$scratch/$name/modules/drivers/auxdisplay/auxlcd/auxlcd.ko" &&
		echo yes || echo no
}

ok "builds without a warning" prints '' warnings "${@:2}"
ok "gives every module that Kbuild names" prints "$(modules_named)" modules_built
if [[ $* == *AUXLCD_NEWEST_CORE=* ]]; then
	ok "leaves a core that is too new alone" prints no module_has charlcd_register
	ok "has the log line that says so" prints yes module_has 'charlcd core is newer'
elif [[ -d $kernel/core ]]; then
	need gcc-arm-linux-gnueabihf
	ok "uses the core" prints yes module_has charlcd_register
	ok "the core's ABI on arm64" same_abi aarch64-linux-gnu-gcc
	ok "the core's ABI on armhf" same_abi arm-linux-gnueabihf-gcc
else
	ok "does without the core" prints no module_has charlcd_register
fi
