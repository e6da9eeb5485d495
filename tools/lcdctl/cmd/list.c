// SPDX-License-Identifier: GPL-2.0
/* lcdctl list: a line for each display. */

#include <unistd.h>

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) { OPTION_HELP, {} },
	.help = "Usage: lcdctl list\n"
		"Print each display's device, label, chip, size, bus and state.\n\n",
};

enum { DEVICE, LABEL, CHIP, SIZE, BUS, STATE, FIELDS };

struct row {
	const char *field[FIELDS];
};

static const struct row heading = { { "DEVICE", "LABEL", "CHIP", "SIZE", "BUS", "STATE" } };

static const char *list_bus(const struct display *lcd, const struct chip *chip)
{
	const char *device = display_device(lcd);
	int address;
	const struct bus *bus = bus_of_device(device, &address);

	if (bus)
		return format("i2c-%d:%#x", bus->number, address);
	return chip->bus == ON_GPIO ? "gpio" : printable(file_name(device));
}

static struct row list_row(const struct display *lcd)
{
	const struct chip *chip = chip_of_display(lcd);

	return (struct row){ {
		[DEVICE] = lcd->node,
		[LABEL] = printable(display_get(lcd, "label")),
		[CHIP] = chip->name,
		[SIZE] = format("%dx%d", lcd->columns, lcd->rows),
		[BUS] = list_bus(lcd, chip),
		[STATE] = display_get(lcd, "state"),
	} };
}

static void list_print(const struct row *rows, int count)
{
	int widths[FIELDS] = {};

	for (int y = 0; y < count; y++)
		for (int x = 0; x < FIELDS; x++)
			if (count_cells(rows[y].field[x]) > widths[x])
				widths[x] = count_cells(rows[y].field[x]);

	for (int y = 0; y < count; y++) {
		for (int x = 0; x < STATE; x++)
			printf("%s%*s  ", rows[y].field[x],
			       widths[x] - count_cells(rows[y].field[x]), "");
		puts(rows[y].field[STATE]);
	}
}

int list_main(int argc, char **argv)
{
	struct row *rows = resize(NULL, 1, sizeof(*rows));
	char **dirs = display_dirs();
	int count = 0;

	next_option(argc, argv, &usage);
	expect_arguments(argc, argv, 0, 0);
	if (!*dirs) {
		warnx(NO_DISPLAY);
		return EXIT_SUCCESS;
	}

	/* A script gets one line for each display, and nothing else. */
	if (isatty(STDOUT_FILENO))
		rows[count++] = heading;
	for (; *dirs; dirs++) {
		rows = resize(rows, count + 1, sizeof(*rows));
		rows[count++] = list_row(display_at(*dirs));
	}
	list_print(rows, count);
	return EXIT_SUCCESS;
}
