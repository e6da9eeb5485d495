#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check.sh KERNEL [PROGRAM...]: run the selftests in a guest, and print TAP lines.
# SELFTEST_OPTIONS goes to the harness, as in '-v gpio4' or '-r one.NAME'.
#
# Debian's 6.12 with the core takes every row of modules.dtsi. The other kernels take
# one for each kind of bus, unless SELFTEST_OPTIONS chooses.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

kernel=${1:?usage: check.sh KERNEL [PROGRAM...]}
shift
tests=$HERE/auxlcd
programs=$BUILD/selftests
need make
# shellcheck disable=SC2016 # for make to expand
list=$(make -s -f "$tests/sources.mk" --eval 'list: ; @echo $(programs)' list)
read -ra known <<<"$list"

for source in "$tests"/*.c; do
	grep -q ^TEST_HARNESS_MAIN "$source" || continue
	program=$(basename "$source" .c)
	grep -qE "^test\s.*\sselftests .* $program( |$)" "$HERE/../jobs.txt" ||
		die "no job runs the selftest '$program': add it to a line of tools/testing/jobs.txt"
done
(($#)) || set -- "${known[@]}"
for program; do
	[[ " ${known[*]} " == *" $program "* ]] ||
		die "there is no selftest named '$program': choose from ${known[*]}"
done

# boot OPTIONS... -- PROGRAM...
boot() {
	local options=(-k "$kernel" -d "$tests/boards.dtsi" -f "$tests/setup.sh") program

	while [[ $1 != -- ]]; do
		options+=("$1")
		shift
	done
	shift
	(($#)) || return 0

	echo '. /bin/setup.sh' >script
	for program; do
		options+=(-f "$programs/$program:/tests/$program")
		echo "echo '# $program'; /tests/$program$harness || failed=1" >>script
	done
	# shellcheck disable=SC2016 # for the guest to expand
	echo 'exit ${failed:-0}' >>script
	in_guest "${options[@]}" script | sed -u -E '/^#  +(RUN|OK) /d' || status=$?
}

need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
source=$(kernel_source)
mkdir -p "$programs"
flock "$programs.lock" make -s -C "$tests" "-j$JOBS" CROSS_COMPILE=aarch64-linux-gnu- \
	"OUTPUT=$programs" "KSELFTEST=$source/tools/testing/selftests" USERCFLAGS=-Werror \
	USERLDFLAGS='-static -s' "${@/#/$programs/}" >/dev/null ||
	die "the selftests do not build: put right the errors above"

read -ra words <<<"${SELFTEST_OPTIONS-}"
if [[ $kernel != 6.12+core && ! ${words[*]} ]]; then
	while read -r module; do
		[[ " st7032i backpack gpio4 us2066_spi " == *" $module "* ]] || words+=(-V "$module")
	done < <(sed -En 's/^ON_[A-Z0-9]+\(([a-z0-9_]+),.*/\1/p' "$tests/modules.dtsi")
fi
harness=${words[*]:+ ${words[*]@Q}}

# Counted time makes a driver that is too fast show, and an hour pass in no time.
# Real time is for true parallelism, and for mainline's driver, which spins.
in_counted_time=() real=() lowres=() status=0
for program; do
	case $program in
	stress | differential | races) real+=("$program") ;;
	lowres) lowres+=("$program") ;;
	*) in_counted_time+=("$program") ;;
	esac
done
boot -- "${in_counted_time[@]}"
boot -r -c 3 -- "${real[@]}"
boot -a 'highres=off auxlcd.charlcd=0' -- "${lowres[@]}"
exit "$status"
