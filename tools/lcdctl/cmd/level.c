// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight and lcdctl contrast: show or set a level. The driver parses the value. */

#include "cmd/cmd.h"

static const struct usage backlight_usage = {
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl backlight [on|off|LEVEL|PERCENT%]\n"
		"Show the backlight's level, or set it. 'sudo lcdctl save' keeps it.\n\n",
};

static const struct usage contrast_usage = {
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl contrast [LEVEL|PERCENT%]\n"
		"Show the contrast, or set it. 'sudo lcdctl save' keeps it.\n\n",
};

/* The sysfs file has the command's name. @instead is advice for a display without that file. */
static int level_run(int argc, char **argv, const struct usage *usage, const char *instead)
{
	const char *file = command_name;
	const struct display *lcd;

	next_option(argc, argv, usage);
	expect_arguments(argc, argv, 0, 1);

	lcd = display_chosen();
	if (!display_has(lcd, file))
		fail("the driver cannot set the %s of %s; %s", file, lcd->name,
		     chip_of_display(lcd)->facts->oled ? "this OLED has none" : instead);
	if (optind < argc)
		display_set(lcd, file, argv[optind]);
	else
		puts(display_get(lcd, file));
	return EXIT_SUCCESS;
}

int backlight_main(int argc, char **argv)
{
	return level_run(argc, argv, &backlight_usage,
			 "if a pin switches its backlight, name that pin in the overlay");
}

int contrast_main(int argc, char **argv)
{
	return level_run(argc, argv, &contrast_usage, "turn the potentiometer on its pin V0");
}
