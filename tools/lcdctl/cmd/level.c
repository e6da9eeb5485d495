// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight and lcdctl contrast: show or set a level. The driver reads the value. */

#include "lcd/lcd.h"

/* @instead is what to do where the display has no such file. */
static int level_run(int argc, char **argv, const char *file, const char *instead)
{
	const struct display *lcd;

	next_option(argc, argv);
	expect_arguments(argc, argv, 0, 1);

	lcd = display_chosen();
	if (!display_has(lcd, file))
		fail("the driver cannot set the %s of %s; %s", file, lcd->name,
		     chip_is_oled(chip_of_display(lcd)) ? "this OLED has none" : instead);
	if (optind < argc)
		display_set(lcd, file, argv[optind]);
	else
		puts(display_get(lcd, file));
	return EXIT_SUCCESS;
}

static int backlight_run(int argc, char **argv)
{
	return level_run(argc, argv, "backlight",
			 "if a pin switches its light, name that pin in the overlay");
}

static struct command backlight_command = {
	.name = "backlight",
	.topic = TOPIC_USE,
	.summary = "show or set the light",
	.help = "Usage: lcdctl backlight [on|off|LEVEL|PERCENT%]\n"
		"Show the level of the light, or set it. 'sudo lcdctl save' keeps it.\n\n",
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.run = backlight_run,
};

REGISTER_COMMAND(backlight_command);

static int contrast_run(int argc, char **argv)
{
	return level_run(argc, argv, "contrast", "turn the potentiometer on its pin V0");
}

static struct command contrast_command = {
	.name = "contrast",
	.topic = TOPIC_USE,
	.summary = "show or set the contrast",
	.help = "Usage: lcdctl contrast [LEVEL|PERCENT%]\n"
		"Show the contrast, or set it. 'sudo lcdctl save' keeps it.\n\n",
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.run = contrast_run,
};

REGISTER_COMMAND(contrast_command);
