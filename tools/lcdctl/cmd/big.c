// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big: digits that are two rows high.
 *
 * A digit such as 8 has three horizontal strokes in two rows, so one cell needs two strokes.
 * No Unicode block character has that shape, so this command defines a glyph for it. All the
 * other cells are ordinary text.
 */

#include <string.h>

#include "cmd/cmd.h"

struct args {
	int row;
	int column;	/* -1 centres the text */
};

static const struct usage usage = {
	.options = (const struct option []) {
		{ "column", required_argument, NULL, 'c' },
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl big [OPTION]... TEXT\n"
		"Replace two rows with big digits, spaces and - : . , ° C F\n"
		"This defines a glyph in the highest free slot. Your glyphs are not changed.\n\n"
		"  -r, --row N            the upper row, from 0 (default: 0)\n"
		"  -c, --column N         the first column, from 0 (default: centred)\n",
};

static struct args parse_args(int argc, char **argv)
{
	struct args args = { .column = -1 };
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		if (option == 'r')
			args.row = parse_number("--row", optarg, 0, MAX_ROWS - 2);
		else
			args.column = parse_number("--column", optarg, 0, MAX_COLUMNS - 1);
	}
	expect_arguments(argc, argv, 1, 1);
	return args;
}

/* # is a full cell, ^ a stroke at its top, _ one at its bottom, = both. */
static const struct figure {
	unsigned int c;
	const char *rows[2];
} figures[] = {
	{ '0', { "#^#",
		 "#_#" } },
	{ '1', { "^# ",
		 "_#_" } },
	{ '2', { "==#",
		 "#__" } },
	{ '3', { "==#",
		 "__#" } },
	{ '4', { "#_#",
		 "  #" } },
	{ '5', { "#==",
		 "__#" } },
	{ '6', { "#==",
		 "#_#" } },
	{ '7', { "^^#",
		 "  #" } },
	{ '8', { "#=#",
		 "#_#" } },
	{ '9', { "#=#",
		 "__#" } },
	{ '-', { "__",
		 "  " } },
	{ ':', { "o",
		 "o" } },
	{ '.', { " ",
		 "_" } },
	{ ',', { " ",
		 "_" } },
	{ ' ', { " ",
		 " " } },
	{ 0xb0, { "o",
		  " " } },
	{ 'C', { "#^^",
		 "#__" } },
	{ 'F', { "#==",
		 "#  " } },
};

static const unsigned char two_strokes[GLYPH_HEIGHT] = { 0x1f, 0x1f, 0x1f, 0, 0, 0x1f, 0x1f, 0x1f };

static const struct figure *next_figure(const char **text)
{
	const char *start = *text;
	unsigned int c = utf8_next(text);

	for (size_t i = 0; i < ARRAY_SIZE(figures); i++)
		if (figures[i].c == c)
			return &figures[i];
	misuse("there is no big '%s'; there are digits, space and - : . , ° C F",
	       printable(format("%.*s", (int)(*text - start), start)));
}

/* Lays out row @y of the text. A blank column separates two wide figures. */
static char *lay_out(const char *text, int y)
{
	bool after_wide = false;
	char *row = "";

	while (*text && strlen(row) <= 2 * MAX_COLUMNS) {
		const char *part = next_figure(&text)->rows[y];
		bool wide = strlen(part) > 1;

		row = format("%s%s%s", row, wide && after_wide ? " " : "", part);
		after_wide = wide;
	}
	return row;
}

/* Returns the slot of the two-stroke glyph. It takes the highest free one, as users start at 0. */
static int allocate_slot(const struct display *lcd)
{
	const struct rom *rom = find_rom(display_get(lcd, "rom"));
	/*
	 * The driver's font needs slots for the single strokes, and for a full block if the
	 * ROM has none.
	 */
	int needed = rom && rom->has_block ? 2 : 3;
	int count = glyph_count(lcd), ours = -1, highest = -1, spares = 0;

	for (int slot = 0; slot < count; slot++) {
		unsigned char rows[GLYPH_HEIGHT];

		if (!glyph_get(lcd, slot, rows)) {
			if (slot < DEVICE_GLYPHS || !display_is_read_only(lcd, "glyph0"))
				highest = slot;
			spares++;
		} else if (!memcmp(rows, two_strokes, GLYPH_HEIGHT)) {
			ours = slot;
		}
	}
	needed += ours < 0;
	if (spares < needed)
		fail("big needs %d free glyphs, and %s has %d; 'lcdctl glyph --free N' frees one",
		     needed, lcd->name, spares);
	if (ours >= 0)
		return ours;
	if (highest < 0)
		fail("big needs one of the first %d glyphs of %s to be free", DEVICE_GLYPHS,
		     lcd->name);
	glyph_set(lcd, highest, two_strokes);
	return highest;
}

static unsigned int cell_char(char cell, int slot)
{
	switch (cell) {
	case '#':
		return U'█';
	case '_':
		return U'▃';
	case 'o':
		return U'·';
	case '^':
		return U'▀';
	case '=':
		return GLYPH_CHAR + slot;
	default:
		return ' ';
	}
}

int big_main(int argc, char **argv)
{
	struct args args = parse_args(argc, argv);
	const char *layout[2], *rows[2];
	const struct display *lcd;
	int width, slot;

	for (int y = 0; y < 2; y++)
		layout[y] = lay_out(argv[optind], y);
	width = strlen(layout[0]);

	lcd = display_chosen();
	display_check_row(lcd, args.row + 1);
	if (args.column < 0)
		args.column = width < lcd->columns ? (lcd->columns - width) / 2 : 0;
	if (args.column + width > lcd->columns)
		fail("'%s' does not fit the %d columns of %s: a digit takes 3, and a gap takes 1",
		     printable(argv[optind]), lcd->columns, lcd->name);
	slot = allocate_slot(lcd);

	/* Both rows go in one write, so that they change together. */
	for (int y = 0; y < 2; y++) {
		char text[MAX_COLUMNS * UTF8_MAX + 1] = "", *end = text;

		for (const char *cell = layout[y]; *cell; cell++)
			end = utf8_put(end, cell_char(*cell, slot));
		rows[y] = format("%*s%s", args.column, "", text);
	}
	display_check_written(lcd, "rows", rows_send(lcd, args.row, rows, 2));
	return EXIT_SUCCESS;
}
