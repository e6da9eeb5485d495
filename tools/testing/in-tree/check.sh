#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# As part of a kernel tree: the drivers are built in by their Kconfig, kunit.py runs
# the suites, and kselftest builds and installs the selftests.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

driver=drivers/auxdisplay/auxlcd

# Hard links take no room, and graft.sh never writes through one.
link_source() {
	cp -al "$source/." .
}

run_kunit() {
	local options=(--kunitconfig "$driver/kunit" --jobs "$JOBS" --timeout 900) symbol

	# User Mode Linux is the least to build, but exists only for x86.
	[[ $(dpkg --print-architecture) == amd64 ]] || options+=(--arch arm64)
	for symbol in I2C GPIOLIB AUXLCD AUXLCD_{GPIO,I2C,MCP23008,PCF8574,CHARLCD}; do
		options+=(--kconfig_add "CONFIG_$symbol=y")
	done
	tools/testing/kunit/kunit.py run "${options[@]}" "--json=$scratch/results.json"
}

suites_run() {
	python3 -c 'import json, sys; print(len(json.load(sys.stdin)["sub_groups"]))' \
		<"$scratch/results.json"
}

install_selftests() {
	make -s -C tools/testing/selftests "-j$JOBS" TARGETS=auxlcd FORCE_TARGETS=1 \
		"O=$scratch" "INSTALL_PATH=$scratch/installed" install
}

need make gcc libc6-dev flex bison bc python3 rsync qemu-system-arm
source=$(kernel_source)
tree=$CACHE/source/grafted
once "$tree" link_source

# The tree keeps its objects from run to run, for every checkout on this machine.
exec 9>"$tree.lock"
flock 9
"$TOP/tools/vm/graft.sh" "$tree"
cd "$tree"

suites=$(cat "$TOP"/kunit/*-kunit.c | grep '^kunit_test_suite' | grep -oE '[(,]' | wc -l)
programs=$(grep -l ^TEST_HARNESS_MAIN "$TOP"/tools/testing/selftests/auxlcd/*.c | wc -l)

ok "kunit.py builds the drivers in, and passes" run_kunit
ok "it ran every suite" prints "$suites" suites_run
ok "kselftest builds and installs the selftests" install_selftests
ok "it lists every program" prints "$programs" \
	grep -c ^auxlcd: "$scratch/installed/kselftest-list.txt"
ok "the cached source is as it was" prints '' \
	find "$source" -newer "$source/.done" -type f
