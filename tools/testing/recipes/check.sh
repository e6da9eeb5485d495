#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The commands of "Getting started" and "Recipes" work, in one guest, and the glass shows
# what the pages' pictures do.
#
# make test: 15

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../../vm/lib.sh"
# shellcheck source=tools/testing/lib/debian-programs.sh
. "$TOP/tools/testing/lib/debian-programs.sh"

tests=$TOP/tools/testing/recipes
steps=$BUILD/recipes/steps

need make python3 gcc-aarch64-linux-gnu libc6-dev-arm64-cross
rm -rf "$steps"
mkdir -p "$steps"
"$tests/../lib/extract.py" steps "$steps" "$TOP"/Documentation/{getting-started,recipes}.rst
make -s -C "$TOP/tools/lcdctl" O="$BUILD/recipes" CC=aarch64-linux-gnu-gcc LDFLAGS='-static -s'
programs=$(programs_archive usr/bin/{dash,script,awk,cat,chmod,date,grep,sleep,tee,timeout,uname} \
	usr/bin/python3 usr/lib/python3.11/{os.py,encodings})

files=(-f "$BUILD/recipes/lcdctl" -f "$tests/guest-stand-ins.sh")
for step in "$steps"/*; do
	files+=(-f "$step:/steps/${step##*/}")
done
# Debian's kernel, since the debug one has no network to take an address from.
"$TOP/tools/vm/run.sh" -k 6.12 -d "$tests/guest.dtsi" -u "$programs" "${files[@]}" \
	"$tests/guest.sh"
