// SPDX-License-Identifier: GPL-2.0
/* How lcdctl doctor reports a problem. */

#include <string.h>

#include "cmd/doctor/doctor.h"

static int problems;

void verdict_add_lines(const char *lines)
{
	while (*lines) {
		int length = strcspn(lines, "\n");

		printf("    %.*s\n", length, lines);
		lines += length + !!lines[length];
	}
}

void verdict(const char *cause, const char *remedy)
{
	problems++;
	printf("problem: %s\n", cause);
	verdict_add_lines(remedy);
}

int verdict_count(void)
{
	return problems;
}
