#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# selftests.sh KERNEL [PROGRAM...]: run the selftests in a guest, and print TAP lines.
# SELFTEST_OPTIONS goes to the harness, as in '-v gpio4' or '-r one.NAME'.
#
# Debian's 6.12 with the core takes every row of modules.dtsi. The other kernels take
# one for each kind of bus, unless SELFTEST_OPTIONS chooses. The debug kernel is many
# times slower, so `make test` gives it only the programs that race and unbind.
#
# make test: 170 6.12+core faults geometry hardware lowres slots writers
# make test: 160 6.12+core device differential lifetime light probe scrolling stream
# make test: 50 6.12+core suspend sysfs text
# make test: 100 debug hardware lifetime races stress
# make test-kernels: 200 debug faults slots suspend writers
# make test-kernels: 200 debug device differential geometry light lowres scrolling
# make test-kernels: 200 debug probe stream sysfs text
# make test-kernels: 120 6.1
# make test-kernels: 120 6.1+core
# make test-kernels: 120 6.12
# make test-kernels: 120 newest
# make test-kernels: 120 newest+core

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"

kernel=${1:?usage: selftests.sh KERNEL [PROGRAM...]}
shift
tests=$TOP/tools/testing/selftests/auxlcd
programs=$BUILD/selftests
mapfile -t known < <(cd "$tests" && grep -l ^TEST_HARNESS_MAIN ./*.c | sed 's|^\./||; s/\.c$//')

for program in "${known[@]}"; do
	grep -qE "^# make test: .* $program( |$)" "$0" ||
		die "no job runs the selftest '$program': add it to a line at the head of $0"
done
(($#)) || set -- "${known[@]}"
for program; do
	[[ " ${known[*]} " == *" $program "* ]] ||
		die "there is no selftest named '$program': choose from ${known[*]}"
done

# boot OPTIONS... -- PROGRAM...
boot() {
	local options=(-k "$kernel" -d "$tests/boards.dtsi" -f "$tests/setup.sh") program script

	while [[ $1 != -- ]]; do
		options+=("$1")
		shift
	done
	shift
	(($#)) || return 0

	script=$(mktemp)
	echo '. /bin/setup.sh' >"$script"
	for program; do
		options+=(-f "$programs/$program:/tests/$program")
		echo "echo '# $program'; /tests/$program$harness || failed=1" >>"$script"
	done
	# shellcheck disable=SC2016 # for the guest to expand
	echo 'exit ${failed:-0}' >>"$script"
	"$TOP/tools/vm/run.sh" "${options[@]}" "$script" | sed -u -E '/^#  +(RUN|OK) /d' || status=$?
	rm "$script"
}

need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross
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
counted=() real=() lowres=() status=0
for program; do
	case $program in
	stress | differential | races) real+=("$program") ;;
	lowres) lowres+=("$program") ;;
	*) counted+=("$program") ;;
	esac
done
boot -- "${counted[@]}"
boot -r -c 3 -- "${real[@]}"
boot -a 'highres=off auxlcd.charlcd=0' -- "${lowres[@]}"
exit "$status"
