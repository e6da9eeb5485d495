# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's own arm64 programs, for a guest to run. Source tools/vm/lib.sh first.
# The packages are only unpacked: none of their scripts runs.

PROGRAM_PACKAGES=(procps dialog ncurses-bin lcdproc lcd4linux mpc python3-minimal
	python3.11-minimal libpython3.11-stdlib dash coreutils sed grep mawk bsdutils libc-bin)

# The libraries that those packages depend on, at any depth. Perl is for their scripts.
root_libraries() {
	apt_for bookworm arm64 apt-cache depends --important --recurse "${PROGRAM_PACKAGES[@]}" |
		grep -E '^z?lib' | grep -vE 'perl|elogind' | sort -u
}

root_fetch() {
	local libraries

	say "Fetching Debian's programs for the guest"
	libraries=$(root_libraries)
	# In the guest /bin is BusyBox's, so Debian's /bin goes to /usr/bin.
	mkdir -p usr/bin
	ln -s usr/bin bin
	# shellcheck disable=SC2086 # one word per package
	unpack bookworm arm64 "${PROGRAM_PACKAGES[@]}" $libraries
	rm -r bin usr/share/{doc,locale,man}
	ln -s mawk usr/bin/awk
}

# programs_root: the folder that has all their files.
programs_root() {
	local sum

	sum=$(sha256sum <<<"${PROGRAM_PACKAGES[*]}")
	once "$CACHE/programs/${sum:0:12}" root_fetch
	printf '%s\n' "$CACHE/programs/${sum:0:12}"
}

# root_list PATH...: the files there, and all the libraries that they load.
root_list() {
	local file name
	local -A seen
	local -a found more

	mapfile -t found < <(find "$@" ! -type d)
	while ((${#found[@]})); do
		more=()
		for file in "${found[@]}"; do
			[[ ! ${seen[$file]-} ]] || continue
			seen[$file]=1
			printf '%s\n' "$file"
			if [[ -L $file ]]; then
				name=$(realpath -m --relative-base=. "$file")
				[[ $name == /* ]] || more+=("$name")
			elif [[ -x $file || $file == *.so* ]]; then
				mapfile -t -O "${#more[@]}" more < <(root_needed "$file")
			fi
		done
		found=("${more[@]}")
	done
}

root_needed() {
	local name

	readelf -d "$1" 2>/dev/null | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' |
		while read -r name; do
			compgen -G "lib/aarch64-linux-gnu/$name" ||
				echo "usr/lib/aarch64-linux-gnu/$name"
		done
}

# The kernel makes no folder that the archive does not list.
root_add_folders() {
	awk '{ do print; while (sub("/[^/]*$", "")) }' | LC_ALL=C sort -u
}

root_pack() {
	(
		cd "$1" || exit
		root_list lib/ld-linux-aarch64.so.1 usr/lib/locale/C.utf8 "${@:2}" |
			root_add_folders | cpio --quiet -o -H newc -R 0:0
	) >programs.cpio
}

# programs_archive PATH...: print the name of an archive for run.sh -u. It has those
# files or folders of that root, such as usr/bin/watch, and what they need in order to
# run. The whole root would not fit in the guest.
programs_archive() {
	local root sum

	need binutils cpio
	root=$(programs_root)
	sum=$(sha256sum <<<"$*")
	once "$root-${sum:0:12}" root_pack "$root" "$@"
	printf '%s\n' "$root-${sum:0:12}/programs.cpio"
}
