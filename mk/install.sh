#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# install.sh install|install-tools|uninstall: the work of those make targets. With DESTDIR
# it touches only files below that folder; without, it also tells DKMS and udev.

set -eu
umask 022
cd "$(dirname "$0")/.."
PATH=$PATH:/usr/sbin:/sbin
# The makes below are not part of the caller's, whose variables are in the environment.
unset MAKEFLAGS MFLAGS

target=${1:-}
root=${DESTDIR:-}
bindir=${PREFIX:-/usr/local}/bin
prefix=$root${PREFIX:-/usr/local}
udevdir=$root${UDEVDIR:-/usr/lib/udev}
version=$(cat VERSION)
running=$(uname -r)
compiler=${CC:-${CROSS_COMPILE:+${CROSS_COMPILE}g}cc}
work=
# What to say if a command fails, whose own message names only a file or a line.
trouble=

finish() {
	status=$?
	[ -z "$work" ] || rm -rf "$work"
	[ "$status" = 0 ] || [ -z "$trouble" ] || printf 'auxlcd: %s\n' "$trouble" >&2
}
trap finish EXIT
trap 'trouble="interrupted: run make $target again" && exit 1' HUP INT TERM

die() {
	trouble=$*
	exit 1
}

check_system() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $target. To stage files, set DESTDIR."
	if dpkg-query -S '/usr/src/auxlcd-*' >/dev/null 2>&1; then
		die "the Debian package is installed. First: sudo apt remove auxlcd auxlcd-dkms"
	fi
}

# check_programs [PROGRAM:PACKAGE]...: name all that is missing at once.
check_programs() {
	missing=
	for pair; do
		command -v "${pair%:*}" >/dev/null || missing="$missing ${pair#*:}"
	done
	# DKMS brings a compiler, but not the C library's headers.
	if ! echo '#include <stdio.h>' | $compiler -E - >/dev/null 2>&1; then
		[ "$compiler" = cc ] ||
			die "$compiler or its C library is missing: check CC and CROSS_COMPILE"
		missing="$missing gcc libc6-dev"
	fi
	[ -z "$missing" ] || die "some tools are missing. On Debian: sudo apt install$missing"
}

check_kernel() {
	[ "$(pwd -P)" != "/usr/src/auxlcd-$version" ] ||
		die "DKMS needs this folder for its own copy: move the checkout elsewhere"
	case $running in
	[1-5].* | 6.0.*) die "this is Linux $running: upgrade it to 6.1 or later" ;;
	esac
	[ -e "/lib/modules/$running/build/Makefile" ] ||
		die "the headers of the running kernel are missing. $(mk/headers-advice)"
}

# In a folder of its own, so that sudo leaves no file of root's in the checkout.
build_tools() {
	# It goes into udev's rules, which have no way to quote it.
	case $bindir in
	[!/]* | *[!A-Za-z0-9/._+-]*)
		die "PREFIX must be a full path of letters, digits and . _ + -, such as /opt/lcd"
		;;
	esac
	trouble="lcdctl could not be built, and nothing was changed. Mend the error above."
	work=$(mktemp -d)
	make -s -C tools/lcdctl "O=$work"
	sed "s|@bindir@|$bindir|" udev/60-auxlcd.rules >"$work/60-auxlcd.rules"
	sed "s|@bindir@|$bindir|" mk/activate >"$work/activate"
	if command -v tic >/dev/null; then
		tic -o "$work/terminfo" terminfo/auxlcd.ti
	else
		echo "auxlcd: without ncurses' tic, only lcdctl run will have the terminfo entry." >&2
	fi
}

build_overlays() {
	trouble="the overlays could not be built, and nothing was changed. Mend the error above."
	make -s overlays "OVERLAY_DIR=$work"
}

writing() {
	trouble="cannot change the files below ${root:-/}. See that there is room and that"
	trouble="$trouble you may write there, and run make $target again."
}

# What a running system needs besides the modules
put_tools() {
	writing
	install -D -t "$prefix/bin" "$work/lcdctl"
	install -D -m 644 -t "$udevdir/rules.d" "$work/60-auxlcd.rules"
	install -D -t "$udevdir" udev/auxlcd-access udev/auxlcd-name
	# ncurses does not look below /usr/local.
	[ ! -d "$work/terminfo" ] ||
		install -D -m 644 -t "$root/usr/share/terminfo/a" "$work"/terminfo/*/auxlcd
}

# put_tree FOLDER: the files that are named on standard input, with their folders.
put_tree() {
	while read -r file; do
		install -D -m 644 "$file" "$1/$file"
	done
}

put_rest() {
	# All but what an earlier `make` left there.
	find dkms.conf Makefile Kbuild VERSION drivers -type f ! -name '.*' ! -name '*.o' \
		! -name '*.ko' ! -name '*.mod' ! -name '*.mod.c' ! -name modules.order |
		put_tree "$root/usr/src/auxlcd-$version"
	install -D -m 644 -t "$root/usr/lib/auxlcd/overlays" "$work"/*.dtbo
	install -D -t "$root/usr/lib/auxlcd" overlays/copy-overlays mk/headers-advice \
		"$work/activate"
	# Hooks run in the order of their names, and Armbian's start with zzz-.
	install -D overlays/kernel-hook "$root/etc/kernel/postinst.d/zzzz-auxlcd"
	install -D overlays/kernel-hook "$root/etc/kernel/postrm.d/zzzz-auxlcd"
	install -D -m 644 tools/lcdctl/lcdctl.bash \
		"$prefix/share/bash-completion/completions/lcdctl"
	install -D -m 644 -t "$prefix/share/man/man1" tools/lcdctl/lcdctl.1
	install -D -t "$prefix/share/doc/auxlcd/examples" examples/*.sh
	find Documentation -type f ! -name '*.py' ! -name '*.pyc' | while read -r file; do
		install -D -m 644 "$file" "$prefix/share/doc/auxlcd/${file#*/}"
	done
}

# Of any version: the checkout may have moved on since it was installed. What the user
# has saved in /etc/auxlcd.conf stays.
remove_files() {
	writing
	rm -rf "$root/usr/lib/auxlcd" "$prefix/share/doc/auxlcd"
	for source in "$root"/usr/src/auxlcd-[0-9]*; do
		# A checkout that somebody keeps there is not a copy of ours.
		[ -e "$source/mk" ] || rm -rf "$source"
	done
	rm -f "$udevdir/rules.d/60-auxlcd.rules" "$udevdir/auxlcd-access" "$udevdir/auxlcd-name" \
		"$root/etc/kernel/postinst.d/zz-auxlcd" "$root"/etc/kernel/post*.d/zzzz-auxlcd \
		"$root/usr/share/terminfo/a/auxlcd" \
		"$prefix/bin/lcdctl" "$prefix/share/man/man1/lcdctl.1" \
		"$prefix/share/bash-completion/completions/lcdctl"
}

remove_modules() {
	for source in /var/lib/dkms/auxlcd/*/source; do
		[ -L "$source" ] || continue
		trouble="DKMS cannot remove the installed modules."
		trouble="$trouble Delete ${source%/source}, and run make $target again."
		dkms remove -m auxlcd -v "$(basename "${source%/source}")" --all
	done
}

# For every kernel that has headers: a Raspberry Pi's card has a flavour for each model.
add_modules() {
	trouble="DKMS could not build the modules. Its log, named above, has the cause."
	dkms add -m auxlcd -v "$version"
	dkms install -m auxlcd -v "$version" -k "$running"
	for folder in /lib/modules/*; do
		release=${folder##*/}
		if [ "$release" != "$running" ] && [ -e "$folder/build/Makefile" ]; then
			dkms install -m auxlcd -v "$version" -k "$release" ||
				echo "auxlcd: Linux $release, which is not running, gets no modules." >&2
		fi
	done
}

case $target:${root:+staged} in
install-tools:*)
	check_programs
	build_tools
	put_tools
	;;
install:staged)
	check_programs dtc:device-tree-compiler
	build_tools
	build_overlays
	remove_files
	put_tools
	put_rest
	;;
uninstall:staged)
	remove_files
	;;
install:)
	check_system
	check_kernel
	check_programs dkms:dkms udevadm:udev dtc:device-tree-compiler
	build_tools
	build_overlays
	occasion=first
	[ ! -d /usr/lib/auxlcd ] || occasion=again
	remove_modules
	remove_files
	put_tools
	put_rest
	add_modules
	echo "auxlcd is installed."
	trouble="all is installed, but see the message above for what is left to do."
	/usr/lib/auxlcd/activate "$occasion"
	;;
uninstall:)
	check_system
	remove_modules
	trouble="the overlays are still on the boot partition: mend that, and run this again."
	[ ! -x /usr/lib/auxlcd/copy-overlays ] || /usr/lib/auxlcd/copy-overlays remove
	remove_files
	rm -f /etc/udev/rules.d/61-auxlcd-owner.rules
	trouble="auxlcd is removed, but udev keeps its rules until you restart the machine."
	[ ! -S /run/udev/control ] || udevadm control --reload
	echo "auxlcd is removed. Modules that are loaded stay so until the next restart."
	[ ! -e /etc/auxlcd.conf ] || echo "Your settings are still in /etc/auxlcd.conf."
	;;
*)
	die "usage: install.sh install|install-tools|uninstall"
	;;
esac
