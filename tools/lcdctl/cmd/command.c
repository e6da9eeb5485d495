// SPDX-License-Identifier: GPL-2.0
/* The list of commands, and the options and arguments of the one that runs. */

#include <limits.h>
#include <string.h>

#include "util/util.h"

static const struct option main_options[] = {
	{ "version", no_argument, NULL, 'V' },
	OPTION_DISPLAY,
	OPTION_HELP,
	{}
};

static struct command *commands;
static const struct command *running;

const char *chosen_display;

static bool command_precedes(const struct command *a, const struct command *b)
{
	if (a->topic != b->topic)
		return a->topic < b->topic;
	return strcmp(a->name, b->name) < 0;
}

void command_register(struct command *command)
{
	struct command **place = &commands;

	while (*place && command_precedes(*place, command))
		place = &(*place)->next;
	command->next = *place;
	*place = command;
}

static const char *see_help(void)
{
	return running ? format("see 'lcdctl %s --help'", running->name) : "see 'lcdctl --help'";
}

static void print_commands(void)
{
	static const char *const topics[] = {
		[TOPIC_SETUP] = "Set a display up",
		[TOPIC_USE] = "Use it",
		[TOPIC_DRAW] = "Draw on it",
		[TOPIC_CHECK] = "Check it",
	};
	const char *heading = NULL;

	for (const struct command *command = commands; command; command = command->next) {
		if (heading != topics[command->topic]) {
			heading = topics[command->topic];
			printf("\n%s:\n", heading);
		}
		printf("  %-10s %s\n", command->name, command->summary);
	}
}

static void print_help(bool with_display)
{
	if (running) {
		fputs(running->help, stdout);
	} else {
		puts("Usage: lcdctl [-d DISPLAY] COMMAND [ARGUMENT]...\n"
		     "Set up, check and draw on character LCDs that auxlcd drives.");
		print_commands();
		puts("\n  -V, --version          show the version");
	}
	if (with_display)
		puts("  -d, --display DISPLAY  its number, path or label (default: the first)");
	puts("  -h, --help             show this help");
	if (!running)
		puts("\nEach command has its own --help. The reference is 'man lcdctl'.");
}

int next_option(int argc, char **argv)
{
	const struct option *options = running ? running->options : main_options;
	char letters[64], *end = letters;

	/* What follows the name of a command is that command's business. */
	if (!running || running->options_first)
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
			print_help(strchr(letters, 'd'));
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
		misuse("%s missing; %s", running ? "an argument is" : "the command is", see_help());
	if (argc - optind > max)
		misuse("'%s' is one argument too many; %s", printable(argv[optind + max]),
		       see_help());
}

int parse_number(const char *what, const char *text, int min, int max)
{
	int value;

	if (!to_number(text, min, max, &value))
		misuse("%s must be a number from %d to %d, not '%s'", what, min, max,
		       printable(text));
	return value;
}

int command_run(int argc, char **argv)
{
	const struct command *command = commands;

	while (command && strcmp(command->name, *argv))
		command = command->next;
	if (!command)
		misuse("there is no command '%s'; %s", printable(*argv), see_help());

	running = command;
	/* This makes getopt_long() start afresh. */
	optind = 0;
	return command->run(argc, argv);
}
