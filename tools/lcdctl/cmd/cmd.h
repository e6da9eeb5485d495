/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and the parser of their options. main.c has the table of commands. */
#ifndef CMD_H
#define CMD_H

#include <getopt.h>
#include <limits.h>

#include "config/config.h"

#define OPTION_HELP	{ "help", no_argument, NULL, 'h' }
#define OPTION_DISPLAY	{ "display", required_argument, NULL, 'd' }
#define OPTION_FILE	{ "file", required_argument, NULL, 'f' }
#define HELP_FILE	"  -f, --file FILE        use FILE instead of " CONFIG_PATH "\n"

/* command.c */

/* A command's file starts with this. The parsing of its arguments follows, and then its work. */
struct usage {
	/* An option whose value is a letter has that letter as its short form. */
	const struct option *options;
	/* The options end at the first argument that is not an option. */
	bool options_first;
	/* The lines for --display and --help are added to this text. */
	const char *help;
};

/* The name of the running command, or NULL while lcdctl's own options are parsed. */
extern const char *command_name;

/* Like getopt_long(), but it handles --help, --display and bad options itself. */
int next_option(int argc, char **argv, const struct usage *usage);
/* Ends the program with a usage error unless @min to @max arguments follow the options. */
void expect_arguments(int argc, char **argv, int min, int max);

/* Each command gets its own name in argv[0], and returns the exit status. */

int apply_main(int argc, char **argv);
int backlight_main(int argc, char **argv);
int bar_main(int argc, char **argv);
int big_main(int argc, char **argv);
int clear_main(int argc, char **argv);
int contrast_main(int argc, char **argv);
int doctor_main(int argc, char **argv);
int forget_main(int argc, char **argv);
int glyph_main(int argc, char **argv);
int icon_main(int argc, char **argv);
int list_main(int argc, char **argv);
int marquee_main(int argc, char **argv);
int overlay_main(int argc, char **argv);
int print_main(int argc, char **argv);
int run_main(int argc, char **argv);
int save_main(int argc, char **argv);
int setup_main(int argc, char **argv);
int show_main(int argc, char **argv);
int test_main(int argc, char **argv);

#endif
