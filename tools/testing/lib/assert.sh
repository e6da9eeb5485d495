# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Assertions for the tests of lcdctl, on the host and in the guest. They use the
# shell's builtins alone, since a process is slow to start in the guest.

failures=0
scratch=${scratch:-/tmp}
nl='
'

# slurp FILE: its lines, in $text.
slurp() {
	text=
	while IFS= read -r line; do
		text=$text$line$nl
	done <"$1"
	text=${text%"$nl"}
}

# run COMMAND...: keep its $status, $out and $errors.
run() {
	status=0
	"$@" >"$scratch/out" 2>"$scratch/errors" || status=$?
	slurp "$scratch/errors"
	errors=$text
	slurp "$scratch/out"
	out=$text
}

# ok WHAT COMMAND...: one TAP line.
ok() {
	what=$1 detail=
	shift
	if "$@"; then
		printf 'ok - %s\n' "$what"
	else
		printf 'not ok - %s\n' "$what"
		printf '%s\n' "$detail" "status ${status:-}" "${out:-}" "${errors:-}" | sed 's/^/# /'
		failures=$((failures + 1))
	fi
}

# same GOT WANTED
same() {
	detail="wanted:$nl$2${nl}got:$nl$1"
	[ "$1" = "$2" ]
}

# contains TEXT PART...
contains() {
	whole=$1
	shift
	for part; do
		detail="wanted: $part"
		case $whole in *"$part"*) ;; *) return 1 ;; esac
	done
}

# lacks TEXT PART: there is some text, and PART is not in it.
lacks() {
	detail="wanted some text without: $2"
	case $1 in '' | *"$2"*) return 1 ;; esac
}

# status_is STATUS: the last run ended with exactly this status.
status_is() {
	detail="wanted status $1"
	[ "$status" = "$1" ]
}

# says PART...: the last run succeeded, and its output has each PART.
says() {
	status_is 0 && contains "$out" "$@"
}

# ended STATUS TEXT PART...: the last run ended with exactly this status, and TEXT has each PART.
ended() {
	status_is "$1" && shift && contains "$@"
}

# prints TEXT COMMAND...: it succeeds, and TEXT is all of its output.
prints() {
	wanted=$1
	shift
	run "$@"
	same "$status:$out" "0:$wanted"
}

# fails STATUS PART COMMAND...: it prints nothing but an error that has PART.
fails() {
	wanted=$1 part=$2
	shift 2
	run "$@"
	same "$status:$out" "$wanted:" && contains "$errors" "$part"
}
