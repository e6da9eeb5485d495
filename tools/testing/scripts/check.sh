#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The scripts that build and run the tests: which kernel they choose from a made-up
# package index, that they say why they fail, and which jobs they run.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/vm/choose.sh
. "$TOP/tools/vm/choose.sh"
# shellcheck source=tools/testing/lib/jobs.sh
. "$LIB/jobs.sh"

# stanza NAME VERSION [DEPENDS]
stanza() {
	printf 'Package: linux-%s\nVersion: %s\n%sSection: kernel\n\n' "$1" "$2" \
		"${3:+Depends: $3$'\n'}"
}

# kernel ABI PART...: those parts of a kernel, as Debian names them.
kernel() {
	local abi=$1 release=$1-${flavour:-arm64} part

	for part in "${@:2}"; do
		case $part in
		all) kernel "$abi" headers common kbuild image ;;
		headers) stanza "headers-$release" "$abi" \
			"linux-headers-$abi-common (= $abi), linux-kbuild-$abi, gcc-12" ;;
		common) stanza "headers-$abi-common" "$abi" ;;
		stale-common) stanza "headers-$abi-common" "$abi~old" ;;
		kbuild) stanza "kbuild-$abi" "$abi" ;;
		unsigned) stanza "image-$release-unsigned" "$abi" ;;
		hollow) stanza "image-$release" "$abi" "linux-binary-$release (= $abi)" ;;
		*) stanza "$part-$release" "$abi" ;;
		esac
	done
}

# chosen SERIES [HOST-INDEX]: the image that is chosen from the file "index".
chosen() {
	choose_from "$1" arm64 "${2:-./index}" index | cut -d ' ' -f 5-
}

# Each line: what it shows; the series; the image that must be chosen; and a kernel that
# the index has, beside a whole 6.12.9 and 6.1.0-9.
choices() {
	local what series image newer

	while IFS='|' read -r what series image newer; do
		{
			stanza headers-6.12-arm64 1 linux-headers-6.12.8-arm64
			# shellcheck disable=SC2086 # a list
			kernel $newer
			kernel 6.12.9 all
			kernel 6.1.0-9 all
			flavour=cloud-arm64 kernel 6.12.99 all
		} >index
		ok "choice: $what" prints "$image" chosen "$series"
	done <<'END'
versions are numbers|6.12|linux-image-6.12.10-arm64|6.12.10 all
so are ABIs|6.1|linux-image-6.1.0-10-arm64|6.1.0-10 all
6.12 is not of 6.1|6.1|linux-image-6.1.0-9-arm64|6.12.10 all
newest is of any series|newest|linux-image-6.13.1-arm64|6.13.1 all
not signed yet|6.12|linux-image-6.12.10-arm64-unsigned|6.12.10 headers common kbuild unsigned
signed is preferred|6.12|linux-image-6.12.10-arm64|6.12.10 unsigned all
no image|6.12|linux-image-6.12.9-arm64|6.12.10 headers common kbuild
no headers|6.12|linux-image-6.12.9-arm64|6.12.10 common kbuild image
no common headers|6.12|linux-image-6.12.9-arm64|6.12.10 headers kbuild image
another upload's common headers|6.12|linux-image-6.12.9-arm64|6.12.10 headers stale-common kbuild image
no kbuild|6.12|linux-image-6.12.9-arm64|6.12.10 headers common image
7.0's two packages|newest|linux-binary-7.0.1-arm64 linux-modules-7.0.1-arm64|7.0.1 headers common kbuild hollow binary modules
7.0 not signed yet|newest|linux-binary-unsigned-7.0.1-arm64 linux-modules-7.0.1-arm64|7.0.1 headers common kbuild binary-unsigned modules
7.0 without its modules|newest|linux-image-6.12.9-arm64|7.0.1 headers common kbuild hollow binary
END

	{ kernel 6.12.9 all && kernel 6.12.10 all; } >index
	kernel 6.12.9 kbuild >host
	ok "choice: this machine's kbuild is not built yet" prints linux-image-6.12.9-arm64 \
		chosen 6.12 host
	ok "choice: it names every part" prints "6.12.9-arm64 linux-headers-6.12.9-arm64 $(
		)linux-headers-6.12.9-common linux-kbuild-6.12.9 linux-image-6.12.9-arm64" \
		choose_from 6.12 arm64 host index
	ok "choice: none is whole" refuses 'between two kernels: try again' chosen 6.1
}

# script BODY: run it, as line 2 of a script that uses host.sh.
script() {
	printf '. %q\n%s\n' "$LIB/host.sh" "$1" >sample.sh
	AUXLCD_CACHE=$PWD/cache bash sample.sh
}

# explains TEXT BODY: it fails with one error, which has TEXT.
explains() {
	refuses "$1" script "$2" && prints 1 grep -c '^error: ' <(script "$2" 2>&1)
}

# Each line: what fails; a part of the message; and the script.
errors() {
	local what part body

	while IFS='|' read -r what part body; do
		ok "a cause is named for $what" explains "$part" "$body"
	done <<'END'
a command|sample.sh, line 2: 'grep -q a /dev/null' failed with status 1|grep -q a /dev/null
it, with what to do|bash -x sample.sh|false
a pipeline|line 2: a pipeline failed with the statuses 1 0|false | cat
a substitution|line 2: 'x=$(false)' failed|x=$(false)
a function|line 2: '(( 0 ))' failed|f() { (( 0 )); true; }; f
a step that is done once|'test -e nothing' failed|f() { test -e nothing; }; once "$CACHE/a" f
a subshell that dies|its own words|x=$(die its own words)
a pipeline that dies|its own words|die its own words | grep -q a
a logged command|false failed; all of its output is in|logged log false
failed tests|2 of the tests failed|ok a false; ok b false; ok c true
a test that dies|its own words|ok a die its own words
a cache that cannot be made|set AUXLCD_CACHE|touch file; once file/a/b true
a system without apt|run it on Debian|(PATH=/nowhere need make)
an unknown kernel|choose debug, 6.1|"$TOP/tools/vm/kernel.sh" 5.4
a missing file for the guest|cannot read 'none'|"$TOP/tools/vm/run.sh" -f none:/a /dev/null
an unknown selftest|choose from|"$TOP/tools/testing/selftests/check.sh" debug none
END
	ok "a step that failed is not taken as done" test ! -e cache/a/.done
	# shellcheck disable=SC2016 # for the sample to expand
	ok "what is no failure is not reported" prints 0 script \
		'echo "$(grep -c a /dev/null)"; cat <(false); if x=$(false; true); then :; fi; set +e; false; true'
}

# The checks that jobs.txt does not name, and the names in it that are no check
unlisted_checks() {
	comm -3 <(cd "$CHECKS" && dirname -- */check.sh | sort) \
		<({ jobs_of test && jobs_of test-kernels; } | cut -d ' ' -f 1 | sort -u)
}

job_lists() {
	ok "jobs: the list names every check, and nothing else" prints '' unlisted_checks

	local CHECKS=checks
	mkdir -p checks/job
	printf '%s\n' '# test 5 no' 'test 9 short a  b' 'test 100 long' 'check 20 quick' \
		'test-kernels 1 long k' >checks/jobs.txt
	ok "jobs: make test includes make check, and the longest is first" \
		prints $'long\nquick\nshort a b' jobs_of test
	ok "jobs: each target has its own" prints 'long k' jobs_of test-kernels
}

# verdict_on BODY: the first word of the verdict on a job whose script is BODY.
verdict_on() {
	printf '#!/bin/sh\n%s\n' "$1" >checks/job/check.sh
	chmod +x checks/job/check.sh
	CHECKS=checks run_job . job | tail -n 1 | cut -d ' ' -f 1
}

# Each line: what it shows; the first words of the TAP line; and the test's condition.
assertions() {
	local what verdict condition

	while IFS='|' read -r what verdict condition; do
		ok "assertions: $what" same "$(mkdir -p inner && scratch=inner &&
			eval "ok a $condition" | sed -n 1p)" "$verdict - a"
	done <<'END'
prints takes the whole output|ok|prints a echo a
prints sees a last line that has no newline|not ok|prints '' printf a
prints sees a warning|not ok|prints '' sh -c 'echo a >&2'
prints sees a failure|not ok|prints '' false
refuses wants a failure|not ok|refuses a echo a
fails wants the exact status|not ok|fails 1 a sh -c 'echo a >&2; exit 2'
lacks wants some text|not ok|lacks '' a
END
}

job_verdicts() {
	local what verdict body

	while IFS='|' read -r what verdict body; do
		ok "jobs: $what" prints "$verdict" verdict_on "$body"
	done <<'END'
one test is enough to pass|pass|echo 'ok 1 a # SKIP why'; echo 'ok 2 b'
to skip everything is a failure|FAIL|echo 'ok 1 a # SKIP why'; echo 'ok 2 b # skip'
so is to print no result|FAIL|echo okay
so is to break off|FAIL|echo 'ok - a'; exit 1
so is a failed test, whatever the status|FAIL|echo 'ok - a'; echo 'not ok - b'
END
}

choices
errors
assertions
job_lists
job_verdicts
