// SPDX-License-Identifier: GPL-2.0
/* Questions to the user, on a terminal. */

#include <string.h>
#include <unistd.h>

#include "util/util.h"

bool ask_possible(void)
{
	return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

static char *ask_line(const char *prompt)
{
	char *line = NULL;
	size_t room = 0;

	fputs(prompt, stdout);
	fflush(stdout);
	if (getline(&line, &room, stdin) < 0) {
		putchar('\n');
		fflush(stdout);
		fail("stopped, since there was no answer");
	}
	return trim(line);
}

char *ask_text(const char *question, const char *by_default)
{
	bool shown = by_default && *by_default;
	const char *prompt = shown ? format("%s [%s] ", question, by_default) :
				     format("%s ", question);

	for (;;) {
		char *answer = ask_line(prompt);

		if (*answer)
			return answer;
		if (by_default)
			return format("%s", by_default);
	}
}

bool ask_yes(const char *question, bool by_default)
{
	for (;;) {
		const char *answer = ask_line(format("%s [%s] ", question,
						     by_default ? "Y/n" : "y/N"));

		if (!*answer)
			return by_default;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Please answer y or n.");
	}
}

int ask_choice(const char *question, const char *const *choices, int count, int by_default)
{
	puts(question);
	for (int i = 0; i < count; i++)
		printf("  %d) %s\n", i + 1, choices[i]);

	for (;;) {
		const char *answer = ask_text("Type its number:",
					      by_default < 0 ? NULL : format("%d", by_default + 1));
		int number;

		if (to_number(answer, 1, count, &number))
			return number - 1;
		printf("Please type a number from 1 to %d.\n", count);
	}
}
