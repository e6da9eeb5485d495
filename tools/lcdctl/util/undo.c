// SPDX-License-Identifier: GPL-2.0
/*
 * Writes to sysfs that restore the earlier state if an error or a signal ends the program
 * early. A device that turns out not to be a display must not stay bound to a driver.
 */

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "util/util.h"

struct undo {
	const char *path;
	const char *text;
	const struct undo *next;
};

static const struct undo *undos;

/* Unchanged values are skipped, because any write to the file "size" clears the screen. */
static bool undo_is_needed(const struct undo *undo)
{
	int fd = open(undo->path, O_RDONLY);
	char now[64] = "";
	bool same;

	if (fd < 0)
		return true;
	same = read(fd, now, sizeof(now) - 1) > 0 && !strcmp(now, undo->text);
	close(fd);
	return !same;
}

/* This may run in a signal handler, and so allocates and prints nothing. */
static void undo_all(void)
{
	for (; undos; undos = undos->next)
		if (undo_is_needed(undos))
			write_file(undos->path, undos->text);
}

static void undo_and_die(int number)
{
	undo_all();
	signal(number, SIG_DFL);
	raise(number);
}

void undo_later(const char *path, const char *value)
{
	static const int fatal_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE };
	struct undo *undo = resize(NULL, 1, sizeof(*undo));

	if (!undos) {
		atexit(undo_all);
		for (size_t i = 0; i < ARRAY_SIZE(fatal_signals); i++)
			if (signal(fatal_signals[i], undo_and_die) == SIG_IGN)
				signal(fatal_signals[i], SIG_IGN);
	}
	*undo = (struct undo){ path, format("%s\n", value), undos };
	undos = undo;
}

void undo_cancel(void)
{
	undos = NULL;
}
