// SPDX-License-Identifier: GPL-2.0
/* lcdctl: set up, check and draw on the displays of the auxlcd drivers. */

#include <limits.h>
#include <unistd.h>

#include "util/util.h"

/* An overlay cut short by a full disk must not look like success. */
static void check_output(void)
{
	if (fflush(stdout) || ferror(stdout)) {
		warn("cannot write to standard output");
		_exit(EXIT_FAILURE);
	}
}

int main(int argc, char **argv)
{
	const char *preset = getenv("LCDCTL_DISPLAY");
	int status;

	atexit(check_output);
	if (preset && *preset)
		chosen_display = preset;

	if (next_option(argc, argv) == 'V') {
		puts("lcdctl " VERSION);
		return EXIT_SUCCESS;
	}
	expect_arguments(argc, argv, 1, INT_MAX);
	status = command_run(argc - optind, argv + optind);
	display_check_answered();
	return status;
}
