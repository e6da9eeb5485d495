#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# No files of the simulator, of lcdctl or of the selftests' rig use each other in a
# circle. What a file uses is read from its object's symbols.
#
# make test: 10

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"

# uses OBJECT...: a line of "USER OWNER SYMBOL" for each symbol that one takes from another.
uses() {
	aarch64-linux-gnu-nm --print-file-name --portability --extern-only "$@" | awk -F ': ' '
		{ sub(/.*\//, "", $1); split($2, symbol, " ") }
		symbol[2] ~ /^[Uvw]$/ { wanted[$1 " " symbol[1]]; next }
		{ owner[symbol[1]] = $1 }
		END {
			for (pair in wanted) {
				split(pair, part, " ")
				if (part[2] in owner)
					print part[1], owner[part[2]], part[2]
			}
		}' | sort
}

# acyclic OBJECT...: or else show the first circle, and the symbols that make it.
acyclic() {
	local edges circle

	edges=$(uses "$@") || return
	[[ $edges ]] || { echo "none of these uses another: $*" && return 1; }
	circle=$(cut -d ' ' -f 1,2 <<<"$edges" | LC_ALL=C tsort 2>&1 >/dev/null) && return

	circle=$(awk '/loop/ { if (loops++) exit; next } { printf " %s ", $2 }' <<<"$circle")
	awk -v "circle=$circle" 'index(circle, " " $1 " ") && index(circle, " " $2 " ") {
		print $1, "uses", $3, "of", $2 }' <<<"$edges"
	return 1
}

# object NAME SOURCE
object() {
	aarch64-linux-gnu-gcc -c -x c -o "$scratch/$1.o" - <<<"$2"
}

need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross
source=$(kernel_source)
modules=$("$TOP/tools/vm/build.sh" 6.12)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

object a 'int b(void); int a(void) { return b(); }'
object b 'extern int (*c)(void); int b(void) { return c(); }'
object c 'int a(void); int (*c)(void) = a;'
check "a circle of three is found" refuses 'c.o uses a of a.o' acyclic "$scratch"/[abc].o

mapfile -t objects < <(find "$modules/tools/sim" -name '*.c' ! -name '*.mod.c')
check "tools/sim" acyclic "${objects[@]/%.c/.o}"

mkdir "$scratch"/{lcdctl,rig}
logged "$scratch/log" make -C "$TOP/tools/lcdctl" "O=$scratch/lcdctl" \
	CC=aarch64-linux-gnu-gcc CFLAGS=-save-temps=obj
mapfile -t objects < <(find "$scratch/lcdctl" -name '*.o')
check lcdctl acyclic "${objects[@]}"

# The benchmark links the rig with no test program, so the rig uses none of them.
logged "$scratch/log" make -C "$TOP/tools/testing/selftests/auxlcd" "OUTPUT=$scratch/rig" \
	"KSELFTEST=$source/tools/testing/selftests" CROSS_COMPILE=aarch64-linux-gnu- rig
check "the selftests' rig" acyclic "$scratch"/rig/*.o
((failures == 0))
