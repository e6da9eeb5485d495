// SPDX-License-Identifier: GPL-2.0
/*
 * What a display shows before its first user, and after its last.
 */

#include <linux/string.h>
#include <linux/utsname.h>

#include "display.h"
#include "screen/escape.h"

const char * const auxlcd_farewells[AUXLCD_FAREWELLS] = {
	[AUXLCD_FAREWELL_STATUS]	= "status",
	[AUXLCD_FAREWELL_KEEP]		= "keep",
	[AUXLCD_FAREWELL_OFF]		= "off",
};

/* The driver's own words go through a parser of their own, with the default settings. */
static void farewell_say(struct auxlcd_screen *screen, struct auxlcd_light *light,
			 const char *text)
{
	enum auxlcd_encoding encoding = screen->encoding;
	enum auxlcd_overflow overflow = screen->overflow;
	struct auxlcd_parser parser = { };

	screen->encoding = AUXLCD_AUTO;
	screen->overflow = AUXLCD_TRUNCATE;
	auxlcd_parse(&parser, screen, light, text, strlen(text));
	auxlcd_screen_end_text(screen);
	screen->encoding = encoding;
	screen->overflow = overflow;
}

/* Put the boot message on the screen. Any commands for the light in it go to @light. */
void auxlcd_greet(struct auxlcd *lcd, struct auxlcd_light *light)
{
	struct auxlcd_screen *screen = &lcd->screen;

	farewell_say(screen, light, lcd->boot_message ? "\ec" : "\ecLinux-");
	farewell_say(screen, light, lcd->boot_message ?: init_utsname()->release);
	auxlcd_screen_move(screen, 0, 0);
	screen->greeting = true;
}

/**
 * auxlcd_say_farewell() - take no more edits, and leave the glass as the user chose
 * @lcd: a display whose bus is about to go away
 * @status: the words for %AUXLCD_FAREWELL_STATUS
 * @lit: whether the light is on with them
 */
void auxlcd_say_farewell(struct auxlcd *lcd, const char *status, bool lit)
{
	struct auxlcd_screen *screen = &lcd->screen;

	if (auxlcd_edit_begin(lcd))
		return;

	auxlcd_screen_end_text(screen);
	if (lcd->farewell == AUXLCD_FAREWELL_STATUS) {
		farewell_say(screen, &lcd->light, "\f\e[Lc\e[Lb");
		farewell_say(screen, &lcd->light, status);
		auxlcd_light_set(&lcd->light, lit ? lcd->light.level : 0);
	}
	WRITE_ONCE(lcd->closed, true);
	auxlcd_edit_end(lcd);

	auxlcd_sync_stop(lcd);
	if (lcd->farewell == AUXLCD_FAREWELL_OFF)
		auxlcd_sync_go_dark(lcd);
	else
		auxlcd_sync_now(lcd);
}
