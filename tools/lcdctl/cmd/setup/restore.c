// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl setup: putting a display back as it was, if setup does not finish. The undo
 * steps run in reverse, so each function here adds the last step first.
 */

#include "cmd/setup/setup.h"

static void setup_undo_file(const struct display *lcd, const char *file)
{
	if (display_has(lcd, file))
		undo_later(format("%s/%s", lcd->dir, file), display_get(lcd, file));
}

void setup_undo_settings(const struct display *lcd)
{
	int count = 0;

	/* A row reads as UTF-8 in every encoding, so it is written back under "auto". */
	setup_undo_file(lcd, "encoding");
	for (int row = 0; row < lcd->rows; row++)
		setup_undo_file(lcd, format("row%d", row));
	undo_later(format("%s/encoding", lcd->dir), "auto");

	while (config_settings[count])
		count++;
	while (count--)
		setup_undo_file(lcd, config_settings[count]);
}

void setup_undo_unbinding(const struct candidate *place)
{
	undo_later(format("%s/new_device", place->bus->dir),
		   format("%s %#x", display_get(place->lcd, "device/name"), place->address));
}

void setup_undo_resizing(const struct display *lcd)
{
	static bool added;
	const char *device = display_device(lcd);
	const char *driver = realpath(format("%s/driver", device), NULL);
	const char *node = tree_of_device(device);

	if (added || !driver || !node || (!tree_property(node, "row-addresses", NULL) &&
					  !tree_property(node, "internal-buffer-width", NULL)))
		return;
	added = true;
	undo_later(format("%s/bind", driver), file_name(device));
	undo_later(format("%s/unbind", driver), file_name(device));
}
