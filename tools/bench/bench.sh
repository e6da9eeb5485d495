#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# make bench: ours and mainline's hd44780 in one boot of Debian's kernel.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

rig=$TOP/tools/testing/selftests/auxlcd

need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
mkdir -p "$BUILD"
aarch64-linux-gnu-gcc -O2 -Wall -Werror -D_GNU_SOURCE -static "-I$rig" \
	"-I$TOP/drivers/auxdisplay/auxlcd" -o "$BUILD/bench" "$TOP"/tools/bench/*.c \
	"$rig"/{files,rig}.c ||
	die "the benchmark does not build: put right the errors above"
"$TOP/tools/vm/run.sh" -s -k 6.12+core -d "$TOP/tools/bench/bench.dtsi" -f "$rig/setup.sh" \
	-f "$BUILD/bench" "$TOP/tools/bench/guest.sh"
