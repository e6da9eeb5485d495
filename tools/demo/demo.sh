#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# demo.sh [dots]: boot Debian's kernel with simulated modules, write to them, and draw
# their display. On a terminal a shell follows. MODULES names them, as boards.sh does.
# With "dots", print the screens of the README's picture as the simulator gives them.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm device-tree-compiler \
	cpio kmod rsync
# shellcheck source=tools/demo/boards.sh
. "$TOP/tools/demo/boards.sh"

here=$TOP/tools/demo
out=$BUILD/demo
mode=${1:-plain} rows=0 columns=0 options=(-t 600)
[[ $mode == plain || $mode == dots ]] || die "usage: demo.sh [dots]"

if [[ $mode == dots ]]; then
	MODULES=''
	options+=(-f "$TOP/examples/now-playing.sh" -f "$TOP/examples/weather.sh")
fi
modules=$(choose_modules "${MODULES-}")
unset MODULES

if [[ $mode == plain && -t 0 && -t 1 ]]; then
	mode=terminal
	read -r rows columns < <(stty size)
	# If the guest dies, it cannot give back the lines that it pinned.
	trap 'printf "\e7\e[r\e8"' EXIT
fi

"$TOP/tools/vm/kernel.sh" 6.12 >/dev/null

# BusyBox's shell would echo most of Unicode as question marks.
if [[ $mode == terminal ]]; then
	shell=$CACHE/demo-shell
	once "$shell" unpack bookworm arm64 bash-static libc-bin ncurses-base
	ctype=/usr/lib/locale/C.utf8/LC_CTYPE terminfo=/lib/terminfo/v/vt100
	options=(-i -e 'The demo has ended\.$' -f "$shell/bin/bash-static:/bin/bash"
		-f "$shell$ctype:$ctype" -f "$shell$terminfo:$terminfo")
fi

# run.sh would do this too, but the first build is long enough to be announced.
if [[ ! -d $BUILD/6.12 ]]; then
	say "Building the drivers and the simulator"
	"$TOP/tools/vm/build.sh" 6.12 >/dev/null
fi
mkdir -p "$out"
[[ $out/glass -nt $here/glass.c ]] ||
	aarch64-linux-gnu-gcc -static -O2 -Wall -Wextra -o "$out/glass" "$here/glass.c"
printf 'mode=%s rows=%d columns=%d\nexport NO_COLOR=%s\n' \
	"$mode" "$rows" "$columns" "${NO_COLOR:+1}" >"$out/settings"
[[ $mode == terminal ]] || echo NO_COLOR=1 >>"$out/settings"
for module in $modules; do
	describe "$module" >&3
	device_tree "$module"
done >"$out/demo.dtsi" 3>"$out/modules"

say "Booting Debian's arm64 kernel in QEMU, with the modules brought up to date"
"$TOP/tools/vm/run.sh" -k 6.12 -r -d "$out/demo.dtsi" -f "$out/glass" \
	-f "$out/settings:/etc/demo" -f "$out/modules:/etc/demo-modules" \
	"${options[@]}" "$here/guest.sh"
