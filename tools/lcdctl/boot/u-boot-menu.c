// SPDX-License-Identifier: GPL-2.0
/* An extlinux.conf that Debian's u-boot-update rewrites for each new kernel. */

#include <string.h>
#include <sys/stat.h>

#include "boot/boot.h"

#define MENU_LIST	"U_BOOT_FDT_OVERLAYS"

/*
 * The last value that u-boot-update's configuration files give to a variable, or "".
 * u-boot-update reads these files as shell scripts, in this order.
 */
static const char *menu_setting(const char *variable)
{
	static const char *const patterns[] = {
		"/etc/default/u-boot", "/usr/share/u-boot-menu/conf.d/*.conf",
		"/etc/u-boot-menu/conf.d/*.conf",
	};
	const char *start = format("%s=", variable), *value = "", *ends = " \t\r\n;";

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		for (char **path = matches(board_file(patterns[i])); *path; path++)
			for (const char *line = boot_file_read(*path + strlen(board_root)); *line;
			     line = boot_line_next(line))
				value = boot_line_after(boot_line_after(line, "export ") ?: line,
							start) ?: value;
	if (*value == '"' || *value == '\'')
		ends = format("%c", *value++);
	return format("%.*s", (int)strcspn(value, ends), value);
}

static bool boot_is_partition(void)
{
	struct stat root, boot;

	return !stat(board_file("/"), &root) && !stat(board_file("/boot"), &boot) &&
	       root.st_dev != boot.st_dev;
}

static const char *u_boot_menu_find(void)
{
	const char *path = boot_extlinux.find();
	const char *updates = path ? menu_setting("U_BOOT_UPDATE") : "";

	/* With any other value of U_BOOT_UPDATE, u-boot-update leaves the file to the user. */
	if (!path || (*updates && strcmp(updates, "true")))
		return NULL;
	return strstr(boot_file_read(path), "u-boot-update") ? path : NULL;
}

/*
 * u-boot-update lists the overlays of one folder in extlinux.conf: all of them, unless
 * MENU_LIST names some. The folder's path is as U-Boot sees it, so it is relative to /boot if
 * /boot is a partition.
 */
static void u_boot_menu_plan(struct boot_plan *plan, const char *path,
			     const struct boot_overlay *overlay)
{
	const char *folder = menu_setting("U_BOOT_FDT_OVERLAYS_DIR"), *line;
	const char *entries = menu_setting("U_BOOT_ALTERNATIVES"), *name = overlay->name;

	plan->system = "a U-Boot menu, which u-boot-update rewrites";
	plan->program = "u-boot-update";
	plan->recovery = !*entries || strstr(entries, "recovery") ?
			 "start the menu's rescue entry, which has no overlays" :
			 format("take it off the lines fdtoverlays of %s", file_name(path));

	if (strpbrk(folder, "$` \t\n"))
		boot_file_refuse(format("U_BOOT_FDT_OVERLAYS_DIR=%s is not a plain path", folder));
	folder = *folder ? folder + (*folder == '/') : "boot/dtbo";
	folder = format("%s/%s", boot_is_partition() ? "/boot" : "", folder);
	boot_plan_blob(plan, format("%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/"),
		       name);

	/* Newer versions prefer a folder with the kernel's version after that name. */
	for (char **own = matches(board_file(format("%s[0-9]*/", folder))); *own; own++)
		boot_plan_blob(plan, *own + strlen(board_root), name);

	if (!*menu_setting(MENU_LIST))
		return;
	line = format(MENU_LIST "=\"${" MENU_LIST ":+$" MENU_LIST " %s.dtbo}\"\n", name);
	boot_plan_edit(plan, format("/etc/u-boot-menu/conf.d/zz-%s.conf", name), "put this line",
		       line, line);
}

const struct boot_loader boot_u_boot_menu = { .find = u_boot_menu_find, .plan = u_boot_menu_plan };
