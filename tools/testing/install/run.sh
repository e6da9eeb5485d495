#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# run.sh [STEP...], or make test-install: what a user would do, on a Debian system in QEMU.
# Each step of guest.sh is one boot, and starts from the disks that the step before it
# left. Those are kept, so a step can be run again by itself. With QUICK=y, even the first
# build of the modules is made outside the guest.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/install/system.sh
. "$TOP/tools/testing/install/system.sh"

# The commit of version 0.1.0, which is upgraded from
RELEASED=a0f2f5bbe67c0530c0cae7c4213f0de5ebca379c
ORDER=(setup restart upgrade upgraded checkout)
# For each step: the step before it, the kernel, and the board
declare -A STEPS=(
	[setup]='system 6.1 bare'
	[restart]='setup 6.12 bare'
	[release]='system 6.1 bare'
	[upgrade]='release 6.12 displays'
	[upgraded]='upgrade 6.12 displays'
	[checkout]='upgraded 6.12 displays'
)
declare -A kernels

PATH=$PATH:/usr/sbin:/sbin
work=$BUILD/test-install

# packages SOURCE FOLDER: those of `make deb` in that source tree.
packages() {
	mkdir -p "$2"
	DEB_ARCH=arm64 AUXLCD_BUILD=$PWD/packages "$1/mk/deb.sh" | xargs -d '\n' cp -t "$2"
}

# recipe SECTION N: the commands of the manual's Nth block there.
recipe() {
	"$TOP/tools/testing/lib/extract.py" commands "$TOP/Documentation/recipes.rst" "$@"
}

# What the user has downloaded, the modules for guest-make.sh, and the simulator that
# stands in for the displays.
gather_input() {
	local name modules release

	rm -rf input
	mkdir -p input/{checkout,recipes}
	packages "$TOP" input/debs
	git -C "$TOP" ls-files -z --cached --others --exclude-standard |
		tar -c -C "$TOP" --null -T - --ignore-failed-read | tar -x -C input/checkout
	cp "$HERE"/guest*.sh "$TOP/tools/testing/lib/assert.sh" input
	[[ -z ${QUICK:-} ]] || touch input/quick
	for name in 1 2 3; do
		recipe 'Show the IP address at boot' "$name" >"input/recipes/address-$name"
	done
	recipe 'Show a clock' 1 >input/recipes/clock
	for name in 1 2; do
		recipe 'Run a program as a service' "$name" >"input/recipes/service-$name"
	done
	for name in "${!kernels[@]}"; do
		say "Building the modules for Linux $name"
		modules=$("$TOP/tools/vm/build.sh" "$name" AUXLCD_TESTS=tools/sim/)
		release=$(release_of "${kernels[$name]}")
		install -D -t "input/sim/$release" "$modules/tools/sim/auxlcd-sim.ko"
		install -D -t "input/modules/$release" "$modules"/drivers/auxdisplay/auxlcd/*.ko
	done
	rm -f input.img
	disk input input.img 256M
}

# The simulator is the board's hardware, so it is there before udev starts, as a bus whose
# driver is built in would be. It comes in a second archive at the end of the initramfs.
make_hardware() {
	rm -rf early
	cp -r input/sim early
	# shellcheck disable=SC2016 # for the guest's shell
	printf '%s\n' '#!/bin/busybox sh' 'busybox insmod "/$(busybox uname -r)/auxlcd-sim.ko"' \
		'exec /init' >early/plug-in
	chmod +x early/plug-in
	cp "$system/initramfs" .
	(cd early && find . | cpio --quiet -o -H newc -R 0:0) >>initramfs
}

# Compiling takes the emulated processor minutes. So the guest compiles through
# ccache, and distcc hands what is new to this machine's cross compiler. QEMU starts the
# script below for each file, and nothing listens on the network.
make_compiler() {
	local name

	# distccd gives up root's rights, and so must find its files outside any home folder.
	compiler=$(mktemp -d /tmp/auxlcd-distcc.XXXXXX)
	trap 'rm -rf "$compiler"' EXIT
	for name in cc {,aarch64-linux-gnu-}gcc{,-12}; do
		ln -s "$(command -v aarch64-linux-gnu-gcc)" "$compiler/$name"
		echo "$compiler/$name"
	done >"$compiler/list"
	printf '%s\n' '#!/bin/sh' "export DISTCC_CMDLIST=$compiler/list TMPDIR=/tmp" \
		'exec distccd --inetd --nice 0 --log-file /dev/null' >"$compiler/serve"
	chmod a+rx "$compiler" "$compiler"/{list,serve}
	[[ -e $system/ccache.img ]] || logged ccache.log mke2fs -t ext4 "$system/ccache.img" 512M
}

# make_tree BOARD FIRMWARE: as a Pi's firmware would, with the overlay that config.txt names.
make_tree() {
	local line

	logged dump.log boot "${kernels[6.1]}" "$system" 60 '' -machine dumpdtb=virt.dtb
	{ dtc -q -I dtb virt.dtb && cat "$HERE/$1.dtsi"; } | dtc -q -@ -i "$HERE" -o machine.dtb
	line=$(mtype -i "$2" ::config.txt | sed -n 's/^dtoverlay=//p')
	[[ $line ]] || return 0
	mcopy -n -i "$2" "::overlays/${line%%,*}.dtbo" overlay.dtbo ||
		die "the boot partition has lost the overlay ${line%%,*}: see copy-overlays"
	"$TOP/tools/testing/lib/firmware.py" machine.dtb machine.dtb "overlay.dtbo,${line#*,}"
}

# disks STEP: the folder that has the root file system and the boot partition after it.
disks() {
	case $1 in
	system) echo "$system/fresh" ;;
	release) echo "$system/release-${RELEASED:0:12}" ;;
	*) echo "$work/$1" ;;
	esac
}

fresh_disks() {
	logged qemu-img.log qemu-img create -f qcow2 -F raw -b "$system/root.img" root.qcow2
	logged fat.log mkfs.vfat -C firmware.img 8192
	touch config.txt other.dtbo
	mmd -i firmware.img ::overlays
	mcopy -i firmware.img config.txt ::
	mcopy -i firmware.img other.dtbo ::overlays
}

# run_guest STEP [QEMU-OPTION...]: boot, and leave the step's disks in its folder.
run_guest() {
	local before kernel board out start=$SECONDS drive=if=virtio,cache=unsafe,format
	local command="mount -r /dev/vdb /mnt && /mnt/guest.sh $1 >/dev/console 2>&1"
	local arguments=(rdinit=/plug-in init=/sbin/init "systemd.run=\"/bin/sh -c '$command'\""
		systemd.run_{success,failure}_action=poweroff systemd.show_status=false
		systemd.default_timeout_start_sec=900)

	read -r before kernel board <<<"${STEPS[$1]}"
	before=$(disks "$before") out=$(disks "$1")
	cd "$work"
	qemu-img create -q -f qcow2 -F qcow2 -b "$before/root.qcow2" "$out/root.qcow2"
	cp "$before/firmware.img" "$out"
	make_tree "$board" "$out/firmware.img"

	say "Booting $(release_of "${kernels[$kernel]}"): $1"
	boot "${kernels[$kernel]}" . 3600 "${arguments[*]}" -dtb machine.dtb \
		-drive "$drive=qcow2,file=$out/root.qcow2" -drive "$drive=raw,file=input.img" \
		-drive "$drive=raw,file=$out/firmware.img" \
		-drive "$drive=raw,file=$system/ccache.img" "${@:2}" \
		-device virtio-net-pci,netdev=net,romfile= \
		-netdev "user,id=net,restrict=on,guestfwd=tcp:10.0.2.100:3632-cmd:$compiler/serve" |
		sed -u 's/\r$//' | tee "$1.log" |
		{ grep -aE --line-buffered '^(ok|not ok|#) ' || true; } ||
		die "the guest hung, or QEMU failed; the console is in $work/$1.log"
	grep -qx 'step passed' "$1.log" ||
		die "the step failed: see $work/$1.log. To repeat it: make test-install STEPS=$1"
	say "That took $((SECONDS - start)) s"
}

# The system as a user of the released version has it. That never changes, so it is cached.
install_release() {
	mkdir -p input/checkout
	git -C "$TOP" archive "$RELEASED" | tar -x -C input/checkout
	cp -r input/checkout source
	# Its script ends with lintian, whose verdict is of no use now.
	sed -i -e '/^lintian/d' -e 's/ lintian$//' source/mk/deb.sh
	packages source input/debs
	logged modules.log make -C source "-j$JOBS" "KDIR=${kernels[6.12]}/build"
	install -D -t "input/modules/$(release_of "${kernels[6.12]}")" \
		source/drivers/auxdisplay/auxlcd/*.ko
	disk input input.img 64M
	rm -r source packages input
	run_guest release -drive "if=virtio,format=raw,file=$PWD/input.img"
}

# forget STEP: its disks, and those that were built on them.
forget() {
	local name

	rm -rf "${work:?}/$1"
	for name in "${ORDER[@]}"; do
		[[ ${STEPS[$name]} != "$1 "* ]] || forget "$name"
	done
}

# step NAME: after those before it, unless their disks are there.
step() {
	local before=${STEPS[$1]%% *}

	case $before in
	system) ;;
	release) once "$(disks release)" install_release ;;
	*) [[ -e $work/$before/.done ]] || step "$before" ;;
	esac
	forget "$1"
	mkdir "$work/$1"
	run_guest "$1"
	touch "$work/$1/.done"
	passed=$((passed + $(grep -c '^ok ' "$1.log")))
}

(($#)) || set -- "${ORDER[@]}"
for name; do
	[[ " ${ORDER[*]} " == *" $name "* ]] || die "there is no step '$name': choose from ${ORDER[*]}"
done
need qemu-system-arm qemu-utils device-tree-compiler e2fsprogs dosfstools mtools fakeroot \
	cpio kmod git distcc python3 python3-libfdt
git -C "$TOP" rev-parse --git-dir >/dev/null 2>&1 ||
	die "this needs the project's history: run it in a git clone, not in a copy of the files"
if [[ $* =~ upgrade|checkout ]] && ! git -C "$TOP" cat-file -e "$RELEASED" 2>/dev/null; then
	die "the upgrade starts from commit ${RELEASED:0:12}, which this clone lacks. Run" \
		"git fetch --unshallow, or do without: make test-install STEPS='setup restart'"
fi
for name in 6.1 6.12; do
	kernels[$name]=$("$TOP/tools/vm/kernel.sh" "$name")
done
advice="If Debian's archive has dropped a kernel, delete $CACHE/kernel/6.*. Then run this again"
system=$(ADVICE=$advice debian_system "${kernels[6.1]}" "${kernels[6.12]}")
once "$(disks system)" fresh_disks

# Disks that were built on another system are of no use.
[[ $(readlink "$work/system") == "$system" ]] || rm -rf "$work"
mkdir -p "$work"
cd "$work"
ln -sfn "$system" system
gather_input
make_hardware
make_compiler

passed=0
for name; do
	step "$name"
done
echo "$passed passed, 0 failed"
