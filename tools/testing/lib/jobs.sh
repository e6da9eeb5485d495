# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Run checks side by side, and add up their TAP lines.
#
# Every script NAME.sh here is a check. A comment in its head gives each of its jobs:
# the target that runs it, about how many seconds it takes, and any arguments, as in
# "# make test-kernels: 90 6.1+core". With no such line, it is one job of `make test`.

# jobs_of TARGET [FOLDER]: a line of "NAME ARGUMENTS" for each job, the longest first.
jobs_of() {
	local script name

	for script in "${2:-$TOP/tools/testing}"/*/check.sh; do
		name=$(basename "${script%/*}")
		# What has no #! line is sourced by the checks, and these two run them.
		[[ $(head -c 2 "$script") == '#!' && $name != all && $name != kernels ]] || continue
		if grep -qE '^# make test(-kernels)?: [0-9]' "$script"; then
			sed -nE "s/^# make $1: ([0-9]+)/\1 $name/p" "$script"
		elif [[ $1 == test ]]; then
			echo "40 $name"
		fi
	done | sort -s -k 1,1nr | cut -d ' ' -f 2-
}

# run_job FOLDER "SCRIPT ARGUMENTS": a check fails if it breaks off, or if it runs no test
# or skips them all. SCRIPT is in $CHECKS, or else beside this file.
run_job() {
	local log=$1/${2//[ \/]/-}.log words ran

	read -ra words <<<"$2"
	SECONDS=0
	"${CHECKS:-$TOP/tools/testing}/${words[0]}/check.sh" "${words[@]:1}" >"$log" 2>&1 </dev/null ||
		grep -q '^not ok' "$log" || echo "not ok - $2 did not finish" >>"$log"
	ran=$(grep -E '^(not )?ok( |$)' "$log" | grep -vic '# SKIP') ||
		echo "not ok - $2 ran no test" >>"$log"

	if grep -q '^not ok' "$log"; then
		printf '%s\nFAIL %s: see %s\n' "$(grep -v '^ok' "$log" | tail -n 60)" "$2" "$log"
	else
		printf 'pass %s (%s in %d s)\n' "$2" "$ran" "$SECONDS"
	fi
}

# run_jobs FOLDER JOB...: the longest should come first. Logs go to FOLDER.
run_jobs() {
	local logs=$1 passed failed skipped

	shift
	rm -rf "$logs"
	mkdir -p "$logs"
	export -f run_job
	exec {NOTICE_FD}>&2
	export NOTICE_FD
	say "Running $# groups of tests; the logs are in $logs"
	printf '%s\0' "$@" | xargs -0 -n 1 -P "$JOBS" bash -c 'run_job "$@"' run_job "$logs"

	read -r passed failed skipped < <(awk '
		/^not ok/ { failed++ }
		/^ok/ { if (toupper($0) ~ /# SKIP/) skipped++; else passed++ }
		END { print passed + 0, failed + 0, skipped + 0 }' "$logs"/*.log)
	((skipped == 0)) || echo "Skipped $skipped; the logs give each one's reason."
	echo "$passed passed, $failed failed"
	((failed == 0)) || die "each FAIL above names its log; a check also runs alone," \
		"as tools/testing/check/NAME.sh ARGUMENTS"
}

run_target() {
	local list lines

	list=$(jobs_of "$1")
	mapfile -t lines <<<"$list"
	run_jobs "$BUILD/$1" "${lines[@]}"
}
