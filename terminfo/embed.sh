#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# embed.sh [HEADER]: write the copy of the entry that lcdctl carries. The header is
# kept in the tree so that lcdctl builds without ncurses.

set -e
here=$(dirname "$0")
compiled=$(mktemp -d)
trap 'rm -r "$compiled"' EXIT
tic -o "$compiled" "$here/auxlcd.ti"

{
	printf '%s\n' '/* SPDX-License-Identifier: GPL-2.0 */' \
		'/* Made by terminfo/embed.sh: the compiled terminfo entry. */' \
		'' 'static const unsigned char run_terminfo[] = {'
	od -A n -v -t x1 -w15 "$compiled/a/auxlcd" | sed -e 's/ \(..\)/ 0x\1,/g' -e 's/^ /\t/'
	echo '};'
} >"${1:-$here/../tools/lcdctl/cmd/run/terminfo.h}"
