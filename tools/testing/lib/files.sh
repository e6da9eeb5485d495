# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The project's own files, found without git, which an unpacked release lacks.

# sources FIND-TESTS...: the files that match, as paths from the top of the tree.
sources() (
	cd "$TOP" || exit
	find . \( -name .git -o -name build -o -path './debian/*/*' \) -prune -o -type f \
		! -name '*.mod.c' \( "$@" \) -print | sort
)

# Every shell script, by its name or by what its first lines say.
shell_scripts() (
	cd "$TOP" || exit
	sources -size +0 ! -name '*.[cho]' ! -name '*.png' | xargs -d '\n' awk '
		FILENAME ~ /\.sh$/ || /^# shellcheck shell=/ ||
		(FNR == 1 && /^#!.*[\/ ](ba|da|a)?sh( |$)/) { print FILENAME; nextfile }
		FNR == 5 { nextfile }'
)
