// SPDX-License-Identifier: GPL-2.0
/*
 * converse [QUESTION ANSWER]... -- PROGRAM [ARGUMENT]...
 *
 * Runs a program on a pseudo-terminal, as a person would. Each ANSWER is typed, with Enter,
 * once its QUESTION has appeared and the program waits. An ANSWER that starts with ! is a
 * shell command, which is run at that moment instead. The whole dialogue goes to standard
 * output. The exit status is the program's, or 99 if the dialogue did not go as given.
 */

#include <err.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define ASTRAY		99
#define PATIENCE_MS	120000

static char heard[65536];
static size_t length;

/* Returns false when the program has closed the terminal. */
static bool listen_to(int terminal, pid_t child)
{
	struct pollfd output = { .fd = terminal, .events = POLLIN };
	char chunk[256];
	ssize_t got;

	if (poll(&output, 1, PATIENCE_MS) != 1) {
		kill(child, SIGKILL);
		errx(ASTRAY, "the program waits for an answer that was not given");
	}
	got = read(terminal, chunk, sizeof(chunk));
	for (ssize_t i = 0; i < got; i++) {
		if (chunk[i] == '\r')
			continue;
		putchar(chunk[i]);
		if (length < sizeof(heard) - 1)
			heard[length++] = chunk[i];
	}
	heard[length] = '\0';
	return got > 0;
}

/* A prompt ends with a blank, after a colon, a question mark, a bracket or a full stop. */
static bool has_asked(const char *question)
{
	return length >= 2 && heard[length - 1] == ' ' && strchr(":?].", heard[length - 2]) &&
	       strstr(heard, question);
}

int main(int argc, char **argv)
{
	int terminal, status, program = 1;
	pid_t child;

	while (program < argc && strcmp(argv[program], "--"))
		program += 2;
	if (++program >= argc)
		errx(ASTRAY, "usage: converse [QUESTION ANSWER]... -- PROGRAM [ARGUMENT]...");

	child = forkpty(&terminal, NULL, NULL, NULL);
	if (child < 0)
		err(ASTRAY, "forkpty");
	if (!child) {
		signal(SIGINT, SIG_DFL);
		execvp(argv[program], argv + program);
		err(ASTRAY, "%s", argv[program]);
	}

	for (int i = 1; i + 1 < program - 1; i += 2) {
		while (!has_asked(argv[i]))
			if (!listen_to(terminal, child))
				errx(ASTRAY, "it ended without asking: %s", argv[i]);

		if (*argv[i + 1] != '!') {
			length = 0;
			dprintf(terminal, "%s\n", argv[i + 1]);
		} else if (system(argv[i + 1] + 1)) {
			errx(ASTRAY, "this failed: %s", argv[i + 1] + 1);
		}
	}
	while (listen_to(terminal, child))
		;
	waitpid(child, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
