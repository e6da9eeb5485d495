// SPDX-License-Identifier: GPL-2.0
/* How lcdctl doctor reports a problem. */

#include <string.h>

#include "cmd/doctor/doctor.h"

static int problems;

void report_advice(const char *lines)
{
	while (*lines) {
		int length = strcspn(lines, "\n");

		printf("    %.*s\n", length, lines);
		lines += length + !!lines[length];
	}
}

void report_problem_text(const char *text)
{
	int length = strcspn(text, "\n");

	problems++;
	printf("problem: %.*s\n", length, text);
	report_advice(text + length + !!text[length]);
}

int problem_count(void)
{
	return problems;
}
