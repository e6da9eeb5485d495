// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a bar graph, in block characters that the driver's font draws. */

#include <limits.h>
#include <math.h>
#include <string.h>

#include "lcd/lcd.h"

enum { OPT_MIN = CHAR_MAX + 1 };

/* Of Unicode's eighths of a cell, the nearest to each number of dots. */
static const char *const blocks[GLYPH_WIDTH + 1] = { " ", "▏", "▍", "▋", "▊", "█" };

static double parse_real(const char *what, const char *text, bool *percent)
{
	char *end;
	double value = strtod(text, &end);
	bool valid = end != text && isfinite(value);

	if (percent)
		*percent = !strcmp(end, "%");
	if (!valid || (*end && !(percent && *percent)))
		misuse("%s must be a number such as 42 or 0.5, not '%s'", what, printable(text));
	return value;
}

static char *draw(const char *label, double share, int width)
{
	char *row = format("%s%s", label, *label ? " " : "");
	int cells = width - count_cells(row), dots;

	if (cells < 1)
		fail("the label leaves no room for a bar in %d columns; shorten it", width);

	share = share > 1 ? 1 : share > 0 ? share : 0;
	for (dots = share * cells * GLYPH_WIDTH + 0.5; cells--; dots -= GLYPH_WIDTH)
		row = format("%s%s", row,
			     blocks[dots > GLYPH_WIDTH ? GLYPH_WIDTH : dots > 0 ? dots : 0]);
	return row;
}

static int bar_run(int argc, char **argv)
{
	double min = 0, max = 100, value, share;
	int option, row = 0, width = 0;
	bool print = false, percent;
	const struct display *lcd;
	const char *label = "";

	while ((option = next_option(argc, argv)) != -1) {
		switch (option) {
		case 'l':
			label = row_text("the label", optarg);
			break;
		case 'm':
			max = parse_real("--max", optarg, NULL);
			break;
		case OPT_MIN:
			min = parse_real("--min", optarg, NULL);
			break;
		case 'p':
			print = true;
			break;
		case 'r':
			row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
			break;
		case 'w':
			width = parse_number("--width", optarg, 1, MAX_COLUMNS);
			break;
		}
	}
	expect_arguments(argc, argv, 1, 1);
	if (min >= max)
		misuse("--max (%g) must be above --min (%g)", max, min);
	value = parse_real("the value", argv[optind], &percent);
	share = percent ? value / 100 : (value - min) / (max - min);

	if (print) {
		puts(draw(label, share, width ?: display_chosen()->columns));
		return EXIT_SUCCESS;
	}

	lcd = display_chosen();
	display_check_row(lcd, row);
	if (width > lcd->columns)
		fail("--width is %d, but %s has %d columns", width, lcd->name, lcd->columns);
	display_set_row(lcd, row, draw(label, share, width ?: lcd->columns));
	return EXIT_SUCCESS;
}

static struct command bar_command = {
	.name = "bar",
	.topic = TOPIC_DRAW,
	.summary = "draw a bar graph in a row",
	.help = "Usage: lcdctl bar [OPTION]... VALUE[%]\n"
		"Replace a row with a bar, exact to one dot. It takes none of your glyphs.\n\n"
		"  -r, --row N            the row, from 0 (default: 0)\n"
		"  -l, --label TEXT       text before the bar\n"
		"      --min NUMBER       the value of an empty bar (default: 0)\n"
		"  -m, --max NUMBER       the value of a full bar (default: 100)\n"
		"  -w, --width N          columns for label and bar (default: all)\n"
		"  -p, --print            print the text, and leave the display alone\n",
	.options = (const struct option []) {
		{ "label", required_argument, NULL, 'l' },
		{ "max", required_argument, NULL, 'm' },
		{ "min", required_argument, NULL, OPT_MIN },
		{ "print", no_argument, NULL, 'p' },
		{ "row", required_argument, NULL, 'r' },
		{ "width", required_argument, NULL, 'w' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.run = bar_run,
};

REGISTER_COMMAND(bar_command);
