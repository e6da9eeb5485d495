# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the scripts that build and boot test systems share: places, messages,
# and packages from the Debian mirror that this machine already uses.

set -Eeuo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
BUILD=${AUXLCD_BUILD:-$TOP/build}
JOBS=$(nproc)
export TOP CACHE BUILD JOBS

# A parent make's flags and variables must not leak into the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE

say() {
	printf '==> %s\n' "$*" >&2
}

# A script that has said why it fails ends with this status, so that its callers add nothing.
EXPLAINED=70

die() {
	printf 'error: %s\n' "$*" >&2
	exit "$EXPLAINED"
}

# Whatever fails with no message of ours ends here. A subshell leaves the report to its
# parent, since a grep that finds nothing in a $(...) may be no failure at all.
unexplained() {
	local statuses=("${@:2}") what="'$BASH_COMMAND'"

	[[ $- == *e* && $BASHPID == "$reporter" ]] || return 0
	[[ " $* " != *" $EXPLAINED "* ]] || exit "$EXPLAINED"

	if ((${#statuses[@]} > 1)); then
		what="a pipeline failed with the statuses ${statuses[*]}"
	else
		what+=" failed with status $1"
	fi
	die "${BASH_SOURCE[1]#"$TOP/"}, line ${BASH_LINENO[0]}: $what." \
		"Put right what any message above names, or see each step with: bash -x $0"
}

reporter=$BASHPID
trap 'unexplained "$?" "${PIPESTATUS[@]}"' ERR

# logged LOG COMMAND...: run quietly, and show the end of the log on failure, with $ADVICE.
logged() {
	local log=$1

	shift
	mkdir -p "$(dirname "$log")"
	"$@" >"$log" 2>&1 || {
		tail -n 40 "$log" >&2
		die "$1 failed; all of its output is in $(realpath "$log")." \
			"${ADVICE:-Put right what it names, and run this again}"
	}
}

# cache_folder FOLDER: make it. A run under sudo can leave one that is not the user's.
cache_folder() {
	mkdir -p "$1" && [[ -w $1 ]] && return
	die "cannot write to $1: make it yours, or set AUXLCD_CACHE to another folder"
}

# once DIR COMMAND...: fill DIR with COMMAND, unless an earlier run finished it.
once() {
	local dir=$1

	shift
	[[ -e $dir/.done ]] && return
	cache_folder "$(dirname "$dir")"
	(
		reporter=$BASHPID
		flock 9
		[[ -e $dir/.done ]] && exit
		rm -rf "$dir"
		mkdir "$dir"
		cd "$dir"
		"$@" >&2
		touch "$dir/.done"
	) 9>"$dir.lock"
}

# system_apt ARGS...: the machine's own apt-get, one at a time. Tests run side by side,
# and an update does not wait for apt's lock.
system_apt() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)

	((EUID == 0)) || apt=(sudo "${apt[@]}")
	command -v "${apt[0]}" >/dev/null ||
		die "there is no sudo: as root, run 'apt-get $*', and then run this again"
	cache_folder "$CACHE"
	(
		flock 9
		ADVICE="See that 'apt-get $*' works as root, and run this again" \
			logged "$CACHE/apt-get.log" "${apt[@]}" "$@"
	) 9>"$CACHE/apt-get.lock"
}

# package_on ARCH PACKAGE: its name there. A machine's own compiler is no cross compiler.
package_on() {
	case $1:$2 in
	arm64:gcc-aarch64-linux-gnu | amd64:gcc-x86-64-linux-gnu) echo gcc ;;
	arm64:libc6-dev-arm64-cross) echo libc6-dev ;;
	*) echo "$2" ;;
	esac
}

# need PACKAGE...: install those that this machine lacks.
need() {
	local package wanted missing=() arch installed

	command -v apt-get >/dev/null ||
		die "this needs Debian's apt: run it on Debian 12, or in a container of that"
	arch=$(dpkg --print-architecture)
	mapfile -t wanted < <(for package; do package_on "$arch" "$package"; done)
	installed=$(dpkg-query -W -f '${Package} ${db:Status-Status}\n' "${wanted[@]}" 2>/dev/null ||
		true)
	for package in "${wanted[@]}"; do
		[[ $'\n'$installed == *$'\n'"$package installed"* ]] || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	# The user is told even where a job's output goes to a log.
	say "Installing with apt-get: ${missing[*]}" 2>&"${NOTICE_FD:-2}"
	((EUID == 0)) || command -v sudo >/dev/null ||
		die "there is no sudo: as root, run 'apt-get install ${missing[*]}', then this again"
	system_apt update
	system_apt install -y --no-install-recommends "${missing[@]}"
}

# mirror LABEL: the address of the archive with that label in this machine's apt.
mirror() {
	local uri

	if [[ -z $(apt-get indextargets) ]]; then
		say "Running apt-get update"
		system_apt update
	fi
	# shellcheck disable=SC2016 # apt expands this, not the shell
	uri=$(apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p)
	[[ $uri ]] || die "apt knows no archive labelled '$1'. On Debian, add it to apt's" \
		"sources and run apt-get update; elsewhere, run this in a Debian container"
	printf '%s\n' "$uri"
}

# apt_for SUITE ARCH COMMAND ARGS...: apt-get or apt-cache on a private state,
# which leaves the machine's own as it is.
apt_for() {
	local suite=$1 arch=$2 command=$3 state=$CACHE/apt/$1-$2
	local key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local debian security
	local options=(
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State=$state" -o "Dir::State::status=/dev/null"
		-o "Dir::Cache=$state" -o "Dir::Cache::pkgcache=pkgcache.bin"
		-o "Dir::Etc::sourcelist=$state/sources.list"
		-o "Dir::Etc::sourceparts=$state/none" -o "Dir::Etc::preferencesparts=$state/none"
		-o "APT::Sandbox::User=$(id -un)" -o Acquire::Languages=none
	)

	shift 3
	cache_folder "$state"
	mkdir -p "$state/lists/partial" "$state/none"
	(
		flock 9
		# The archive drops superseded kernels, so an old index names lost files.
		[[ $(find "$state" -maxdepth 1 -name updated -mtime -1) ]] && exit
		debian=$(mirror Debian)
		{
			echo "deb $key $debian $suite main"
			if [[ $suite != *-backports ]]; then
				security=$(mirror Debian-Security)
				echo "deb $key $security $suite-security main"
			fi
		} >"$state/sources.list"
		ADVICE="Check the network and apt's sources, and run this again" \
			logged "$state/update.log" apt-get "${options[@]}" --error-on=any update
		touch "$state/updated"
	) 9>"$state/sources.lock"
	"$command" "${options[@]}" "$@"
}

# apt_refresh SUITE ARCH: fetch the private state's index, unless it is recent.
apt_refresh() {
	apt_for "$1" "$2" true
}

# unpack SUITE ARCH PACKAGE...: put the packages' files in the current folder.
unpack() {
	local suite=$1 arch=$2 deb

	shift 2
	apt_refresh "$suite" "$arch"
	apt_for "$suite" "$arch" apt-get -qq -o Acquire::Retries=3 download "$@" || {
		rm -f "$CACHE/apt/$suite-$arch/updated"
		die "cannot download $*. Check the network and the disk's free room, and run this" \
			"again: it will fetch a new index, in case the archive has moved on"
	}
	for deb in ./*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink
		rm "$deb"
	done
}

fetch_source() {
	need xz-utils debian-archive-keyring
	say "Fetching the source of Linux $2"
	unpack "$1" arm64 "linux-source-$2"
	tar -xf "usr/src/linux-source-$2.tar.xz" --strip-components=1 -I 'xz -T0' "${@:3}"
	rm -r usr/src
}

# kernel_source: the folder of the whole tree that the debug kernel is built from.
kernel_source() {
	once "$CACHE/source/6.12" fetch_source bookworm 6.12
	printf '%s\n' "$CACHE/source/6.12"
}
