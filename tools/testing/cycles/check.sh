#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Dependencies run one way in the driver, the simulator, lcdctl and the selftests' rig.
# No files use each other's symbols in a cycle, and no folders include each other's headers
# in a cycle.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"

# The next two functions print an edge on each line: FROM, TO, and the reason in words.

# symbol_edges FOLDER OBJECT...: one for each symbol that an object takes from another.
symbol_edges() {
	cd "$1" || return
	nm --print-file-name --portability --extern-only "${@:2}" | awk -F ': ' '
		{ split($2, symbol, " ") }
		symbol[2] ~ /^[Uvw]$/ { wanted[$1 " " symbol[1]]; next }
		{ owner[symbol[1]] = $1 }
		END {
			for (pair in wanted) {
				split(pair, part, " ")
				if (to = owner[part[2]])
					print part[1], to, part[1], "uses", part[2], "of", to
			}
		}'
}

# include_edges FOLDER: one for each #include "..." between two entries of FOLDER. An entry is
# a file, or a folder with all that is below it.
include_edges() {
	local file header path

	cd "$1" || return
	grep -rHoP --include='*.[ch]' '^#\s*include\s*"\K[^"]+' | while IFS=: read -r file header; do
		path=./$file path=${path%/*}/$header
		[[ -e $path ]] || path=$header
		[[ -e $path ]] || continue
		[[ $path != *../* ]] || path=$(realpath --relative-to=. "$path")
		path=${path#./}
		[[ ${file%%/*} == "${path%%/*}" ]] || echo "${file%%/*} ${path%%/*} $file includes $path"
	done
}

# acyclic COMMAND...: the edges that COMMAND prints have no cycle. Otherwise print each cycle,
# and the reasons for its edges.
acyclic() {
	local edges loops

	edges=$("$@" | sort -u) || return
	[[ $edges ]] || { echo "no dependency was found by: $*" && return 1; }
	loops=$(cut -d ' ' -f 1,2 <<<"$edges" | uniq | LC_ALL=C tsort 2>&1 >/dev/null) && return

	awk '/contains a loop/ { printf "\n"; next } { printf " %s ", $2 } END { print "" }' \
		<<<"$loops" | while read -r loop; do
		[[ $loop ]] || continue
		echo "A cycle: $loop"
		awk -v "loop= $loop " 'index(loop, " " $1 " ") && index(loop, " " $2 " ") &&
			shown[$1, $2]++ < 3 { $1 = $2 = ""; print }' <<<"$edges"
	done
	return 1
}

# module_edges FOLDER: symbol_edges for each source below that folder which kbuild has compiled.
module_edges() {
	local source objects=()

	while read -r source; do
		[[ ! -e $modules/$1/${source%c}o ]] || objects+=("${source%c}o")
	done < <(find "$TOP/$1" -name '*.c' ! -name '*.mod.c' -printf '%P\n')
	symbol_edges "$modules/$1" "${objects[@]}"
}

# The build's folder may hold objects of sources that have since moved, so make is asked.
lcdctl_edges() {
	local objects

	mapfile -t objects < <(make -n -B -C "$TOP/tools/lcdctl" O=/OUT |
		grep -oP '/OUT/\K\S+\.o\b' | sort -u)
	symbol_edges "${lcdctl%/*}" "${objects[@]}"
}

need make gcc binutils gcc-aarch64-linux-gnu libc6-dev-arm64-cross
source=$(kernel_source)
modules=$("$TOP/tools/vm/build.sh" 6.12+core)
lcdctl=$(build_lcdctl quick)
driver=drivers/auxdisplay/auxlcd

gcc -c -x c -o a.o - <<<'int b(void); int a(void) { return b(); }'
gcc -c -x c -o b.o - <<<'extern int (*c)(void); int b(void) { return c(); }'
gcc -c -x c -o c.o - <<<'int a(void); int (*c)(void) = a;'
ok "a cycle of three files is found" refuses 'c.o uses a of a.o' acyclic symbol_edges . [abc].o
mkdir -p sample/{high,low/deep}
echo '#include "low/deep/b.h"' >sample/high/a.h
echo '#include "../../high/a.h"' >sample/low/deep/b.h
ok "a cycle of two folders is found" refuses 'low/deep/b.h includes high/a.h' \
	acyclic include_edges sample

ok "the driver's files" acyclic module_edges $driver
ok "the driver's folders" acyclic include_edges "$TOP/$driver"
ok "the simulator's files" acyclic module_edges tools/sim
ok "the simulator's folders" acyclic include_edges "$TOP/tools/sim"
ok "lcdctl's files" acyclic lcdctl_edges
ok "lcdctl's folders" acyclic include_edges "$TOP/tools/lcdctl"

# The benchmark links the rig with no test program, so the rig uses none of them.
logged log make -C "$HERE/../selftests/auxlcd" "OUTPUT=$scratch/sample" \
	"KSELFTEST=$source/tools/testing/selftests" CROSS_COMPILE=aarch64-linux-gnu- rig
ok "the files of the selftests' rig" acyclic symbol_edges . sample/*.o
