// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and lcdctl clear: text, with no escape sequence to remember. */

#include <string.h>

#include "cmd/cmd.h"

enum { OPT_RIGHT = CHAR_MAX + 1 };

struct args {
	int row;	/* -1 replaces the whole screen */
	int alignment;	/* 0, 'c' or OPT_RIGHT */
};

static const struct usage print_usage = {
	.options = (const struct option []) {
		{ "center", no_argument, NULL, 'c' },
		{ "centre", no_argument, NULL, 'c' },
		{ "right", no_argument, NULL, OPT_RIGHT },
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl print [OPTION]... TEXT...\n"
		"Replace the screen with TEXT (- is standard input), a row for each of its lines.\n"
		"\n"
		"  -r, --row N            start at row N (from 0), and keep the other rows\n"
		"  -c, --center           put each line in the middle\n"
		"      --right            put each line at the right edge\n",
};

static const struct usage clear_usage = {
	.options = (const struct option []) {
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl clear [OPTION]...\n"
		"Empty the screen, and move the cursor to its first cell.\n\n"
		"  -r, --row N            empty only that row, from 0\n",
};

static struct args parse_args(int argc, char **argv)
{
	struct args args = { .row = -1 };
	int option;

	while ((option = next_option(argc, argv, &print_usage)) != -1) {
		if (option == 'r')
			args.row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
		else if (args.alignment && args.alignment != option)
			misuse("--center and --right do not go together");
		else
			args.alignment = option;
	}
	expect_arguments(argc, argv, 1, INT_MAX);
	return args;
}

static const char *print_align(const struct display *lcd, const char *text, int alignment)
{
	int spare = lcd->columns - count_cells(text);

	if (!alignment || spare <= 0)
		return text;
	return format("%*s%s", alignment == OPT_RIGHT ? spare : spare / 2, "", text);
}

/* Splits @text into @lines, and returns how many it has. This may be more than MAX_ROWS. */
static int print_split(char *text, const char **lines)
{
	int count = 0;

	while (text) {
		char *line = strsep(&text, "\n");
		size_t length = strlen(line);

		if (length && line[length - 1] == '\r')
			line[length - 1] = '\0';
		line = row_text("the text", line);
		if (count < MAX_ROWS)
			lines[count] = line;
		count++;
	}
	return count;
}

int print_main(int argc, char **argv)
{
	const struct args args = parse_args(argc, argv);
	const char *lines[MAX_ROWS];
	const struct display *lcd;
	int count, first;

	count = print_split(gather_text(argc - optind, argv + optind), lines);

	lcd = display_chosen();
	first = args.row < 0 ? 0 : args.row;
	display_check_row(lcd, first);
	if (first + count > lcd->rows)
		fail("the text has %d lines, and %s has room for %d", count, lcd->name,
		     lcd->rows - first);

	for (int y = 0; y < count; y++)
		lines[y] = print_align(lcd, lines[y], args.alignment);
	for (; args.row < 0 && count < lcd->rows; count++)
		lines[count] = "";
	for (int y = 0; y < count; y++)
		display_set_row(lcd, first + y, lines[y]);
	return EXIT_SUCCESS;
}

int clear_main(int argc, char **argv)
{
	const struct display *lcd;
	int row = -1;

	while (next_option(argc, argv, &clear_usage) != -1)
		row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
	expect_arguments(argc, argv, 0, 0);

	lcd = display_chosen();
	if (row < 0) {
		display_send(lcd, "\f");
	} else {
		display_check_row(lcd, row);
		display_set_row(lcd, row, "");
	}
	return EXIT_SUCCESS;
}
