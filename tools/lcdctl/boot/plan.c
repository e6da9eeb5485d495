// SPDX-License-Identifier: GPL-2.0
/* Recognises how the board boots, and works out what its files need. It changes nothing. */

#include <limits.h>
#include <string.h>
#include <sys/stat.h>

#include "boot/boot.h"

#define MAX_INCLUDES	64
#define MENU_LIST	"U_BOOT_FDT_OVERLAYS"
#define RASPI_CUSTOM	"/etc/default/raspi-firmware-custom"
/* overlays/copy-overlays restores a Pi's overlays from here after a new kernel. */
#define PI_SPARES	"/var/lib/auxlcd/overlays/"

/* The overlay that needs the labels in @name, or NULL if @name has none */
static const char *plan_user_of_labels(const char *name)
{
	if (!starts_with(name, LABELS_PREFIX))
		return NULL;
	return format(OVERLAY_PREFIX "%s", name + strlen(LABELS_PREFIX));
}

const char *boot_list_add(const char *list, const char *name)
{
	const char *user = plan_user_of_labels(name);
	const char *at = user ? boot_find_word(list, user) : NULL;

	if (at)
		return format("%.*s%s %s", (int)(at - list), list, name, at);
	return format("%s%s%s", list, *list ? " " : "", name);
}

const char *boot_plan_text(const struct boot_plan *plan, const char *path)
{
	for (int i = plan->edit_count - 1; i >= 0; i--)
		if (!strcmp(plan->edits[i].path, path))
			return plan->edits[i].text;
	return boot_file_read(path);
}

bool boot_plan_keeps(const struct boot_plan *plan, const char *name)
{
	/* u-boot-update applies all the overlays in a folder. */
	if (plan->program)
		return boot_file_exists(format("%s/%s.dtbo", folder_of(plan->blobs->path), name));

	for (int i = 0; i < plan->edit_count; i++)
		for (const char *at = plan->edits[i].text; (at = strstr(at, name)); at++)
			if (strchr(" \t\r\n.", at[strlen(name)]))
				return true;
	return plan->blob_count && !plan->edit_count;
}

void boot_plan_edit(struct boot_plan *plan, const char *path, const char *how, const char *lines,
		    const char *text)
{
	assert(plan->edit_count < MAX_EDITS);
	plan->edits[plan->edit_count++] = (struct boot_edit){ path, how, lines, text };
}

void boot_plan_blob(struct boot_plan *plan, const char *prefix, const char *name)
{
	const char *path = format("%s%s.dtbo", prefix, name);

	if (strlen(path) >= PATH_MAX)
		boot_file_refuse("The boot files name a place for overlays whose path is too long");
	if (strstr(path, "/../"))
		boot_file_refuse(format("The boot files lead out of their folder, to %s", path));
	for (int i = 0; i < plan->blob_count; i++)
		if (!strcmp(plan->blobs[i].path, path))
			return;
	if (plan->blob_count < MAX_PLACES)
		plan->blobs[plan->blob_count++].path = path;
	else
		boot_file_refuse(format("The boot files name over %d places for overlays",
					MAX_PLACES));
}

/* Replaces the line @at, or adds to the end if that is NULL. */
static const char *plan_put(const char *text, const char *at, const char *lines,
			    const char *newline)
{
	at = at ?: text + strlen(text);
	return boot_text_splice(text, at, boot_line_next(at), lines, newline);
}

/* Where the partition is on /boot/firmware, /boot/config.txt only says that it moved. */
static const char *plan_pi_partition(void)
{
	const char *folder = boot_file_exists("/boot/firmware") ? "/boot/firmware" : "/boot";

	if (tree_present() && !tree_is_pi())
		return NULL;
	return boot_file_exists(format("%s/config.txt", folder)) ? folder : NULL;
}

/* What config.txt, with the files that it includes, says of the place for overlays */
struct pi_settings {
	const char *partition;
	const char *overlay_prefix;
	const char *os_prefixes[MAX_PLACES];
	int os_prefix_count;
	int includes;
	size_t size;
};

static void plan_pi_os_prefix(struct pi_settings *settings, const char *prefix)
{
	for (int i = 0; i < settings->os_prefix_count; i++)
		if (!strcmp(settings->os_prefixes[i], prefix))
			return;
	if (settings->os_prefix_count < MAX_PLACES)
		settings->os_prefixes[settings->os_prefix_count++] = prefix;
	else
		boot_file_refuse(format("config.txt has over %d values of os_prefix", MAX_PLACES));
}

/* The limits are for all the files together, so a file that includes itself meets one. */
static void plan_pi_settings(struct pi_settings *settings, const char *name)
{
	const char *path = format("%s/%s", settings->partition, name);
	const char *text = boot_file_read(path), *rest;

	settings->size += strlen(text);
	if (settings->size > MAX_BOARD_FILE || settings->includes++ > MAX_INCLUDES)
		boot_file_refuse(format("%s includes itself, or config.txt includes %s", path,
					"over 64 files or 1 MiB"));
	if (starts_with(text, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);

	for (const char *line = text; *line && !boot_file_problem(); line = boot_line_next(line)) {
		rest = boot_line_after(line, "include ") ?: boot_line_after(line, "include\t");
		if (rest && *boot_line_copy(rest))
			plan_pi_settings(settings, boot_line_copy(rest));
		rest = boot_line_after(line, "overlay_prefix=");
		if (rest)
			settings->overlay_prefix = rest;
		rest = boot_line_after(line, "os_prefix=");
		if (rest)
			plan_pi_os_prefix(settings, boot_line_copy(rest));
		if (boot_line_after(line, "upstream_kernel=1"))
			plan_pi_os_prefix(settings, "upstream/");
	}
}

/*
 * The firmware loads ${os_prefix}${overlay_prefix}NAME.dtbo, but heeds os_prefix only where
 * it then finds a README. Each os_prefix counts here, whatever its condition: Ubuntu boots
 * from current/, but tries new/ after an upgrade and then makes that the current one.
 */
static void plan_pi_blobs(struct boot_plan *plan, const char *partition, const char *name)
{
	struct pi_settings settings = { .partition = partition, .overlay_prefix = "overlays/" };
	int before = plan->blob_count;
	const char *shared;

	plan_pi_settings(&settings, "config.txt");
	shared = boot_line_copy(settings.overlay_prefix);
	for (int i = 0; i < settings.os_prefix_count; i++) {
		const char *prefix = format("%s/%s%s", partition, settings.os_prefixes[i], shared);

		if (boot_file_exists(format("%sREADME", prefix)))
			boot_plan_blob(plan, prefix, name);
	}
	if (plan->blob_count == before || boot_file_exists(format("%s/%s", partition, shared)))
		boot_plan_blob(plan, format("%s/%s", partition, shared), name);
}

const char *boot_pi_overlay(const char *name)
{
	const char *partition = plan_pi_partition();
	struct boot_plan plan = {};

	if (!partition)
		return NULL;
	plan_pi_blobs(&plan, partition, name);
	return boot_file_exists(plan.blobs[0].path) ? plan.blobs[0].path : NULL;
}

/* The lines stand between two comments, by which a later run for that display finds them. */
static void plan_pi_edit(struct boot_plan *plan, const char *path, const char *name,
			 const char *lines)
{
	const char *text = boot_plan_text(plan, path), *newline = boot_text_newline(text);
	const char *begins = format("# %s begins", name), *ends = format("# %s ends", name);
	const char *start = boot_line_last(text, begins), *last = start, *block;
	const char *user = plan_user_of_labels(name);
	const char *next = user ? boot_line_last(text, format("# %s begins", user)) : NULL;

	while (last && *last && !boot_line_after(last, ends))
		last = boot_line_next(last);

	/* The end of the file may be under a condition, such as [cm4]. */
	lines = format("[all]\n%s", lines);
	block = format("%s\n%s%s\n", begins, lines, ends);
	if (!start && next)
		boot_plan_edit(plan, path, format("add this before the lines marked %s", user),
			       lines, boot_text_splice(text, next, next, block, newline));
	else if (!start)
		boot_plan_edit(plan, path, "add this at the end", lines,
			       plan_put(text, NULL, block, newline));
	else if (*last)
		boot_plan_edit(plan, path, format("put this in place of the lines marked %s", name),
			       lines, boot_text_splice(text, start, boot_line_next(last), block,
						       newline));
	else
		boot_file_refuse(format("%s has '%s' but not '%s'", path, begins, ends));
}

static bool plan_pi(struct boot_plan *plan, const char *name, const char *lines)
{
	const char *partition = plan_pi_partition(), *config;

	if (!partition)
		return false;
	config = format("%s/config.txt", partition);
	plan->system = "the Raspberry Pi's firmware";
	plan->way_back = format("delete the lines that are marked %s from %s", name, config);

	if (lines) {
		/* No file is placed, but a config.txt whose includes never end is still refused. */
		plan_pi_settings(&(struct pi_settings){ .partition = partition }, "config.txt");
	} else {
		lines = format("dtoverlay=%s\n", name);
		plan_pi_blobs(plan, partition, name);
		boot_plan_blob(plan, PI_SPARES, name);
		/* Ubuntu fills the partition afresh for each kernel, from this folder too. */
		if (boot_file_exists("/etc/flash-kernel/dtbs"))
			boot_plan_blob(plan, "/etc/flash-kernel/dtbs/overlays/", name);
	}

	/*
	 * Debian writes config.txt afresh for each kernel, ending it with this file, and says
	 * so at its top. Raspberry Pi OS has a package of the same name that does not.
	 */
	if (strstr(boot_file_read(config), RASPI_CUSTOM)) {
		plan->system = "the Raspberry Pi's firmware, whose config.txt Debian rewrites";
		plan->way_back = format("%s and " RASPI_CUSTOM, plan->way_back);
		plan_pi_edit(plan, RASPI_CUSTOM, name, lines);
	}
	plan_pi_edit(plan, config, name, lines);
	return true;
}

/* The script that U-Boot runs, or else its source, or NULL. @text gets its commands. */
static const char *plan_boot_script(const char **text)
{
	static const char *const paths[] = { "/boot/boot.scr", "/boot/boot.ini", "/boot/boot.cmd" };

	*text = "";
	for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
		size_t size;
		char *data = boot_file_load(paths[i], &size);
		bool comment = false, at_start = true;

		/* boot.scr has a binary header. Its NULs end lines here, and comments go. */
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
static void plan_user_overlays(struct boot_plan *plan, const char *path, const char *name)
{
	const char *text = boot_plan_text(plan, path), *line;
	const char *at = boot_line_last(text, "user_overlays=");
	char *list = boot_line_value(text, "user_overlays=");
	const char *comment = format("%s", strchrnul(list, '#'));

	*strchrnul(list, '#') = '\0';
	list = trim(list);
	if (boot_find_word(list, name))
		return;
	line = format("user_overlays=%s%s%s\n", boot_list_add(list, name), *comment ? " " : "",
		      comment);
	boot_plan_edit(plan, path, at ? "change the line user_overlays to" : "add this", line,
		       plan_put(text, at, line, "\n"));
}

/* DietPi's boot script is derived from Armbian's, and a converted system may have both files. */
static bool plan_armbian(struct boot_plan *plan, const char *name)
{
	const char *armbian = "/boot/armbianEnv.txt", *dietpi = "/boot/dietpiEnv.txt";
	const char *commands, *script, *path = armbian;

	if (!boot_file_exists(armbian) && !boot_file_exists(dietpi))
		return false;
	script = plan_boot_script(&commands);
	if (boot_file_exists(dietpi) &&
	    (!boot_file_exists(armbian) || !strstr(commands, file_name(armbian))))
		path = dietpi;
	if (script && !strstr(commands, "${user_overlays}") && !strstr(commands, "$user_overlays"))
		boot_file_refuse(format("%s never reads user_overlays, so it would not apply %s",
					script, "the overlay; add that step to it by hand"));

	plan->system = path == dietpi ? "DietPi's boot script" : "Armbian's boot script";
	plan->way_back = format("take %s off the line user_overlays of %s", name, path);
	boot_plan_blob(plan, "/boot/overlay-user/", name);
	plan_user_overlays(plan, path, name);
	return true;
}

/* The variable that names the overlay already, or else a free one, or NULL */
static const char *plan_cape_slot(const char *text, const char *file)
{
	const char *free = NULL;

	for (int slot = 0; slot <= 8; slot++) {
		const char *variable = slot < 8 ? format("uboot_overlay_addr%d=", slot) :
						  "dtb_overlay=";
		const char *value = boot_line_value(text, variable);

		if (!strcmp(file_name(value), file))
			return variable;
		/* Those up to 3 would take the place of a cape's own overlay. */
		if (slot > 3 && !*value)
			free = free ?: variable;
	}
	return free;
}

static bool plan_beaglebone(struct boot_plan *plan, const char *name)
{
	const char *path = "/boot/uEnv.txt", *text = boot_plan_text(plan, path), *lines = "";
	const char *slot = plan_cape_slot(text, format("%s.dtbo", name));
	const char *user = plan_user_of_labels(name);

	if (!*boot_line_value(text, "uname_r="))
		return false;
	if (user && slot && !*boot_line_value(text, slot) &&
	    *boot_line_value(text, plan_cape_slot(text, format("%s.dtbo", user)) ?: slot))
		boot_file_refuse(format("%s must come after a new overlay; first delete its line from %s",
					user, path));
	plan->system = "the BeagleBone's U-Boot";
	plan->way_back = format("delete the line that names %s from %s", name, path);
	boot_plan_blob(plan, "/lib/firmware/", name);

	if (strcmp(boot_line_value(text, "enable_uboot_overlays="), "1"))
		lines = "enable_uboot_overlays=1\n";
	if (!slot)
		boot_file_refuse("uEnv.txt has no room: free one of uboot_overlay_addr4 to 7");
	else if (!*boot_line_value(text, slot))
		lines = format("%s%s/lib/firmware/%s.dtbo\n", lines, slot, name);
	if (*lines)
		boot_plan_edit(plan, path, "add this at the end", lines,
			       plan_put(text, NULL, lines, "\n"));
	return true;
}

/*
 * The last value that the files of u-boot-update give a variable, or "". It reads them as
 * shell, one after the other.
 */
static const char *plan_menu_setting(const char *variable)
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

static bool plan_boot_is_partition(void)
{
	struct stat root, boot;

	return !stat(board_file("/"), &root) && !stat(board_file("/boot"), &boot) &&
	       root.st_dev != boot.st_dev;
}

/*
 * u-boot-menu writes extlinux.conf afresh for each kernel. It lists the overlays in one
 * folder, which it names as U-Boot sees it: all of them, unless a setting names some.
 */
static void plan_u_boot_menu(struct boot_plan *plan, const char *name)
{
	const char *folder = plan_menu_setting("U_BOOT_FDT_OVERLAYS_DIR"), *line;
	const char *entries = plan_menu_setting("U_BOOT_ALTERNATIVES");

	plan->system = "a U-Boot menu, which u-boot-update rewrites";
	plan->program = "u-boot-update";
	plan->way_back = !*entries || strstr(entries, "recovery") ?
			 "start the menu's rescue entry, which has no overlays" :
			 "take it off the lines fdtoverlays of extlinux.conf";

	if (strpbrk(folder, "$` \t\n"))
		boot_file_refuse(format("U_BOOT_FDT_OVERLAYS_DIR=%s is not a plain path", folder));
	folder = *folder ? folder + (*folder == '/') : "boot/dtbo";
	folder = format("%s/%s", plan_boot_is_partition() ? "/boot" : "", folder);
	boot_plan_blob(plan, format("%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/"),
		       name);

	/* Newer versions prefer a folder with the kernel's version after that name. */
	for (char **own = matches(board_file(format("%s[0-9]*/", folder))); *own; own++)
		boot_plan_blob(plan, *own + strlen(board_root), name);

	if (!*plan_menu_setting(MENU_LIST))
		return;
	line = format(MENU_LIST "=\"${" MENU_LIST ":+$" MENU_LIST " %s.dtbo}\"\n", name);
	boot_plan_edit(plan, format("/etc/u-boot-menu/conf.d/zz-%s.conf", name), "have this", line,
		       line);
}

static bool plan_extlinux(struct boot_plan *plan, const char *name)
{
	const char *path = "/boot/extlinux/extlinux.conf", *updates;

	if (!boot_file_exists(path))
		path = "/boot/firmware/extlinux/extlinux.conf";
	if (!boot_file_exists(path))
		return false;

	/* With any other value of U_BOOT_UPDATE, u-boot-update leaves the file to the user. */
	updates = plan_menu_setting("U_BOOT_UPDATE");
	if (strstr(boot_file_read(path), "u-boot-update") &&
	    (!*updates || !strcmp(updates, "true")))
		plan_u_boot_menu(plan, name);
	else
		boot_plan_extlinux(plan, path, name);
	return true;
}

/*
 * U-Boot looks for extlinux.conf before a boot script, so it comes before Armbian's file
 * here. The BeagleBone's own U-Boot reads uEnv.txt before either.
 */
bool boot_plan(struct boot_plan *plan, const char *name, const char *file, const char *source,
	       const char *lines)
{
	int first = plan->blob_count;
	bool known = plan_pi(plan, name, lines) || plan_beaglebone(plan, name) ||
		     plan_extlinux(plan, name) || plan_armbian(plan, name);

	for (int i = first; i < plan->blob_count; i++) {
		plan->blobs[i].file = file;
		plan->blobs[i].source = source;
	}
	return known;
}
