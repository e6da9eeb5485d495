/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl doctor. None of them writes to a file or to a bus. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "cmd/cmd.h"

/* Like printf(). The first line is the problem. The others are advice, and are indented. */
#define report_problem(...)	report_problem_text(format(__VA_ARGS__))
void report_problem_text(const char *text);
/* Prints more lines of advice. */
void report_advice(const char *lines);
int problem_count(void);

/* Checks each step from the device tree or the settings file to a bound driver. */
void check_setup(void);

#endif
