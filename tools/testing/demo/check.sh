#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# `make demo` takes modules by name, and shows text on every chip and bus of the catalog.
#
# make test: 25

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"

need make gcc-aarch64-linux-gnu
# shellcheck source=tools/demo/boards.sh
. "$TOP/tools/demo/boards.sh"

chosen() {
	local names

	names=$(choose_modules "$1") && xargs <<<"$names"
}

demo() {
	make -s -C "$TOP" demo "MODULES=$1" >"$log" </dev/null || { cat "$log" && false; }
}

log=$(mktemp)
trap 'rm -f "$log"' EXIT
rows=$(grep -c ^AUXLCD_ON_ "$TOP/drivers/auxdisplay/auxlcd/chips/catalog.h")

check "the default is the four first modules" prints 'bc1602h bc1602a bo1602d mc21605' chosen ' '
check "a chip alone is on its first bus" prints 'st7036-i2c us2066-spi' chosen 'st7036 us2066-spi'
check "names are taken as people type them, and once" prints 'mc21605 st7032-spi' \
	chosen 'MC21605C6W, ST7032,st7032-spi'
check "an unknown name lists the known" refuses ws0010-pcf8574 demo 'st7036 st70'
check "a name is no pattern" refuses "no module named '*'" demo '*'
check "all of them show what is written" demo all
check "that is one for each row of the catalog" prints "$rows" grep -c '> /dev/lcd$' "$log"
((failures == 0))
