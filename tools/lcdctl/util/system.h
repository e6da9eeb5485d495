/* SPDX-License-Identifier: GPL-2.0 */
/* The rest of the system: modules, udev and the kernel's log. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "util/util.h"

/* system.c */

/* Stops unless the user is root. @command is what to run with sudo. */
void system_need_root(const char *command);
/* @arguments end with NULL. Returns whether the program ran and succeeded. */
bool system_run(const char *const *arguments);
/* Runs modprobe, which says on standard error why it fails. Returns whether it worked. */
bool system_load(const char *module);
/* Waits until udev has given new files their group, if there is a udev. */
void system_settle(void);
/* Makes the next system_logged_reason() ignore all that the kernel has logged so far. */
void system_skip_log(void);
/* Why the device's last probe failed, by the kernel's log, or NULL. */
const char *system_logged_reason(const char *driver, const char *device);

/* undo.c */

/* Writes that value to that file when the program ends, unless it is cancelled first. */
void undo_later(const char *path, const char *value);
void undo_cancel(void);

#endif
