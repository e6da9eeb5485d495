#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# run.sh [OPTIONS] SCRIPT: build the modules, boot an arm64 guest, and run SCRIPT
# in its busybox shell. Fails if SCRIPT does, or on a splat, a leak or a hang.
#
#   -k KERNEL      as kernel.sh names it (debug)
#   -d FILE        device tree source to add to the machine's; cpp reads it first
#   -f FILE[:PATH] put a file in the guest, in /bin unless PATH says otherwise
#   -u ARCHIVE     unpack a cpio archive (newc) over the guest's files
#   -m MEGABYTES   how much memory (256)
#   -a ARGUMENTS   add to the kernel's command line
#   -s             keep the kernel's standard settings, for measurements. Otherwise the
#                  features that only slow an emulator down are turned off
#   -c CPUS        how many processors (1)
#   -r             real time, with the processors truly in parallel. Otherwise an
#                  instruction takes 1 ns and idle time is skipped, so runs repeat
#   -t SECONDS     call it a hang after this long (900)
#   -e REGEX       SCRIPT stops the guest itself: pass on a console line that matches
#   -i             interactive: the guest gets the terminal, and no time limit

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

name=debug nodes='' files=() archives=() memory=256 cpus=1 limit=900
interactive='' verdict='^guest-verdict: 0$'
# The guest's scripts look for auxlcd_guest=1, and refuse to run without it.
cmdline='console=ttyAMA0 loglevel=3 panic=-1 oops=panic log_buf_len=1M auxlcd_guest=1'
# Address randomisation makes QEMU translate each program again at every start. It also forces
# page table isolation, which empties QEMU's caches at every system call. The security modules
# and the initcalls named here take time, and no test uses them. None of this finds bugs.
shortcuts='nokaslr norandmaps mitigations=off init_on_alloc=0 audit=0 lsm=capability'
shortcuts+=' cgroup_disable=memory cryptomgr.notests initcall_blacklist=jent_mod_init'
shortcuts+=',init_blk_tracer,bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init'
clock=(-icount 'shift=0,sleep=off')
while getopts k:d:f:u:m:a:sc:rt:e:i option; do
	case $option in
	k) name=$OPTARG ;;
	d) nodes=$OPTARG ;;
	f) files+=("$OPTARG") ;;
	u) archives+=("$OPTARG") ;;
	m) memory=$OPTARG ;;
	a) cmdline+=" $OPTARG" ;;
	s) shortcuts='' ;;
	c) cpus=$OPTARG ;;
	r) clock=() ;;
	t) limit=$OPTARG ;;
	e) verdict=$OPTARG ;;
	i) interactive=y ;;
	*) die "the options are at the head of $0" ;;
	esac
done
script=${!OPTIND:?usage: run.sh [OPTIONS] SCRIPT}
for file in "$script" ${nodes:+"$nodes"} "${files[@]%:/*}" "${archives[@]}"; do
	[[ -r $file ]] || die "cannot read '$file', which the guest is to have: check its name"
done

make_initramfs() {
	local root=$work/root file path release

	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' \
		"$kernel/build/include/generated/utsrelease.h")
	mkdir -p "$root"/{bin,sbin,dev,etc,proc,sys,tmp,"lib/modules/$release"}
	cp "$CACHE/busybox/bin/busybox" "$root/bin"
	ln -s busybox "$root/bin/sh"
	ln -s ../bin/busybox "$root/sbin/modprobe"
	cp "$TOP/tools/vm/init" "$root"
	cp "$script" "$root/script"
	for file in "${files[@]}"; do
		path=/bin/${file##*/}
		[[ $file != *:/* ]] || path=${file##*:} file=${file%:*}
		install -D "$file" "$root/$path"
	done

	find "$kernel/modules" "$modules" -name '*.ko' \
		-exec cp -t "$root/lib/modules/$release" {} +
	touch "$root/lib/modules/$release"/modules.{order,builtin,builtin.modinfo}
	PATH=$PATH:/usr/sbin:/sbin depmod -b "$root" "$release"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) |
		cat - "${archives[@]}" >"$work/initramfs"
}

make_device_tree() {
	logged "$work/dump.log" "${qemu[@]}" -machine "dumpdtb=$work/virt.dtb"
	{
		dtc -q -I dtb "$work/virt.dtb"
		[[ -z $nodes ]] ||
			aarch64-linux-gnu-gcc -E -P -nostdinc -undef -x assembler-with-cpp "$nodes"
	} | dtc -q -O dtb -o "$work/machine.dtb" ||
		die "the device tree does not compile: put right the errors above in $nodes"
}

need make gcc-aarch64-linux-gnu qemu-system-arm device-tree-compiler cpio kmod rsync
kernel=$("$TOP/tools/vm/kernel.sh" "$name")
modules=$("$TOP/tools/vm/build.sh" "$name")
once "$CACHE/busybox" unpack bookworm arm64 busybox-static

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
qemu=(qemu-system-aarch64 -machine virt -cpu cortex-a53 -smp "$cpus" -m "$memory"
	-nodefaults -display none -no-reboot)
make_initramfs
make_device_tree
qemu+=(-kernel "$kernel/Image" -initrd "$work/initramfs" -dtb "$work/machine.dtb"
	-append "$cmdline${shortcuts:+ $shortcuts}"
	-chardev "stdio,id=console,signal=off,logfile=$work/console" -serial chardev:console
	"${clock[@]}")

status=0
if [[ $interactive ]]; then
	"${qemu[@]}" || status=$?
else
	timeout --foreground "$limit" "${qemu[@]}" </dev/null |
		sed -u -e 's/\r$//' -e '/^guest-verdict: 0$/d' -e '/reboot: Power down$/d' ||
		status=$?
fi
((status != 124)) || die "the guest was still running after $limit s. Its last lines are" \
	"above; if this machine is only slow, give run.sh more time with -t"
((status == 0)) || die "QEMU failed with status $status: put right what it says above"

tr -d '\r' <"$work/console" >"$work/lines"
grep -aqE "$verdict" "$work/lines" && exit
case $(sed -n 's/^guest-verdict: //p' "$work/lines") in
leak) die "the guest's kernel leaked memory: kmemleak's report is above" ;;
splat) die "the guest's kernel reported a bug: its backtrace is above" ;;
0) die "no line of the guest's console matches '$verdict': see what it printed above" ;;
'') die "the guest stopped before its script ended: look above for a panic" ;;
*) die "the guest's script failed: see what it printed above" ;;
esac
