#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The manual builds without a warning, what it names exists, and its lists agree with the driver.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

docs_broken_links() {
	local target

	grep -oP '\]\(\K[^)#]+' README.md | while read -r target; do
		[[ -e $target ]] || echo "README.md links to $target, which does not exist"
	done
}

# A page that is named by its file is not a link, and Sphinx cannot check it.
docs_unlinked_pages() {
	grep -nE '(^|[ (])[a-z0-9/-]+\.rst\b' "${pages[@]}" || true
}

# Each line for config.txt names one of our overlays, and only parameters that it has.
docs_unknown_parameters() {
	local place line overlay parameter

	make -s overlays "OVERLAY_DIR=$scratch" || return
	grep -noP '(?<=dtoverlay=)auxlcd-[\w,=-]+' README.md "${pages[@]}" |
		sed 's/:\(auxlcd-\)/ \1/' | while read -r place line; do
		overlay=$scratch/${line%%,*}.dtbo
		[[ -e $overlay ]] || { echo "$place: there is no such overlay" && continue; }
		for parameter in ${line//,/ }; do
			[[ $parameter != auxlcd-* ]] || continue
			fdtget "$overlay" /__overrides__ "${parameter%%=*}" &>/dev/null ||
				echo "$place: the overlay has no parameter $parameter"
		done
	done
}

# docs_verify_unit SECTION BLOCK. Its programs are not installed here; the check recipes/ runs them.
docs_verify_unit() {
	tools/testing/lib/extract.py commands Documentation/recipes.rst "$@" |
		sed -E -e '/^(sudo |EOF$)/d' -e 's|^(Exec\w+=)\S+|\1/bin/true|' \
			>"$scratch/recipe.service" || return
	systemd-analyze verify --recursive-errors=no "$scratch/recipe.service"
}

need make python3 device-tree-compiler systemd
cd "$TOP"
pages=(Documentation/*.rst Documentation/modules/*.rst)
ok "Sphinx builds the manual without a warning" make -s htmldocs "HTML_DIR=$BUILD/html"
ok "the README's links lead somewhere" prints '' docs_broken_links
ok "pages refer to each other by links" prints '' docs_unlinked_pages
ok "the overlays and parameters in the pages exist" prints '' docs_unknown_parameters
counted "$HERE/names.py"
ok "the font can be drawn" tools/font/picture.py "$scratch/font.png"
# A PNG's first 24 bytes end with its width and height.
ok "the manual's picture of the font has today's size" \
	cmp -n 24 "$scratch/font.png" Documentation/images/font.png
ok "systemd accepts the address's unit" \
	prints '' docs_verify_unit 'Show the IP address at boot' 2
ok "systemd accepts the clock's unit" \
	prints '' docs_verify_unit 'Run a program as a service' 1
