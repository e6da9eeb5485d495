// SPDX-License-Identifier: GPL-2.0
/* The table of boot loaders, and the choice of the one that boots this board. */

#include "boot/boot.h"

/*
 * The first of these that finds its files is taken to boot the board. The BeagleBone's U-Boot
 * reads uEnv.txt first, and any U-Boot looks for extlinux.conf before a boot script.
 */
static const struct boot_loader *const loaders[] = {
	&boot_pi, &boot_beaglebone, &boot_u_boot_menu, &boot_extlinux, &boot_armbian,
};

bool boot_plan(struct boot_plan *plan, const struct boot_overlay *overlay)
{
	for (size_t i = 0; i < ARRAY_SIZE(loaders); i++) {
		const char *path = loaders[i]->find();
		int blob = plan->blob_count;

		if (!path)
			continue;
		loaders[i]->plan(plan, path, overlay);
		for (; blob < plan->blob_count; blob++) {
			plan->blobs[blob].file = overlay->file;
			plan->blobs[blob].source = overlay->source;
		}
		return true;
	}
	return false;
}
