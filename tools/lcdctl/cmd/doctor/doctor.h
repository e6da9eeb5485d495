/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl doctor. None of them writes to a file or to a bus. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "cmd/cmd.h"

/* Prints a cause and, indented under it, the lines that say what to do. */
void verdict(const char *cause, const char *remedy);
void verdict_add_lines(const char *lines);
int verdict_count(void);

/* The way from the device tree to a bound driver. */
void check_setup(void);

#endif
