// SPDX-License-Identifier: GPL-2.0
/* The BeagleBone's U-Boot, which loads the overlays that uEnv.txt names. */

#include <string.h>

#include "boot/boot.h"

/* The variable that names the overlay already, or else a free one, or NULL */
static const char *cape_slot(const char *text, const char *file)
{
	const char *free = NULL;

	for (int slot = 0; slot <= 8; slot++) {
		const char *variable = slot < 8 ? format("uboot_overlay_addr%d=", slot) :
						  "dtb_overlay=";
		const char *value = boot_line_value(text, variable);

		if (!strcmp(file_name(value), file))
			return variable;
		/* Slots 0 to 3 would replace a cape's own overlay. */
		if (slot > 3 && !*value)
			free = free ?: variable;
	}
	return free;
}

static const char *beaglebone_find(void)
{
	const char *path = "/boot/uEnv.txt";

	return *boot_line_value(boot_file_read(path), "uname_r=") ? path : NULL;
}

static void beaglebone_plan(struct boot_plan *plan, const char *path,
			    const struct boot_overlay *overlay)
{
	const char *text = boot_plan_text(plan, path), *name = overlay->name, *lines = "";
	const char *slot = cape_slot(text, format("%s.dtbo", name));
	const char *user = boot_user_of_labels(name);

	if (user && slot && !*boot_line_value(text, slot) &&
	    *boot_line_value(text, cape_slot(text, format("%s.dtbo", user)) ?: slot))
		boot_file_refuse(format("%s must come after a new overlay; %s %s", user,
					"first delete its line from", path));
	plan->system = "the BeagleBone's U-Boot";
	plan->recovery = format("delete the line that names %s from %s", name, path);
	boot_plan_blob(plan, "/lib/firmware/", name);

	if (strcmp(boot_line_value(text, "enable_uboot_overlays="), "1"))
		lines = "enable_uboot_overlays=1\n";
	if (!slot)
		boot_file_refuse("uEnv.txt has no room: free one of uboot_overlay_addr4 to 7");
	else if (!*boot_line_value(text, slot))
		lines = format("%s%s/lib/firmware/%s.dtbo\n", lines, slot, name);
	if (*lines)
		boot_plan_edit(plan, path, "add this at the end", lines,
			       boot_text_put(text, NULL, lines, "\n"));
}

const struct boot_loader boot_beaglebone = { .find = beaglebone_find, .plan = beaglebone_plan };
