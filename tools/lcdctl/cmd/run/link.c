// SPDX-License-Identifier: GPL-2.0
/*
 * The link of lcdctl run --link.
 *
 * The kernel reuses a terminal's number as soon as it is free, so a leftover link could soon
 * point to somebody's login. A second process, the cleaner, therefore removes the link. It
 * does so even if lcdctl is killed with SIGKILL.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cmd/run/run.h"

#define PTS_DIR	"/dev/pts/"

static pid_t cleaner;
/* The cleaner removes the link when this end of a pipe is closed. */
static int cleaner_pipe;

/* The link's target, or "" if @path is not a link. The next call overwrites the result. */
static const char *link_target(const char *path)
{
	static char target[PATH_MAX];
	ssize_t size = readlink(path, target, sizeof(target) - 1);

	target[size > 0 ? size : 0] = '\0';
	return target;
}

static bool link_names_terminal(const char *target)
{
	const char *number = target + strlen(PTS_DIR);

	if (strncmp(target, PTS_DIR, strlen(PTS_DIR)))
		return false;
	return *number && !number[strspn(number, "0123456789")];
}

/*
 * A power cut, or killing a whole service, can leave a link behind. A link is stale if this
 * user owns it, and its terminal either is gone or was opened after the link was made.
 */
static bool link_is_stale(const char *path)
{
	struct stat link, terminal;

	if (!link_names_terminal(link_target(path)))
		return false;
	if (lstat(path, &link) || link.st_uid != geteuid())
		return false;
	if (stat(path, &terminal))
		return errno == ENOENT;
	return terminal.st_ctime > link.st_mtime;
}

void link_remove_stale(const char *path)
{
	if (link_is_stale(path) && unlink(path))
		fail("cannot remove the old link %s: %s", printable(path), strerror(errno));
}

/* The cleaner keeps the terminal open, so its number is not reused before the link is gone. */
static noreturn void link_cleaner(const char *path, const struct pty *pty, int pipe_end)
{
	sigset_t all;
	char byte;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, NULL);
	setsid();

	while (read(pipe_end, &byte, 1) > 0)
		continue;
	if (!strcmp(link_target(path), pty->name) && unlink(path))
		warn("cannot remove the link %s", printable(path));
	_exit(EXIT_SUCCESS);
}

static void link_remove(void)
{
	close(cleaner_pipe);
	waitpid(cleaner, NULL, 0);
}

void link_create(const char *path, const struct pty *pty)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		fail("cannot make a pipe: %s", strerror(errno));
	cleaner = fork();
	if (cleaner < 0)
		fail("cannot start a process: %s", strerror(errno));
	if (!cleaner) {
		close(ends[1]);
		link_cleaner(path, pty, ends[0]);
	}
	close(ends[0]);
	cleaner_pipe = ends[1];
	atexit(link_remove);

	if (!symlink(pty->name, path))
		return;
	if (errno == EEXIST)
		fail("%s exists already; remove it if nothing uses it, or give --link another name",
		     printable(path));
	fail("cannot make the link %s: %s; give --link a name in a folder that you may write to",
	     printable(path), strerror(errno));
}
