// SPDX-License-Identifier: GPL-2.0
/* lcdctl forget: undo lcdctl setup. */

#include <string.h>

#include "cmd/cmd.h"

struct args {
	const char *path;
	bool absent;
};

static const struct usage usage = {
	.options = (const struct option []) {
		{ "missing", no_argument, NULL, CHAR_MAX + 1 },
		OPTION_FILE,
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl forget [DISPLAY]\n"
		"       lcdctl forget --missing\n"
		"Take a display out of " CONFIG_PATH ", and unbind it unless the device\n"
		"tree describes it. If there are several displays, you must name one.\n\n"
		"      --missing          forget the saved displays that are not bound now\n"
		HELP_FILE,
};

static struct args parse_args(int argc, char **argv)
{
	struct args args = { .path = CONFIG_PATH };
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		if (option == 'f')
			args.path = optarg;
		else
			args.absent = true;
	}
	expect_arguments(argc, argv, 0, !args.absent);
	if (optind < argc)
		chosen_display = argv[optind];
	return args;
}

/* Whether the entry's display is not bound now, for example because its adapter is unplugged. */
static bool forget_is_absent(struct line *heading)
{
	struct entry entry;

	return entry_read(heading, &entry) && !entry_display(&entry);
}

static int forget_count_absent(const struct config *config)
{
	int count = 0;

	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading))
		count += forget_is_absent(heading);
	return count;
}

static void forget_absent(struct config *config)
{
	int count = forget_count_absent(config);

	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading))
		if (forget_is_absent(heading))
			config_remove_entry(config, heading);
	config_write(config);
	printf("Took %d missing display%s out of %s.\n", count, count == 1 ? "" : "s",
	       printable(config->path));
}

static void forget_display(struct config *config, const struct display *lcd)
{
	int address, error;
	const struct bus *bus = bus_of_device(display_device(lcd), &address);
	struct line *heading = entry_of(config, lcd);
	bool was_saved = heading;

	/* The file comes first, so that a full disk leaves everything as it was. */
	for (; heading; heading = entry_of(config, lcd))
		config_remove_entry(config, heading);
	if (was_saved) {
		config_write(config);
		printf("Took %s out of %s.\n", lcd->name, printable(config->path));
	}

	if (!bus || !bind_chip_of(lcd)) {
		if (!was_saved)
			fail("%s comes from the device tree; to remove it, remove its overlay",
			     lcd->name);
		puts("It stays bound, since the device tree describes it.");
		return;
	}
	error = bind_undo(bus, address);
	if (error)
		fail("cannot unbind %s: %s", lcd->name, strerror(error));
	printf("Unbound %s.\n", lcd->name);
}

int forget_main(int argc, char **argv)
{
	const struct args args = parse_args(argc, argv);
	struct config *config;
	char **dirs;

	system_need_root("forget");

	state_lock();
	config = config_read(args.path);
	dirs = display_dirs();
	if (args.absent) {
		forget_absent(config);
		return EXIT_SUCCESS;
	}
	if (!*dirs && forget_count_absent(config))
		fail("no display is bound; to forget those that are saved, add --missing");
	if (!chosen_display && *dirs && dirs[1])
		misuse("there are several displays; name one of those that 'lcdctl list' shows");
	forget_display(config, display_chosen());
	return EXIT_SUCCESS;
}
