// SPDX-License-Identifier: GPL-2.0
/* The Raspberry Pi's firmware, which loads the overlays that config.txt names. */

#include <string.h>

#include "boot/boot.h"

#define MAX_INCLUDES	64
#define RASPI_CUSTOM	"/etc/default/raspi-firmware-custom"
/* overlays/copy-overlays restores a Pi's overlays from here after a new kernel. */
#define PI_SPARES	"/var/lib/auxlcd/overlays/"

/* Where the partition is mounted on /boot/firmware, /boot/config.txt is only a notice. */
static const char *pi_find(void)
{
	const char *path = boot_file_exists("/boot/firmware") ? "/boot/firmware/config.txt" :
								"/boot/config.txt";

	if (tree_present() && !tree_is_pi())
		return NULL;
	return boot_file_exists(path) ? path : NULL;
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

static void pi_add_os_prefix(struct pi_settings *settings, const char *prefix)
{
	for (int i = 0; i < settings->os_prefix_count; i++)
		if (!strcmp(settings->os_prefixes[i], prefix))
			return;
	if (settings->os_prefix_count < MAX_PLACES)
		settings->os_prefixes[settings->os_prefix_count++] = prefix;
	else
		boot_file_refuse(format("config.txt has over %d values of os_prefix", MAX_PLACES));
}

/* The limits count all the files together, so they also stop a file that includes itself. */
static void pi_read_settings(struct pi_settings *settings, const char *name)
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
			pi_read_settings(settings, boot_line_copy(rest));
		rest = boot_line_after(line, "overlay_prefix=");
		if (rest)
			settings->overlay_prefix = rest;
		rest = boot_line_after(line, "os_prefix=");
		if (rest)
			pi_add_os_prefix(settings, boot_line_copy(rest));
		if (boot_line_after(line, "upstream_kernel=1"))
			pi_add_os_prefix(settings, "upstream/");
	}
}

/*
 * The firmware loads ${os_prefix}${overlay_prefix}NAME.dtbo, but uses os_prefix only if that
 * folder has a README. The overlay is placed under every os_prefix, whatever its condition.
 * Ubuntu needs that: it boots from current/, but tries new/ after an upgrade and then makes it
 * the current folder.
 */
static void pi_place_blobs(struct boot_plan *plan, const char *partition, const char *name)
{
	struct pi_settings settings = { .partition = partition, .overlay_prefix = "overlays/" };
	int before = plan->blob_count;
	const char *shared;

	pi_read_settings(&settings, "config.txt");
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
	const char *config = pi_find();
	struct boot_plan plan = {};

	if (!config)
		return NULL;
	pi_place_blobs(&plan, folder_of(config), name);
	return boot_file_exists(plan.blobs[0].path) ? plan.blobs[0].path : NULL;
}

/* Two comments enclose the lines, so that a later run for the same display can replace them. */
static void pi_edit_lines(struct boot_plan *plan, const char *path, const char *name,
			  const char *lines)
{
	const char *text = boot_plan_text(plan, path), *newline = boot_text_newline(text);
	const char *begins = format("# %s begins", name), *ends = format("# %s ends", name);
	const char *start = boot_line_last(text, begins), *last = start, *block;
	const char *user = boot_user_of_labels(name);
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
			       boot_text_put(text, NULL, block, newline));
	else if (*last)
		boot_plan_edit(plan, path, format("put this in place of the lines marked %s", name),
			       lines, boot_text_splice(text, start, boot_line_next(last), block,
						       newline));
	else
		boot_file_refuse(format("%s has '%s' but not '%s'", path, begins, ends));
}

static void pi_plan(struct boot_plan *plan, const char *path, const struct boot_overlay *overlay)
{
	const char *partition = folder_of(path), *name = overlay->name, *lines = overlay->pi_lines;

	plan->system = "the Raspberry Pi's firmware";
	plan->recovery = format("delete the lines that are marked %s from %s", name, path);

	if (lines) {
		/* No file is placed, but a config.txt whose includes never end is still refused. */
		pi_read_settings(&(struct pi_settings){ .partition = partition }, "config.txt");
	} else {
		lines = format("dtoverlay=%s\n", name);
		pi_place_blobs(plan, partition, name);
		boot_plan_blob(plan, PI_SPARES, name);
		/* Ubuntu refills the partition for each new kernel, partly from this folder. */
		if (boot_file_exists("/etc/flash-kernel/dtbs"))
			boot_plan_blob(plan, "/etc/flash-kernel/dtbs/overlays/", name);
	}

	/*
	 * Debian rewrites config.txt for each new kernel and appends RASPI_CUSTOM to it. The
	 * comment at the top of config.txt then names that file. Raspberry Pi OS has a
	 * raspi-firmware package too, but does not do this.
	 */
	if (strstr(boot_file_read(path), RASPI_CUSTOM)) {
		plan->system = "the Raspberry Pi's firmware, whose config.txt Debian rewrites";
		plan->recovery = format("%s and " RASPI_CUSTOM, plan->recovery);
		pi_edit_lines(plan, RASPI_CUSTOM, name, lines);
	}
	pi_edit_lines(plan, path, name, lines);
}

const struct boot_loader boot_pi = { .find = pi_find, .plan = pi_plan };
