// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: the screen, in the terminal. */

#include <errno.h>
#include <string.h>

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) {
		{ "plain", no_argument, NULL, 'p' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl show [-p]\n"
		"Print the screen. A glyph appears as its number in a circle, and is drawn below.\n"
		"\n"
		"  -p, --plain            print only the rows, with glyph N as U+E000 + N\n",
};

#define CIRCLED_ZERO	0x24ea
#define CIRCLED_ONE	0x2460

/* Prints a row, and returns a mask with a bit for each glyph that it has marked. */
static unsigned int print_row(const char *text, bool mark_glyphs)
{
	unsigned int slots = 0;

	while (*text) {
		unsigned int c = utf8_next(&text), slot = c - GLYPH_CHAR;
		char bytes[UTF8_MAX + 1];

		if (slot < MAX_GLYPHS && mark_glyphs) {
			slots |= 1u << slot;
			c = slot ? CIRCLED_ONE + slot - 1 : CIRCLED_ZERO;
		} else if (c == NOT_UTF8 || is_control(c)) {
			c = '?';
		}
		utf8_put(bytes, c);
		fputs(bytes, stdout);
	}
	return slots;
}

static void print_edge(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

static void print_framed(const struct display *lcd, char **rows)
{
	unsigned int slots = 0;

	print_edge(lcd->columns);
	for (int y = 0; y < lcd->rows; y++) {
		int blanks = lcd->columns - count_cells(rows[y]);

		putchar('|');
		slots |= print_row(rows[y], true);
		printf("%*s|\n", blanks > 0 ? blanks : 0, "");
	}
	print_edge(lcd->columns);
	glyph_list(lcd, slots);
}

int show_main(int argc, char **argv)
{
	const struct display *lcd;
	bool plain = false;
	char **rows;

	while (next_option(argc, argv, &usage) != -1)
		plain = true;
	expect_arguments(argc, argv, 0, 0);

	lcd = display_chosen();
	rows = resize(NULL, lcd->rows, sizeof(*rows));
	for (int y = 0; y < lcd->rows; y++)
		rows[y] = display_get(lcd, format("row%d", y));

	if (plain) {
		for (int y = 0; y < lcd->rows; y++) {
			print_row(rows[y], false);
			putchar('\n');
		}
	} else {
		print_framed(lcd, rows);
	}

	if (!display_answers(lcd)) {
		fflush(stdout);
		display_fail(lcd, lcd->dir, EIO);
	}
	return EXIT_SUCCESS;
}
