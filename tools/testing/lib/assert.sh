# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The assertions of every check, on the host and in the guest. A test is one call of ok(),
# which prints a TAP line. The other functions are conditions to give to ok().
#
# They use only the shell's builtins, because a process is slow to start in the guest.

failures=0
scratch=${scratch:-/tmp}
nl='
'

# ok WHAT COMMAND...: the test WHAT passes if COMMAND succeeds. If it fails, the report has
# COMMAND's output, the $detail that a condition has set, and the results of the last run().
ok() {
	local title="$1"

	shift
	detail=
	if "$@" >"$scratch/ok.log" 2>&1; then
		printf 'ok - %s\n' "$title"
	else
		printf 'not ok - %s\n' "$title"
		{
			tail -n 60 "$scratch/ok.log"
			printf '%s\n' "$detail" "The last run ended with status ${status:-none}:" \
				"${out:-}" "${errors:-}" | tail -n 100
		} | sed 's/^/# /'
		failures=$((failures + 1))
	fi
	: >"$scratch/ok.log"
}

# slurp FILE: put its text in $text, without the last newline.
slurp() {
	local line

	text=
	while IFS= read -r line; do
		text=$text$line$nl
	done <"$1"
	text=$text$line
	text=${text%"$nl"}
}

# run COMMAND...: run it in a subshell, and keep its $status, $out and $errors.
run() {
	status=0
	("$@") >"$scratch/out" 2>"$scratch/errors" || status=$?
	slurp "$scratch/errors"
	errors=$text
	slurp "$scratch/out"
	out=$text
}

# same GOT WANTED
same() {
	detail="wanted:$nl$2${nl}got:$nl$1"
	[ "$1" = "$2" ]
}

# contains TEXT PART...: TEXT has each PART.
contains() {
	local whole="$1" part

	shift
	for part; do
		detail="wanted: $part"
		case $whole in *"$part"*) ;; *) return 1 ;; esac
	done
}

# lacks TEXT PART: TEXT is not empty, and PART is not in it.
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

# prints TEXT COMMAND...: COMMAND succeeds, its whole output is TEXT, and it prints no errors.
prints() {
	local wanted="$1"

	shift
	run "$@"
	status_is 0 && same "$out" "$wanted" && same "$errors" ''
}

# fails STATUS PART COMMAND...: COMMAND ends with STATUS, and prints only an error that has PART.
fails() {
	local wanted="$1" part="$2"

	shift 2
	run "$@"
	status_is "$wanted" && same "$out" '' && contains "$errors" "$part"
}

# refuses PART COMMAND...: COMMAND fails with any status, and its output or errors have PART.
refuses() {
	local part="$1"

	shift
	run "$@"
	detail='wanted a failure'
	[ "$status" != 0 ] && contains "$out$nl$errors" "$part"
}
