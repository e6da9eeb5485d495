# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The builds of lcdctl that the checks share. Each is made once, in $BUILD/lcdctl/KIND.
#
#   sanitized  for this machine, with AddressSanitizer and UndefinedBehaviorSanitizer
#   quick      the same without AddressSanitizer, for checks that run it thousands of times
#   glibc      for the guest
#   musl       for the guest, with the C library of Alpine and Buildroot

# musl_gcc: the command that compiles and links for the guest with musl.
musl_gcc() {
	local root=$CACHE/musl/usr

	once "$CACHE/musl" unpack bookworm arm64 musl-dev linux-libc-dev
	echo aarch64-linux-gnu-gcc -nostdinc -isystem "$root/include/aarch64-linux-musl" \
		-isystem "$(aarch64-linux-gnu-gcc -print-file-name=include)" \
		-idirafter "$root/include" -idirafter "$root/include/aarch64-linux-gnu" \
		-static -s -B "$root/lib/aarch64-linux-musl" -L "$root/lib/aarch64-linux-musl"
}

# build_lcdctl KIND: bring that build up to date, and print the program's path.
build_lcdctl() {
	local folder=$BUILD/lcdctl/$1 host='-g -Werror -fno-sanitize-recover=all' variables

	need make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	case $1 in
	sanitized) variables=("CFLAGS=$host -fsanitize=address,undefined") ;;
	quick) variables=("CFLAGS=$host -fsanitize=undefined") ;;
	glibc) variables=(CC=aarch64-linux-gnu-gcc 'CFLAGS=-O2 -Werror' 'LDFLAGS=-static -s') ;;
	musl) variables=("CC=$(musl_gcc)" 'CFLAGS=-O2 -Werror') ;;
	esac
	mkdir -p "$folder"
	flock "$folder.lock" make -s -C "$TOP/tools/lcdctl" "O=$folder" "${variables[@]}" >&2
	printf '%s\n' "$folder/lcdctl"
}

# use_lcdctl KIND: put one of the builds for this machine on the PATH.
use_lcdctl() {
	local program

	program=$(build_lcdctl "$1")
	# Leaks are not looked for, because a command that ends at once frees nothing.
	export PATH=${program%/*}:$PATH ASAN_OPTIONS=detect_leaks=0:exitcode=99
	export UBSAN_OPTIONS=exitcode=99
	unset LCDCTL_DISPLAY
}
