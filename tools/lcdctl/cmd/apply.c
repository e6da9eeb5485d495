// SPDX-License-Identifier: GPL-2.0
/* lcdctl apply: binds the saved displays and gives them their settings. */

#include <string.h>

#include "cmd/cmd.h"

struct args {
	const char *path;
	bool only_new;
	bool dry_run;
};

static const struct usage usage = {
	.options = (const struct option []) {
		{ "dry-run", no_argument, NULL, 'n' },
		{ "new", no_argument, NULL, CHAR_MAX + 1 },
		OPTION_FILE,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl apply [OPTION]...\n"
		"Bind the saved displays and give them their settings. udev runs this at boot.\n"
		"A bad line is reported with its number, and the other lines are still applied.\n\n"
		"      --new              set only displays that have not been set since they\n"
		"                         appeared, and do not report missing displays\n"
		"  -n, --dry-run          print what the file says, and change nothing\n"
		HELP_FILE,
};

static struct args parse_args(int argc, char **argv)
{
	struct args args = { .path = CONFIG_PATH };
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		if (option == 'f')
			args.path = optarg;
		else if (option == 'n')
			args.dry_run = true;
		else
			args.only_new = true;
	}
	expect_arguments(argc, argv, 0, 0);
	return args;
}

/* The supply that an entry gives. A mistyped one counts as very high, which keeps a booster off. */
static int apply_supply_mv(const struct line *heading)
{
	int supply_mv = 0;

	for (struct line *line = config_next(heading); line; line = config_next(line)) {
		if (line->error && strcasestr(line->text, "supply"))
			return INT_MAX;
		if (config_has_key(line, "supply_mv") &&
		    !bind_parse_supply(line->value, &supply_mv))
			return INT_MAX;
	}
	return supply_mv;
}

/*
 * Returns the display, or NULL. @cause is set if binding failed, and NULL if the display is
 * absent.
 */
static struct display *apply_bind(const struct line *heading, const struct entry *entry,
				  const char **cause)
{
	const struct bus *bus = entry->node ? NULL : bus_find(entry->bus);
	struct display *lcd = entry_display(entry);
	const struct chip *bound = lcd ? bind_chip_of(lcd) : NULL;

	*cause = NULL;
	if (!bus)
		return lcd;

	/* The user has corrected the chip in the file. */
	if (bound && bound != entry->chip && !bind_undo(bus, entry->address))
		lcd = NULL;
	/* The kernel announces a bus before it makes the devices that the tree gives it. */
	if (lcd || bus_describes(bus, entry->address))
		return lcd;

	/* An older "setup --yes" may have saved a graphic OLED as a backpack. */
	if (is_oled_address(entry->address) &&
	    identify(entry->chip, bus, entry->address, true) == IDENTITY_OTHER) {
		*cause = format("the device at %#x does not read like the expander of the %s; %s",
				entry->address, entry->chip->name,
				"if the display is gone, run: sudo lcdctl forget --missing");
		return NULL;
	}
	return bind_display(entry->chip, bus, entry->address, apply_supply_mv(heading), cause);
}

static const char *apply_why_absent(const struct entry *entry)
{
	if (entry->node)
		return format("there is no display at the node %s; see 'lcdctl doctor'",
			      printable(entry->node));
	if (!bus_find(entry->bus))
		return format("there is no I2C bus '%s'; 'sudo lcdctl setup' finds a display again",
			      printable(entry->bus));
	return "the device tree gives this address to another device";
}

static void apply_entry(struct line *heading, const struct entry *entry, bool only_new)
{
	const char *cause;
	const struct display *lcd = apply_bind(heading, entry, &cause);

	if (cause) {
		heading->error = format("cannot bind this display: %s", cause);
	} else if (!lcd) {
		heading->error = only_new ? NULL : apply_why_absent(entry);
	} else if (!only_new || !state_is_set(lcd)) {
		settings_apply(heading, lcd);
		state_mark_set(lcd);
		if (!only_new && !display_answers(lcd))
			heading->error = "this display does not answer; see 'lcdctl doctor'";
	}
}

/* Two entries for one display would undo each other's work. */
static bool apply_is_repeat(const struct config *config, struct line *heading,
			    const struct entry *entry)
{
	const struct display *lcd = entry_display(entry);
	const struct line *first = lcd ? entry_of(config, lcd) : NULL;

	if (!first || first == heading)
		return false;
	heading->error = format("this is the display of line %d again", first->number);
	return true;
}

/* Prints an entry as lcdctl has parsed it, for --dry-run. */
static void apply_print(const struct line *heading, const struct entry *entry)
{
	if (entry->node)
		printf("%s:\n", printable(entry->node));
	else
		printf("%s at %#x on %s:\n", entry->chip->name, entry->address,
		       printable(entry->bus));

	for (const char *const *key = config_settings; *key; key++)
		for (struct line *line = config_next(heading); line; line = config_next(line))
			if (config_has_key(line, *key) && !line->error)
				printf("  %s %s\n", *key, printable(line->value));
}

int apply_main(int argc, char **argv)
{
	const struct args args = parse_args(argc, argv);
	const struct config *config;

	if (!exists(args.path) && strcmp(args.path, CONFIG_PATH))
		err(EXIT_FAILURE, "cannot read %s", printable(args.path));
	if (!exists(args.path) && !args.only_new)
		puts("Nothing is saved yet. To set a display up, run: sudo lcdctl setup");

	if (!args.dry_run && exists(args.path)) {
		system_need_root("apply");
		state_lock();
	}
	config = config_read(args.path);
	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading)) {
		struct entry entry;

		if (!entry_read(heading, &entry))
			continue;
		if (args.dry_run)
			apply_print(heading, &entry);
		else if (!apply_is_repeat(config, heading, &entry))
			apply_entry(heading, &entry, args.only_new);
	}
	return config_report(config) ? EXIT_SUCCESS : EXIT_FAILURE;
}
