// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and lcdctl clear: text, with no escape sequence to remember. */

#include <limits.h>
#include <string.h>

#include "util/util.h"

enum { OPT_RIGHT = CHAR_MAX + 1 };

static const char *print_align(const struct display *lcd, const char *text, int alignment)
{
	int spare = lcd->columns - count_cells(text);

	if (!alignment || spare <= 0)
		return text;
	return format("%*s%s", alignment == OPT_RIGHT ? spare : spare / 2, "", text);
}

/* Returns how many lines @text has. They are checked before any is shown. */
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

static int print_run(int argc, char **argv)
{
	int option, row = -1, alignment = 0, count, first;
	const char *lines[MAX_ROWS];
	const struct display *lcd;

	while ((option = next_option(argc, argv)) != -1) {
		if (option == 'r')
			row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
		else if (alignment && alignment != option)
			misuse("--center and --right do not go together");
		else
			alignment = option;
	}
	expect_arguments(argc, argv, 1, INT_MAX);
	count = print_split(gather_text(argc - optind, argv + optind), lines);

	lcd = display_chosen();
	first = row < 0 ? 0 : row;
	display_check_row(lcd, first);
	if (first + count > lcd->rows)
		fail("the text has %d lines, and %s has room for %d", count, lcd->name,
		     lcd->rows - first);

	for (int y = 0; y < count; y++)
		lines[y] = print_align(lcd, lines[y], alignment);
	for (; row < 0 && count < lcd->rows; count++)
		lines[count] = "";
	for (int y = 0; y < count; y++)
		display_set_row(lcd, first + y, lines[y]);
	return EXIT_SUCCESS;
}

static struct command print_command = {
	.name = "print",
	.topic = TOPIC_USE,
	.summary = "show text",
	.help = "Usage: lcdctl print [OPTION]... TEXT...\n"
		"Replace the screen with TEXT (- is standard input), a row for each of its lines.\n"
		"\n"
		"  -r, --row N            start at that row, from 0, and leave the others alone\n"
		"  -c, --center           put each line in the middle\n"
		"      --right            put each line at the right edge\n",
	.options = (const struct option []) {
		{ "center", no_argument, NULL, 'c' },
		{ "centre", no_argument, NULL, 'c' },
		{ "right", no_argument, NULL, OPT_RIGHT },
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.run = print_run,
};

REGISTER_COMMAND(print_command);

static int clear_run(int argc, char **argv)
{
	const struct display *lcd;
	int row = -1;

	while (next_option(argc, argv) != -1)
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

static struct command clear_command = {
	.name = "clear",
	.topic = TOPIC_USE,
	.summary = "empty the screen",
	.help = "Usage: lcdctl clear [OPTION]...\n"
		"Empty the screen, and move the cursor to its first cell.\n\n"
		"  -r, --row N            empty only that row, from 0\n",
	.options = (const struct option []) {
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.run = clear_run,
};

REGISTER_COMMAND(clear_command);
