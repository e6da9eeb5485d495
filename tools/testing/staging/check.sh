#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# `make install` and `make uninstall` with DESTDIR, and what dkms.conf tells DKMS.
# The steps that need a running system are for `make test-install`.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

# With a umask that would hide the files from their users, if it were obeyed.
stage() {
	(umask 077 && make -s -C "$TOP" "$1" "DESTDIR=$root" CFLAGS=-O0 "${@:2}")
}

versions() {
	sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf"
	sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog"
}

# What dkms.conf makes of each kernel release.
dkms_builds_for() {
	local release pattern

	pattern=$(sed -n "s/^BUILD_EXCLUSIVE_KERNEL='\(.*\)'/\1/p" "$TOP/dkms.conf")
	for release; do
		[[ ! $release =~ $pattern ]] || echo "$release"
	done | xargs
}

# dkms_expects OPTION...: the modules that dkms.conf names for a kernel with those options.
dkms_expects() {
	printf 'CONFIG_%s=y\n' GPIOLIB "$@" >.config
	# shellcheck disable=SC2016 # for the inner shell
	kernel_source_dir=. bash -c '. "$0" && printf "%s\n" "${BUILT_MODULE_NAME[@]}"' \
		"$TOP/dkms.conf" | sort
}

# kbuild_makes OPTION...: the modules that the driver's Kbuild names for such a kernel.
kbuild_makes() {
	local src=$TOP/drivers/auxdisplay/auxlcd options=("${@/#/CONFIG_}")

	# shellcheck disable=SC2016 # for make
	make -s -f "$src/Kbuild" "src=$src" "${options[@]/%/=y}" CONFIG_GPIOLIB=y \
		--eval 'list: ; @printf "%s\n" $(obj-m:.o=)' list | sort
}

lcdctl_paths() {
	grep -ho '[^" ]*/lcdctl' "$root"/usr/lib/{udev/rules.d/*,auxlcd/activate} | uniq
}

need make gcc libc6-dev device-tree-compiler
version=$(<"$TOP/VERSION")
overlays=$(files_in "$TOP/overlays" | sed -n 's/\.dts$/.dtbo/p')
root="$scratch/a stage's root"

ok "DKMS and the packages have the project's version" \
	prints "$version"$'\n'"$version" versions
ok "DKMS skips kernels before 6.1" prints '6.1.0-9 6.18.2+rpt 7.0.1 10.0.0' \
	dkms_builds_for 5.15.0 6.0.19 6.1.0-9 6.18.2+rpt 7.0.1 10.0.0
for options in 'I2C SPI SPI_MASTER' I2C 'SPI SPI_MASTER' ''; do
	# shellcheck disable=SC2086 # one word for each option
	ok "DKMS expects the modules that are built with ${options:-no bus}" \
		prints "$(kbuild_makes $options)" dkms_expects $options
done

mkdir -p "$root"/etc "$root"/usr/{src/auxlcd-0.0.1,local/bin}
touch "$root"/usr/{src/auxlcd-0.0.1/dkms.conf,local/bin/other} "$root/etc/auxlcd.conf"
chmod -R go+rX "$root"
before=$(files_in "$root")
ok "a PREFIX that udev cannot take is refused" refuses 'PREFIX must be' \
	stage install 'PREFIX=/opt/my lcd'
ok "so is a compiler that is not there" refuses 'check CC' stage install CC=no-such-gcc
ok "a failed build is named" refuses 'nothing was changed' stage install CPPFLAGS=--no-such
ok "and indeed nothing was" prints "$before" files_in "$root"

ok "make install stages quietly" prints '' stage install
ok "it replaces an older version" prints "auxlcd-$version" ls "$root/usr/src"
for file in usr/lib/udev/rules.d/60-auxlcd.rules etc/kernel/post{inst,rm}.d/zzzz-auxlcd \
	usr/local/share/{man/man1/lcdctl.1,doc/auxlcd/install.rst} \
	usr/local/share/bash-completion/completions/lcdctl usr/share/terminfo/a/auxlcd \
	"usr/src/auxlcd-$version"/{dkms.conf,Makefile,Kbuild,VERSION}; do
	ok "it stages /$file" test -s "$root/$file"
done
touch "$root"/etc/kernel/post{inst,rm}.d/zzz-armbian
for folder in postinst.d postrm.d; do
	ok "its hook in $folder runs after Armbian's" prints $'zzz-armbian\nzzzz-auxlcd' \
		files_in "$root/etc/kernel/$folder"
done
rm "$root"/etc/kernel/post{inst,rm}.d/zzz-armbian
ok "it stages all of the drivers' source" diff -r -X "$TOP/.gitignore" \
	"$TOP/drivers" "$root/usr/src/auxlcd-$version/drivers"
ok "it stages the overlays" prints "$overlays" files_in "$root/usr/lib/auxlcd/overlays"
ok "it stages a working lcdctl" "$root/usr/local/bin/lcdctl" --help
ok "udev's rules name it where it will be" prints /usr/local/bin/lcdctl lcdctl_paths
ok "all can read its files, and only root write" prints '' \
	find "$root" ! -perm 644 ! -perm 755

ok "make uninstall runs quietly" prints '' stage uninstall
ok "it leaves only what was there, the user's settings too" \
	prints $'etc/auxlcd.conf\nusr/local/bin/other' files_in "$root"
ok "and no folder of ours" prints '' find "$root" -mindepth 1 -type d -name '*lcd*'
