#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The commands of "Getting started" and "Recipes" work, in one guest, and the display shows
# what the pages' pictures do.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/lcdctl.sh
. "$LIB/lcdctl.sh"
# shellcheck source=tools/testing/lib/debian-programs.sh
. "$LIB/debian-programs.sh"

need python3
mkdir steps
"$LIB/extract.py" steps steps "$TOP"/Documentation/{getting-started,recipes}.rst
lcdctl=$(build_lcdctl glibc)
programs=$(programs_archive usr/bin/{dash,script,awk,cat,chmod,date,grep,sleep,tee,timeout,uname} \
	usr/bin/python3 usr/lib/python3.11/{os.py,encodings})

files=(-f "$lcdctl" -f "$HERE/guest-stand-ins.sh")
for step in steps/*; do
	files+=(-f "$step:/$step")
done
# Debian's kernel, since the debug one has no network to take an address from.
in_guest -k 6.12 -d "$HERE/guest.dtsi" -u "$programs" "${files[@]}" "$HERE/guest.sh"
