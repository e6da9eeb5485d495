# SPDX-License-Identifier: GPL-2.0
#
# awk -f recipes.awk PAGE: write each block of code that has a name to NAME.sh, and
# the picture of the display that follows it, without its frame, to NAME.glass.

/^[^ ]/ { file = "" }

/^   :name: / {
	name = $2
	file = name ".sh"
	next
}

/^   :class: glass/ {
	file = name ".glass"
	next
}

file ~ /\.sh$/ { print substr($0, 4) >file }

file ~ /\.glass$/ && sub(/^   │/, "") && sub(/│$/, "") { print >file }
