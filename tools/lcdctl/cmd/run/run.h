/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl run. */
#ifndef LCDCTL_RUN_H
#define LCDCTL_RUN_H

#include <poll.h>

#include "cmd/cmd.h"

/* A pseudo-terminal. The program has the slave's side, and lcdctl the master's. */
struct pty {
	int master;
	int slave;
	const char *name;	/* /dev/pts/3 */
};

/* link.c: the name that --link gives to the terminal */

/* Call this before opening the terminal, which may get the number that a stale link points to. */
void link_remove_stale(const char *path);
/* Creates the link. It is removed when this process ends, even by SIGKILL. */
void link_create(const char *path, const struct pty *pty);

/* input.c: from standard input to the program */

void input_start(const struct pty *pty);
/* Fills @watch with the event to wait for, and returns a timeout for poll(). */
int input_prepare(const struct pty *pty, struct pollfd *watch);
void input_pass_on(const struct pty *pty, const struct pollfd *watch);
/* Restores the modes of the user's terminal, until the next input_prepare(). */
void input_release(void);

#endif
