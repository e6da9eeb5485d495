// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a bar graph, in block characters that the driver's font draws. */

#include <math.h>
#include <string.h>

#include "cmd/cmd.h"

enum { OPT_MIN = CHAR_MAX + 1 };

struct args {
	const char *label;
	double share;	/* how full the bar is: 0 is empty and 1 is full */
	int row;
	int width;	/* 0 for the whole row */
	bool print;
};

static const struct usage usage = {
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
	.help = "Usage: lcdctl bar [OPTION]... VALUE[%]\n"
		"Replace a row with a bar, exact to one dot. Your own glyphs are not changed.\n\n"
		"  -r, --row N            the row, from 0 (default: 0)\n"
		"  -l, --label TEXT       text before the bar\n"
		"      --min NUMBER       the value of an empty bar (default: 0)\n"
		"  -m, --max NUMBER       the value of a full bar (default: 100)\n"
		"  -w, --width N          columns for label and bar (default: all)\n"
		"  -p, --print            print the bar here, and do not change the display\n",
};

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

static struct args parse_args(int argc, char **argv)
{
	struct args args = { .label = "" };
	double min = 0, max = 100, value;
	bool percent;
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		switch (option) {
		case 'l':
			args.label = row_text("the label", optarg);
			break;
		case 'm':
			max = parse_real("--max", optarg, NULL);
			break;
		case OPT_MIN:
			min = parse_real("--min", optarg, NULL);
			break;
		case 'p':
			args.print = true;
			break;
		case 'r':
			args.row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
			break;
		case 'w':
			args.width = parse_number("--width", optarg, 1, MAX_COLUMNS);
			break;
		}
	}
	expect_arguments(argc, argv, 1, 1);
	if (min >= max)
		misuse("--max (%g) must be above --min (%g)", max, min);
	value = parse_real("the value", argv[optind], &percent);
	args.share = percent ? value / 100 : (value - min) / (max - min);
	return args;
}

/* For each number of dot columns, the Unicode block character that is nearest in width. */
static const char *const blocks[GLYPH_WIDTH + 1] = { " ", "▏", "▍", "▋", "▊", "█" };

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

int bar_main(int argc, char **argv)
{
	const struct args args = parse_args(argc, argv);
	const struct display *lcd;

	if (args.print) {
		puts(draw(args.label, args.share, args.width ?: display_chosen()->columns));
		return EXIT_SUCCESS;
	}

	lcd = display_chosen();
	display_check_row(lcd, args.row);
	if (args.width > lcd->columns)
		fail("--width is %d, but %s has %d columns", args.width, lcd->name, lcd->columns);
	display_set_row(lcd, args.row, draw(args.label, args.share, args.width ?: lcd->columns));
	return EXIT_SUCCESS;
}
