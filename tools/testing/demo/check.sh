#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh host: `make demo` takes modules by name.
# check.sh guest: it shows text on every chip and bus of the catalog.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

need make gcc-aarch64-linux-gnu
# shellcheck source=tools/demo/boards.sh
. "$TOP/tools/demo/boards.sh"

chosen() {
	local names

	names=$(choose_modules "$1") && xargs <<<"$names"
}

demo() {
	make -s -C "$TOP" demo "MODULES=$1" >demo.log </dev/null || { cat demo.log && false; }
}

if [[ ${1:-} == guest ]]; then
	rows=$(grep -c ^AUXLCD_ON_ "$TOP/drivers/auxdisplay/auxlcd/chips/catalog.h")
	ok "all of them show what is written" demo all
	ok "that is one for each row of the catalog" prints "$rows" grep -c '> /dev/lcd$' demo.log
	exit
fi

ok "the default is the four first modules" prints 'bc1602h bc1602a bo1602d mc21605' chosen ' '
ok "a chip alone is on its first bus" prints 'st7036-i2c us2066-spi' chosen 'st7036 us2066-spi'
ok "names are taken as people type them, and once" prints 'mc21605 st7032-spi' \
	chosen 'MC21605C6W, ST7032,st7032-spi'
ok "an unknown name lists the known" refuses ws0010-pcf8574 demo 'st7036 st70'
ok "a name is no pattern" refuses "no module named '*'" demo '*'
