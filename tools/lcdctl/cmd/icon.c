// SPDX-License-Identifier: GPL-2.0
/* lcdctl icon: the symbols above the text of a BO1602D, by name. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl icon [NAME[=on|off]]...\n"
		"Turn the named icons on or off. With no name, list the state of every icon.\n"
		"Names: antenna phone sound input up down lock mute battery misc all\n"
		"The battery also takes a level: battery=0 to battery=3.\n\n",
};

#define ICON_BYTES	16

#define BATTERY_OUTLINE	0x02
#define BATTERY_BARS	0x1c

struct icon {
	const char *name;
	int address;
	unsigned char mask;
};

static const struct icon icons[] = {
	{ "antenna", 0x00, 0x10 },
	{ "phone", 0x02, 0x10 },
	{ "sound", 0x04, 0x10 },
	{ "input", 0x06, 0x10 },
	{ "up", 0x07, 0x10 },
	{ "down", 0x07, 0x08 },
	{ "lock", 0x09, 0x10 },
	{ "mute", 0x0b, 0x10 },
	{ "battery", 0x0d, BATTERY_OUTLINE | BATTERY_BARS },
	{ "misc", 0x0f, 0x10 },
};

/* What a command line asks for: segments to clear, then segments to set. */
struct change {
	unsigned char clear[ICON_BYTES];
	unsigned char set[ICON_BYTES];
};

static bool is_battery(const struct icon *icon)
{
	return icon->mask & BATTERY_OUTLINE;
}

static unsigned char parse_state(const struct icon *icon, const char *state)
{
	if (!strcmp(state, "on"))
		return icon->mask;
	if (!strcmp(state, "off"))
		return 0;
	if (is_battery(icon) && strlen(state) == 1 && *state >= '0' && *state <= '3')
		return BATTERY_OUTLINE | (0xe0 >> (*state - '0') & BATTERY_BARS);
	misuse("%s is on%s or off, not '%s'", icon->name,
	       is_battery(icon) ? ", a level from 0 to 3," : "", printable(state));
}

static void parse_change(struct change *change, char *argument)
{
	const char *name = strsep(&argument, "="), *known = "all";
	bool found = false;

	for (const struct icon *icon = icons; icon < icons + ARRAY_SIZE(icons); icon++) {
		known = format("%s, %s", known, icon->name);
		if (strcmp(name, icon->name) && strcmp(name, "all"))
			continue;
		change->clear[icon->address] |= icon->mask;
		change->set[icon->address] &= ~icon->mask;
		change->set[icon->address] |= parse_state(icon, argument ?: "on");
		found = true;
	}
	if (!found)
		misuse("there is no icon '%s'; write NAME or NAME=off, with one of: %s",
		       printable(name), known);
}

static void list_icons(const unsigned char *segments)
{
	for (const struct icon *icon = icons; icon < icons + ARRAY_SIZE(icons); icon++) {
		unsigned char lit = segments[icon->address] & icon->mask;

		if (lit && is_battery(icon))
			printf("%s=%d\n", icon->name, __builtin_popcount(lit & BATTERY_BARS));
		else
			printf("%s=%s\n", icon->name, lit ? "on" : "off");
	}
}

/* Locks the file until exit, so that two scripts that switch icons at once lose no change. */
static void lock_icons(const struct display *lcd)
{
	const char *path = format("%s/icons", lcd->dir);
	int fd = open(path, O_RDONLY);

	if (fd < 0 || flock(fd, LOCK_EX))
		display_fail(lcd, path, errno);
}

int icon_main(int argc, char **argv)
{
	unsigned char segments[ICON_BYTES] = {};
	struct change change = {};
	const struct display *lcd;

	next_option(argc, argv, &usage);
	for (int i = optind; i < argc; i++)
		parse_change(&change, argv[i]);

	lcd = display_chosen();
	if (!display_has(lcd, "icons"))
		fail("%s has no icons: only an st7032i does, and its controller is %s", lcd->name,
		     display_get(lcd, "controller"));
	lock_icons(lcd);
	display_get_bytes(lcd, "icons", segments, ICON_BYTES);

	if (optind == argc) {
		list_icons(segments);
		return EXIT_SUCCESS;
	}
	for (int i = 0; i < ICON_BYTES; i++)
		segments[i] = (segments[i] & ~change.clear[i]) | change.set[i];
	display_set(lcd, "icons", to_hex(segments, ICON_BYTES));
	return EXIT_SUCCESS;
}
