#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The terminfo entry, lcdctl run and the recipes of programs.rst and migrating.rst, with
# Debian's own programs. They run on Debian's kernel, since LCDd and mpc need a loopback network.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"
# shellcheck source=tools/testing/lib/debian-programs.sh
. "$LIB/debian-programs.sh"

# Debian's packages hold only Python's sources, which the guest would be slow to compile.
pack_bytecode() {
	mkdir -p usr/lib
	cp -r "$(programs_root)/usr/lib/python3.11" usr/lib
	/usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash usr
	find usr -name '*.pyc' | root_add_folders | cpio --quiet -o -H newc -R 0:0 >pyc.cpio
}

guest() {
	local archive lcdctl file files=()

	archive=$(programs_archive usr/bin/{watch,dialog,tput,python3,mpc,dash,awk,env} \
		usr/sbin/{LCDd,lcd4linux} usr/lib/python3.11 \
		usr/lib/aarch64-linux-gnu/lcdproc/{curses,rawserial}.so)
	once "${archive%/*}-pyc" pack_bytecode
	lcdctl=$(build_lcdctl glibc)
	for file in recipes/*; do
		files+=(-f "$file:/$file")
	done
	for file in examples/{now-playing,weather}.sh; do
		files+=(-f "$TOP/$file:/home/$file")
	done
	for file in "$lcdctl" "$HERE"/guest-*; do
		files+=(-f "$file")
	done
	in_guest -k 6.12 -m 512 -u "$archive" -u "${archive%/*}-pyc/pyc.cpio" \
		-d "$HERE/guest.dtsi" -f a/auxlcd:/auxlcd.terminfo \
		-f "$TOP/Documentation/migrating.rst:/migrating.rst" "${files[@]}" "$HERE/guest.sh"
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
	# Like the screen that it is compared with, this loses the empty rows at its end.
	printf '%s\n' "$("${tmux[@]}" capture-pane -p \; kill-server)"
	rm -f "$scratch/tmux"
}

compare_with_tmux() {
	local columns rows output screen what

	while read -r _ columns rows output screen what; do
		base64 -d <<<"$output" >bytes
		ok "$what: tmux shows the same" \
			prints "$(base64 -d <<<"$screen" | sed 's/ *$//')" tmux_screen "$columns" "$rows"
	done < <(grep '^capture ' console)
}

need python3 ncurses-bin tmux
export LC_ALL=C.UTF-8
tic -o . "$TOP/terminfo/auxlcd.ti"

mkdir recipes
(cd recipes && awk -f "$HERE/recipes.awk" "$TOP/Documentation/programs.rst")
for recipe in recipes/*.sh; do
	grep -qx "	start $(basename "$recipe" .sh)" "$HERE/guest.sh" ||
		die "no test runs $recipe of programs.rst: add one to $HERE/guest.sh"
done

guest | tee console | sed -u '/^capture /d'
compare_with_tmux
