# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # guest.sh and assert.sh set the variables
#
# The part of guest.sh that tests, on safety.dtsi, lcdctl with a read-only /sys, and while
# another program changes the display.

# contained ARGUMENT...: lcdctl as in a container, after the commands in $inside.
contained() {
	unshare -m sh -c "mount -o remount,bind,ro /sys && ${inside:-:} && exec lcdctl \"\$@\"" \
		sh "$@"
}

draws_contained() {
	wanted=$1
	shift
	run contained "$@"
	status_is 0 && shows "$wanted"
}

through_the_device() {
	plug odd
	dev=/dev/lcd0
	printf '\fab\nold text' >$dev
	printf '\033[Lx2y0;' >$dev
	ok "container: print --row" draws_contained 'ab|äö' print --row 1 äö
	ok "container: bar" draws_contained 'ab|CPU █████3' bar -r 1 -l CPU 47
	ok "container: marquee" draws_contained 'ab|0123456789abcdef' \
		marquee -r 1 -n 1 -t 1 0123456789abcdefgh
	ok "container: text is text" draws_contained 'ab|?[2J' print -r 1 "${ESC}[2J"
	ok "container: clear --row" draws_contained 'ab|' clear --row 1
	printf 'c\001' >$dev
	ok "container: glyph, and the cursor has stayed" draws_contained 'abcB|' glyph 1 /bin/bell.txt
	ok "container: big" draws_contained '^█  ==█･==█ █_█|_█_ █__･__█   █' big 12:34
	ok "container: print" draws_contained 'Hello|' print Hello

	for overflow in wrap scroll; do
		echo $overflow >"$sys/overflow"
		printf '\fone\ntwo\n' >$dev
		ok "container: under $overflow, a long row leaves the other" \
			draws_contained '0123456789abcdef|two' print -r 0 0123456789abcdefghij
	done
	echo three >$dev
	ok "container: and the log goes on" soon shows 'two|three'
	echo marquee >"$sys/overflow"
	run contained print -r 0 0123456789abcdefghij
	ok "container: under marquee, a long row is whole" holds "$sys/row0" 0123456789abcdefghij
	echo truncate >"$sys/overflow"

	{ echo 99 >"$sys/backlight"; } 2>/dev/null
	ok "container: a setting fails with its own cause" fails 1 read-only contained backlight 1
	ok "container: and so does --free" fails 1 read-only contained glyph --free 1
	echo unplug >"$sim/control"
	ok "container: no answer is named" fails 1 "does not answer" contained print -r 0 gone

	plug odd sixteen
	sim=$SIM/sixteen
	inside="mount -t tmpfs none /dev && mknod /dev/lcd0 c $(tr : ' ' <"$CLASS/lcd1/dev")"
	ok "container: its one device is the default, under any name" draws_contained 'Hi|' print Hi
	ok "container: no other display gets that device" \
		fails 1 "device of lcd0 is missing" contained -d lcd0 print Hi
	inside=
	run contained -d 1 big 8
	ok "container: big takes a glyph that the device can define" \
		holds "$CLASS/lcd1/glyph7" 1f1f1f00001f1f1f
	ok "container: the others are refused" fails 1 read-only contained -d 1 glyph 8 /bin/bell.txt
}

# tick TITLE TITLE TITLE: a marquee gets them a second apart. $text is its row after three steps.
tick() {
	{
		echo "$1" && sleep 1 && echo "$2" && sleep 1 && echo "$3" && usleep 550000
		cat "$sys/row0" >/tmp/row
	} | lcdctl marquee -n 1 -t 700 -
	slurp /tmp/row
}

changes() {
	plug odd
	tick 'Symphony number nine 1:58' 'Symphony number nine 1:59' 'Symphony number nine 2:00'
	ok "marquee: a time that ticks does not start the row again" same "$text" 'phony number nin'
	tick '9:58 Symphony number nine' '9:59 Symphony number nine' '10:00 Symphony number nine'
	ok "marquee: nor does one that grows" same "$text" '00 Symphony numb'
	tick 'CPU 9% Load 0.51 Net 812k' 'CPU 100% Load 1.27 Net 9k' 'CPU 37% Load 2.03 Net 64k'
	ok "marquee: nor do several numbers" same "$text" ' 37% Load 2.03 N'
	tick 'Nina Simone - Feeling Good' 'Nina Simone - Feeling Good' 'Nina Simone - Sinnerman'
	ok "marquee: a new title does" same "$text" 'Nina Simone - Si'

	(sleep 1 && echo 16x1 >"$sys/size") &
	ok "marquee: a new size that removes its row is named" \
		fails 1 "lcd0 is 16x1 and has no row 1" lcdctl marquee -r 1 A text that is too long
	(sleep 1 && echo 20x2 >"$sys/size") &
	run lcdctl marquee -n 1 -t 100 0123456789abcdefghijklmn
	ok "marquee: it follows a new width" holds "$sys/row0" 0123456789abcdefghij
	(sleep 1 && plug) &
	ok "marquee: an unbound driver is named" \
		fails 1 "its driver was unbound" lcdctl marquee A text that is longer than the row
	wait

	plug odd
	echo latin1 >"$sys/encoding"
	run lcdctl doctor -d 0
	ok "doctor: an encoding that garbles UTF-8" says "is latin1, so UTF-8 text is garbled" "echo auto"
	echo utf-8 >"$sys/encoding"
	lcdctl backlight on
	run lcdctl doctor -d 0
	ok "doctor: names any other, as no problem" says "its encoding is utf-8" "no problem"
	echo mixed >"$sys/encoding"
	ok "the driver has the encoding mixed" holds "$sys/encoding" mixed
	ok "print: takes the encoding mixed" draws 'ä|' print ä
	rm -f "$CONF"
	ok "save and apply: the encoding mixed" round_trip odd
	ok "save and apply: it is back" holds "$sys/encoding" mixed
}

container() {
	through_the_device
	changes
}
