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

/* Call this before the terminal is opened, which may bring a stale link back to life. */
void link_remove_stale(const char *path);
/* The link goes when this process ends, in whatever way. */
void link_create(const char *path, const struct pty *pty);

/* input.c: from standard input to the program */

void input_start(const struct pty *pty);
/* Says in @watch what to wait for, and returns a timeout for poll(). */
int input_prepare(const struct pty *pty, struct pollfd *watch);
void input_pass_on(const struct pty *pty, const struct pollfd *watch);
/* Gives the user's terminal its own modes back, until the next input_prepare(). */
void input_release(void);

#endif
