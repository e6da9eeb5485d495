// SPDX-License-Identifier: GPL-2.0
/* The boot scripts of Armbian and DietPi, which load the overlays in user_overlays. */

#include <string.h>

#include "boot/boot.h"

#define ARMBIAN_ENV	"/boot/armbianEnv.txt"
#define DIETPI_ENV	"/boot/dietpiEnv.txt"

/* The script that U-Boot runs, or else its source, or NULL. @text gets its commands. */
static const char *armbian_script(const char **text)
{
	static const char *const paths[] = { "/boot/boot.scr", "/boot/boot.ini", "/boot/boot.cmd" };

	*text = "";
	for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
		size_t size;
		char *data = boot_file_load(paths[i], &size);
		bool comment = false, at_start = true;

		/*
		 * boot.scr has a binary header. Replace its NULs, and all comments, with
		 * newlines.
		 */
		for (char *c = data; c < data + size; c++) {
			bool ends = *c == '\n' || !*c;

			comment = !ends && (comment || (at_start && *c == '#'));
			at_start = ends || *c == ' ' || *c == '\t';
			if (ends || comment)
				*c = '\n';
		}
		if (size) {
			*text = data;
			return paths[i];
		}
	}
	return NULL;
}

/* U-Boot's "env import" would take a CR for part of the value, so our lines end with LF. */
static void armbian_edit(struct boot_plan *plan, const char *path, const char *name)
{
	const char *text = boot_plan_text(plan, path), *line;
	const char *at = boot_line_last(text, "user_overlays=");
	char *list = boot_line_value(text, "user_overlays=");
	const char *comment = format("%s", strchrnul(list, '#'));

	*strchrnul(list, '#') = '\0';
	list = trim(list);
	if (find_word(list, name))
		return;
	line = format("user_overlays=%s%s%s\n", boot_list_add(list, name), *comment ? " " : "",
		      comment);
	boot_plan_edit(plan, path, at ? "change the line user_overlays to" : "add this", line,
		       boot_text_put(text, at, line, "\n"));
}

/* DietPi's boot script is derived from Armbian's, and a converted system may have both files. */
static const char *armbian_find(void)
{
	const char *commands;

	if (!boot_file_exists(DIETPI_ENV))
		return boot_file_exists(ARMBIAN_ENV) ? ARMBIAN_ENV : NULL;
	armbian_script(&commands);
	if (boot_file_exists(ARMBIAN_ENV) && strstr(commands, file_name(ARMBIAN_ENV)))
		return ARMBIAN_ENV;
	return DIETPI_ENV;
}

static void armbian_plan(struct boot_plan *plan, const char *path,
			 const struct boot_overlay *overlay)
{
	const char *commands, *script = armbian_script(&commands), *name = overlay->name;

	if (script && !strstr(commands, "${user_overlays}") && !strstr(commands, "$user_overlays"))
		boot_file_refuse(format("%s never reads user_overlays, so it would not apply %s",
					script, "the overlay; add that step to it by hand"));

	plan->system = strcmp(path, DIETPI_ENV) ? "Armbian's boot script" : "DietPi's boot script";
	plan->recovery = format("take %s off the line user_overlays of %s", name, path);
	boot_plan_blob(plan, "/boot/overlay-user/", name);
	armbian_edit(plan, path, name);
}

const struct boot_loader boot_armbian = { .find = armbian_find, .plan = armbian_plan };
