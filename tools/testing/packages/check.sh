#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# `make deb`, and what lintian says of the packages by Debian's rules and by Ubuntu's.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"

need lintian build-essential debhelper dh-dkms device-tree-compiler
export AUXLCD_BUILD=$scratch

ok "an unknown architecture is named" refuses 'set DEB_ARCH' \
	env DEB_ARCH=arm65 make -s -C "$TOP" deb
ok "make deb builds the packages" make -s -C "$TOP" deb
# Not the .changes file: it is for an upload, and names a distribution that only Debian has.
for profile in debian ubuntu; do
	ok "lintian passes them as $profile's" lintian --allow-root --profile "$profile" \
		--fail-on error,warning "$scratch"/deb/*.deb
done
