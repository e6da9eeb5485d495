#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The terminfo entry compiles, and the copy that is built into lcdctl is up to date.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

embedded_entry_is_current() {
	"$TOP/terminfo/embed.sh" embedded.h && diff "$TOP/tools/lcdctl/cmd/run/terminfo.h" embedded.h
}

need ncurses-bin
ok "tic has no remark on the entry" prints '' tic -o . "$TOP/terminfo/auxlcd.ti"
ok "lcdctl's copy of the entry is current" embedded_entry_is_current
