// SPDX-License-Identifier: GPL-2.0
/* Building a plan: the list of files to write, which each boot loader fills in. */

#include <limits.h>
#include <string.h>

#include "boot/boot.h"

const char *boot_user_of_labels(const char *name)
{
	if (!starts_with(name, LABELS_PREFIX))
		return NULL;
	return format(OVERLAY_PREFIX "%s", name + strlen(LABELS_PREFIX));
}

const char *boot_list_add(const char *list, const char *name)
{
	const char *user = boot_user_of_labels(name);
	const char *at = user ? find_word(list, user) : NULL;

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
