#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Carry out the steps that extract.py took from the manual, in Debian's shell and with
# Debian's programs. There is no systemd here: make test-install runs the units under it.

grep -qsw auxlcd_guest=1 /proc/cmdline ||
	{ echo "$0: this runs only in the test guest: use make test" >&2; exit 1; }

# shellcheck source=tools/testing/lib/assert.sh
. /bin/assert.sh

SIM=/sys/kernel/debug/auxlcd-sim/backpack
READER_PATH=/usr/local/bin:/usr/bin:/bin

# glass_read: each row and a bar. A cell that shows a glyph is its dots between < and >.
glass_read() {
	LC_ALL=C awk 'FILENAME ~ /cgram/ { dots[FNR - 1] = $0; next }
		{
			for (slot in dots)
				gsub(sprintf("\356\200%c", 128 + slot), "<" dots[slot] ">")
			printf "%s|", $0
		}' $SIM/cgram $SIM/text
}

# glass_shows PATTERN: it does so within some eight seconds, as a scrolling row needs.
glass_shows() {
	for _ in $(seq 40); do
		glass_read | grep -Eqx -e "$1" && return
		sleep 0.2
	done
	printf 'wanted: %s\ngot:    %s\n' "$1" "$(glass_read)"
	return 1
}

# dialogue_start COMMAND: run it on a terminal, with descriptor 8 as the keyboard.
dialogue_start() {
	rm -f /tmp/keyboard /tmp/wanted
	mkfifo /tmp/keyboard
	PATH=$READER_PATH /usr/bin/script -qec "$1" /dev/null </tmp/keyboard >/tmp/terminal 2>&1 &
	exec 8>/tmp/keyboard
}

# dialogue_goes_on FILE: after the answers, the terminal has the page's lines so far, in order.
dialogue_goes_on() {
	command=$(sed -n 's/^\$ //p' "$1")
	[ -z "$command" ] || dialogue_start "$command"
	sed -e 1d -e '/^\$ /d' -e '/^$/d' "$1" >>/tmp/wanted
	sleep 3
	[ -z "${answers+set}" ] || echo "$answers" | tr '|' '\n' | while read -r answer; do
		echo "$answer" >&8
		sleep 3
	done
	unset answers
	tr -d '\r' </tmp/terminal | awk 'NR == FNR { wanted[count++] = $0; next }
		{ print; if ($0 == wanted[seen + 0]) seen++ }
		END { if (seen < count) print "\nwanted next: " wanted[seen + 0]; exit seen < count }
		' /tmp/wanted -
}

step_run() {
	case $1 in
	*.sh | *.test) PATH=$READER_PATH /usr/bin/dash -e "$1" ;;
	*.glass) glass_shows "$(sed 1d "$1")" ;;
	*.console) dialogue_goes_on "$1" ;;
	esac
}

# The board that the pages describe
mkdir -p /usr/local/bin /etc/systemd/system /dev/pts /run /home
mount -t devpts devpts /dev/pts
for name in sudo systemctl light_is; do
	ln -s /bin/guest-stand-ins.sh /usr/local/bin/$name
done
hostname raspberrypi
ip link set lo up
ip addr add 192.168.1.23/32 dev lo scope global
modprobe auxlcd-sim
cd /home || exit

for step in /steps/*; do
	case $step in *.answers) answers=$(sed 1d "$step") && continue ;; esac
	ok "$(sed -n '1s/^# //p' "$step") (${step##*.})" step_run "$step"
done

slurp $SIM/stats
ok "no data sheet was violated" contains "$text" "${nl}breaches 0$nl"
[ "$failures" = 0 ]
