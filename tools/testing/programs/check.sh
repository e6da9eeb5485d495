#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The terminfo entry, lcdctl run and the recipes of programs.rst and migrating.rst, with
# Debian's own programs. They run on Debian's kernel, since LCDd and mpc need a loopback network.
#
# make test: 40

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/tap.sh
. "$TOP/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/debian-programs.sh
. "$TOP/tools/testing/lib/debian-programs.sh"

tests=$TOP/tools/testing/programs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

embedded_entry_is_current() {
	"$TOP/terminfo/embed.sh" embedded.h && diff "$TOP/tools/lcdctl/run-terminfo.h" embedded.h
}

guest() {
	local archive file files=()

	archive=$(programs_archive usr/bin/{watch,dialog,tput,python3,mpc,dash,awk,env} \
		usr/sbin/{LCDd,lcd4linux} usr/lib/python3.11 \
		usr/lib/aarch64-linux-gnu/lcdproc/{curses,rawserial}.so)
	make -s -C "$TOP/tools/lcdctl" O="$BUILD/lcdctl/arm64" CC=aarch64-linux-gnu-gcc \
		CFLAGS='-O2 -Werror' LDFLAGS='-static -s'
	for file in recipes/*; do
		files+=(-f "$file:/$file")
	done
	for file in examples/{now-playing,weather}.sh; do
		files+=(-f "$TOP/$file:/home/$file")
	done
	for file in "$BUILD/lcdctl/arm64/lcdctl" "$tests"/{guest-*,../lib/assert.sh}; do
		files+=(-f "$file")
	done
	"$TOP/tools/vm/run.sh" -k 6.12 -m 512 -u "$archive" -d "$tests/guest.dtsi" \
		-f a/auxlcd:/auxlcd.terminfo -f "$TOP/Documentation/migrating.rst:/migrating.rst" \
		"${files[@]}" "$tests/guest.sh"
}

# tmux_screen COLUMNS ROWS: what tmux makes of the file "bytes". It has read them all
# once it has the title that follows them.
tmux_screen() {
	local tmux=(tmux -u -S "$scratch/tmux" -f /dev/null) tries=300

	printf '\e]2;done\a' >>bytes
	"${tmux[@]}" set -g status off \; new-session -d -x "$1" -y "$2" \
		'stty raw -echo; cat bytes; exec sleep 60'
	until [[ $("${tmux[@]}" display -p '#{pane_title}') == 'done' ]] || ((!--tries)); do
		sleep 0.05
	done
	"${tmux[@]}" capture-pane -p \; kill-server
	rm -f "$scratch/tmux"
}

compare_with_tmux() {
	local columns rows output screen what

	while read -r _ columns rows output screen what; do
		base64 -d <<<"$output" >bytes
		check "$what: tmux shows the same" \
			prints "$(base64 -d <<<"$screen" | sed 's/ *$//')" tmux_screen "$columns" "$rows"
	done < <(grep '^capture ' console)
}

need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross ncurses-bin tmux
export LC_ALL=C.UTF-8
cd "$scratch"
check "tic has no remark on the entry" prints '' tic -o . "$TOP/terminfo/auxlcd.ti"
check "lcdctl's copy of the entry is current" embedded_entry_is_current

mkdir recipes
(cd recipes && awk -f "$tests/recipes.awk" "$TOP/Documentation/programs.rst")
for recipe in recipes/*.sh; do
	grep -qx "	start $(basename "$recipe" .sh)" "$tests/guest.sh" ||
		die "no test runs $recipe of programs.rst: add one to $tests/guest.sh"
done

guest | tee console | sed -u '/^capture /d'
compare_with_tmux
((failures == 0))
