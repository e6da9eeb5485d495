#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# logtail.sh FILE [DEVICE]: follow a log, scrolling as a terminal does.
# With - as FILE it reads standard input: journalctl -f -o cat | logtail.sh -

log=${1:?usage: logtail.sh FILE [DEVICE]}
lcd=${2:-/dev/lcd0}

[ -c "$lcd" ] || { echo "$0: $lcd is not a display; try 'lcdctl doctor'" >&2; exit 1; }
name=$(basename "$(readlink -f "$lcd")")
[ "$name" != lcd ] || name=lcd0
setting=/sys/class/auxlcd/$name/overflow
overflow=$(cat "$setting")
trap 'echo "$overflow" >"$setting"' EXIT
trap 'exit 1' HUP INT TERM
echo scroll >"$setting" || exit

follow() {
	if [ "$log" = - ]; then cat; else tail -n 4 -F -- "$log"; fi
}

# Anyone can get text into a log, so drop its colours and control characters: an
# escape sequence could redefine a glyph or turn the display off. The newline
# is written before each line and not after it, so the last row is never left empty.
colour=$(printf '\033')'\[[0-9;]*m'
printf '\f' >"/dev/$name"
follow | while IFS= read -r line || [ -n "$line" ]; do
	printf '\n%s' "$(printf '%s\n' "$line" | LC_ALL=C sed "s/$colour//g" |
		tr '\t' ' ' | tr -d '\000-\037\177')" || exit
done >"/dev/$name"
