// SPDX-License-Identifier: GPL-2.0
/* lcdctl save: keep the displays and their settings for the next start. */

#include <string.h>

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) { OPTION_FILE, OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl save [OPTION]...\n"
		"Write the settings, glyphs and font of every display, or of the one that you\n"
		"choose, to " CONFIG_PATH ". Your comments in that file stay.\n\n"
		HELP_FILE,
};

int save_main(int argc, char **argv)
{
	const char *path = CONFIG_PATH, *names = "";
	const struct display *only;
	struct config *config;

	while (next_option(argc, argv, &usage) != -1)
		path = optarg;
	expect_arguments(argc, argv, 0, 0);
	if (!strcmp(path, CONFIG_PATH))
		system_need_root("save");

	state_lock();
	only = display_chosen();
	config = config_read(path);
	for (char **dir = display_dirs(); *dir; dir++) {
		const struct display *lcd = display_at(*dir);

		if (chosen_display && strcmp(lcd->name, only->name))
			continue;
		settings_save(config, lcd);
		state_mark_set(lcd);
		names = format("%s%s%s", names, *names ? ", " : "", lcd->name);
	}
	config_write(config);
	printf("Saved %s in %s.\n", names, printable(path));

	/* Bad lines stay in the file. Read it again, to report them with their new line numbers. */
	config = config_read(path);
	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading))
		entry_read(heading, &(struct entry){});
	config_report(config);
	return EXIT_SUCCESS;
}
