// SPDX-License-Identifier: GPL-2.0
/* The parsing of options and arguments that all commands share. */

#include <string.h>

#include "cmd/cmd.h"

const char *command_name;

static const char *see_help(void)
{
	return format("see 'lcdctl %s%s--help'", command_name ?: "", command_name ? " " : "");
}

static void print_help(const struct usage *usage, bool with_display)
{
	fputs(usage->help, stdout);
	if (with_display)
		puts("  -d, --display DISPLAY  a display's number, path or label (default: first)");
	puts("  -h, --help             show this help");
	if (!command_name)
		puts("\nEach command has its own --help. The reference is 'man lcdctl'.");
}

int next_option(int argc, char **argv, const struct usage *usage)
{
	const struct option *options = usage->options;
	char letters[64], *end = letters;

	if (usage->options_first)
		*end++ = '+';
	*end++ = ':';
	for (const struct option *option = options; option->name; option++) {
		if (option->val > CHAR_MAX)
			continue;
		*end++ = option->val;
		if (option->has_arg)
			*end++ = ':';
	}
	*end = '\0';

	for (;;) {
		int letter = getopt_long(argc, argv, letters, options, NULL);

		switch (letter) {
		case 'd':
			chosen_display = optarg;
			break;
		case 'h':
			print_help(usage, strchr(letters, 'd'));
			exit(EXIT_SUCCESS);
		case ':':
			misuse("%s needs a value; %s", printable(argv[optind - 1]), see_help());
		case '?':
			if (optopt >= '0' && optopt <= '9')
				misuse("put -- before an argument that starts with a minus sign");
			misuse("bad option '%s'; %s",
			       printable(optopt && strncmp(argv[optind - 1], "--", 2) ?
					 format("-%c", optopt) : argv[optind - 1]), see_help());
		default:
			return letter;
		}
	}
}

void expect_arguments(int argc, char **argv, int min, int max)
{
	if (argc - optind < min)
		misuse("%s missing; %s", command_name ? "an argument is" : "the command is",
		       see_help());
	if (argc - optind > max)
		misuse("'%s' is one argument too many; %s", printable(argv[optind + max]),
		       see_help());
}
