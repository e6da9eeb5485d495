// SPDX-License-Identifier: GPL-2.0
/*
 * udev runs lcdctl for each bus and each display that appears, several at once, and also for a
 * display that lcdctl itself has just bound. A lock makes these instances run one at a time. A
 * mark file tells the later ones that a display already has its settings, so that they do not
 * overwrite what a program has changed since.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config/config.h"

static int lock = -1;

void state_lock(void)
{
	/* Only root can bind, so any other user is working on a file of their own. */
	if (geteuid())
		return;

	mkdir(folder_of(STATE_DIR), 0755);
	mkdir(STATE_DIR, 0700);
	lock = open(STATE_DIR "/lock", O_RDONLY | O_CREAT | O_CLOEXEC, 0600);
	/* A system without a writable /run has no udev either, so it needs no lock. */
	if (lock < 0 && (errno == EROFS || errno == ENOENT))
		return;
	if (lock < 0 || flock(lock, LOCK_EX))
		err(EXIT_FAILURE, "cannot lock " STATE_DIR "/lock");
}

void state_unlock(void)
{
	if (lock >= 0)
		close(lock);
	lock = -1;
}

/* Identifies one appearance of a display. A later display of the same name has another inode. */
static const char *state_identity(const struct display *lcd)
{
	const char *boot = read_file("/proc/sys/kernel/random/boot_id", NULL) ?: "";
	struct stat status = {};

	stat(lcd->dir, &status);
	return format("%s-%llu", boot, (unsigned long long)status.st_ino);
}

bool state_is_set(const struct display *lcd)
{
	const char *mark = read_file(format(STATE_DIR "/%s", lcd->name), NULL);

	return mark && !strcmp(mark, state_identity(lcd));
}

/* A failure is ignored: without the mark, the settings are only applied once more. */
void state_mark_set(const struct display *lcd)
{
	const char *mark = state_identity(lcd);

	replace_file(format(STATE_DIR "/%s", lcd->name), mark, strlen(mark));
}
