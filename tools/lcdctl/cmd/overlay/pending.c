// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay that was installed since the last restart is not in the running device tree yet.
 * Each installation therefore records the pins that it uses in /run, which a restart empties.
 */

#include <string.h>
#include <sys/stat.h>

#include "cmd/overlay/overlay.h"

#define PENDING	STATE_DIR "/overlay-"

static const char *pending_file(const struct overlay *overlay)
{
	return board_file(format(PENDING "%s", dts_suffix(overlay)));
}

void pending_record(const struct overlay *overlay)
{
	const char *claims;

	if (!tree_present())
		return;
	claims = board_claims(overlay);
	mkdir(board_file(folder_of(STATE_DIR)), 0755);
	mkdir(board_file(STATE_DIR), 0700);
	if (replace_file(pending_file(overlay), claims, strlen(claims)))
		warnx("restart the board before you install another overlay");
}

/* Returns the first thing that both lists claim, or NULL. Two displays may share a bus. */
static const char *pending_clash(const char *ours, const char *theirs)
{
	for (char *rest = format("%s", ours); *rest;) {
		const char *thing = strsep(&rest, "\t"), *bus = strsep(&rest, "\n");

		if (strstr(format("\n%s", theirs), format("\n%s\t", thing)) &&
		    (!*bus || !strstr(theirs, format("%s\t%s\n", thing, bus))))
			return thing;
	}
	return NULL;
}

const char *pending_check(const struct overlay *overlay, const struct boot_plan *plan)
{
	for (char **path = matches(board_file(PENDING "*")); tree_present() && *path; path++) {
		const char *name = format(OVERLAY_PREFIX "%s", *path + strlen(board_file(PENDING)));
		const char *theirs = format("%s\n", read_file(*path, NULL) ?: "");
		const char *clash = pending_clash(board_claims(overlay), theirs);

		if (clash && strcmp(*path, pending_file(overlay)) && boot_plan_keeps(plan, name))
			return format("This overlay needs %s, as does %s, %s\n", clash,
				      printable(name),
				      "which waits for a restart.\nRestart, or take that one out.");
	}
	return "";
}
