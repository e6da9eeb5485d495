// SPDX-License-Identifier: GPL-2.0
/* lcdctl: set up, check and draw on the displays of the auxlcd drivers. */

#include <string.h>
#include <unistd.h>

#include "cmd/cmd.h"

/* In the order of --help. A row without a name is a heading there. */
static const struct command {
	const char *name;
	int (*run)(int argc, char **argv);
	const char *summary;
} commands[] = {
	{ .summary = "Set a display up" },
	{ "apply", apply_main, "bind the saved displays, and apply their settings" },
	{ "forget", forget_main, "unbind a display, and delete its saved settings" },
	{ "overlay", overlay_main, "describe a display to the boot loader, on any board" },
	{ "save", save_main, "keep the displays' settings for the next start" },
	{ "setup", setup_main, "find a display, bind it and save it; start here" },

	{ .summary = "Use it" },
	{ "backlight", backlight_main, "show or set the backlight" },
	{ "clear", clear_main, "empty the screen" },
	{ "contrast", contrast_main, "show or set the contrast" },
	{ "marquee", marquee_main, "scroll a long text through a row" },
	{ "print", print_main, "show text" },
	{ "run", run_main, "run a terminal program on the display" },
	{ "show", show_main, "print the screen in the terminal" },

	{ .summary = "Draw on it" },
	{ "bar", bar_main, "draw a bar graph in a row" },
	{ "big", big_main, "draw digits that are two rows high" },
	{ "glyph", glyph_main, "define a character from a text drawing" },
	{ "icon", icon_main, "turn the icons of a BO1602D on or off" },

	{ .summary = "Check it" },
	{ "doctor", doctor_main, "say why a display is blank or missing, and what to do" },
	{ "list", list_main, "print a line for each display" },
	{ "test", test_main, "show a pattern that checks wiring, size and ROM" },
};

static const struct option options[] = {
	{ "version", no_argument, NULL, 'V' },
	OPTION_DISPLAY,
	OPTION_HELP,
	{}
};

static const char *help(void)
{
	const char *text = "Usage: lcdctl [-d DISPLAY] COMMAND [ARGUMENT]...\n"
			   "Set up, check and draw on character LCDs that auxlcd drives.\n";

	for (const struct command *row = commands; row < commands + ARRAY_SIZE(commands); row++)
		text = row->name ? format("%s  %-10s %s\n", text, row->name, row->summary) :
				   format("%s\n%s:\n", text, row->summary);
	return format("%s\n  -V, --version          show the version\n", text);
}

/* Runs the command that @argv starts with, and returns its exit status. */
static int run_command(int argc, char **argv)
{
	for (const struct command *row = commands; row < commands + ARRAY_SIZE(commands); row++) {
		if (!row->name || strcmp(row->name, *argv))
			continue;
		command_name = row->name;
		/* Zero makes getopt_long() start again, on the command's own arguments. */
		optind = 0;
		return row->run(argc, argv);
	}
	misuse("there is no command '%s'; see 'lcdctl --help'", printable(*argv));
}

/* Turns a failed write into a failure, so that a full disk cannot silently truncate an overlay. */
static void check_output(void)
{
	if (fflush(stdout) || ferror(stdout)) {
		warn("cannot write to standard output");
		_exit(EXIT_FAILURE);
	}
}

int main(int argc, char **argv)
{
	const struct usage usage = { .options = options, .options_first = true, .help = help() };
	const char *preset = getenv("LCDCTL_DISPLAY");
	int status;

	atexit(check_output);
	if (preset && *preset)
		chosen_display = preset;

	if (next_option(argc, argv, &usage) == 'V') {
		puts("lcdctl " VERSION);
		return EXIT_SUCCESS;
	}
	expect_arguments(argc, argv, 1, INT_MAX);
	status = run_command(argc - optind, argv + optind);
	display_check_answered();
	return status;
}
