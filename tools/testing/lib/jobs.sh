# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Run the jobs of jobs.txt side by side, and add up their TAP lines.

export CHECKS=$TOP/tools/testing

# jobs_of TARGET: a line of "CHECK ARGUMENTS" for each of its jobs, the longest first.
jobs_of() {
	awk -v "target=$1" '$1 == target || (target == "test" && $1 == "check") {
		$1 = ""; print }' "$CHECKS/jobs.txt" | sort -s -k 1,1nr | cut -d ' ' -f 3-
}

# run_job FOLDER "CHECK ARGUMENTS": a job fails if one of its tests fails, if it breaks off,
# or if it runs no test or skips them all. Its log goes to FOLDER.
run_job() {
	local log=$1/${2//[ \/]/-}.log words ran took TIMEFORMAT='%0R s; processor %0U + %0S s'

	read -ra words <<<"$2"
	took=$({ time "$CHECKS/${words[0]}/check.sh" "${words[@]:1}" &>"$log" </dev/null; } 2>&1) ||
		grep -q '^not ok' "$log" || echo "not ok - $2 did not finish" >>"$log"
	ran=$(grep -E '^(not )?ok( |$)' "$log" | grep -vic '# SKIP') ||
		echo "not ok - $2 ran no test" >>"$log"

	if grep -q '^not ok' "$log"; then
		printf '%s\nFAIL %s: see %s\n' "$(grep -v '^ok' "$log" | tail -n 60)" "$2" "$log"
	else
		printf 'pass %s (%s in %s)\n' "$2" "$ran" "$took"
	fi
}

# run_jobs TARGET: the logs go to $BUILD/TARGET.
run_jobs() {
	local logs=$BUILD/$1 list passed failed skipped

	list=$(jobs_of "$1")
	rm -rf "$logs"
	mkdir -p "$logs"
	export -f run_job
	exec {NOTICE_FD}>&2
	export NOTICE_FD
	say "Running $(wc -l <<<"$list") jobs; the logs are in $logs"
	xargs -d '\n' -n 1 -P "$JOBS" bash -c 'run_job "$@"' run_job "$logs" <<<"$list"

	read -r passed failed skipped < <(awk '
		/^not ok/ { failed++ }
		/^ok/ { if (toupper($0) ~ /# SKIP/) skipped++; else passed++ }
		END { print passed + 0, failed + 0, skipped + 0 }' "$logs"/*.log)
	((skipped == 0)) || echo "Skipped $skipped; the logs give each one's reason."
	echo "$passed passed, $failed failed"
	((failed == 0)) || die "each FAIL above names its log; a check also runs alone," \
		"as tools/testing/NAME/check.sh ARGUMENTS"
}
