// SPDX-License-Identifier: GPL-2.0
/*
 * The boot message, and the message at shutdown or unbinding.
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

/* The driver's own messages get a new parser, and the default encoding and overflow. */
static void messages_print(struct auxlcd_screen *screen, struct auxlcd_backlight *backlight,
			   const char *text)
{
	enum auxlcd_encoding encoding = screen->settings->encoding;
	enum auxlcd_overflow overflow = screen->settings->overflow;
	struct auxlcd_parser parser = { };

	screen->settings->encoding = AUXLCD_AUTO;
	screen->settings->overflow = AUXLCD_TRUNCATE;
	auxlcd_parse(&parser, screen, backlight, text, strlen(text));
	auxlcd_screen_end_text(screen);
	screen->settings->encoding = encoding;
	screen->settings->overflow = overflow;
}

/* Put the boot message on the screen. Its backlight commands, if any, act on @backlight. */
void auxlcd_show_boot_message(struct auxlcd *lcd, struct auxlcd_backlight *backlight)
{
	struct auxlcd_screen *screen = &lcd->screen;

	messages_print(screen, backlight, lcd->boot_message ? "\ec" : "\ecLinux-");
	messages_print(screen, backlight, lcd->boot_message ?: init_utsname()->release);
	auxlcd_screen_move(screen, 0, 0);
	screen->shows_boot_message = true;
}

/**
 * auxlcd_shut_down() - take no more edits, and leave the screen as the user chose
 * @lcd: a display whose bus is about to go away
 * @status: the message for %AUXLCD_FAREWELL_STATUS
 * @lit: whether the backlight is on while that message shows
 */
void auxlcd_shut_down(struct auxlcd *lcd, const char *status, bool lit)
{
	struct auxlcd_screen *screen = &lcd->screen;

	if (auxlcd_edit_begin(lcd))
		return;

	auxlcd_screen_end_text(screen);
	if (lcd->farewell == AUXLCD_FAREWELL_STATUS) {
		messages_print(screen, &lcd->backlight, "\f\e[Lc\e[Lb");
		messages_print(screen, &lcd->backlight, status);
		auxlcd_backlight_set(&lcd->backlight, lit ? lcd->backlight.level : 0);
	}
	WRITE_ONCE(lcd->closed, true);
	auxlcd_edit_end(lcd);

	auxlcd_sync_stop(lcd);
	if (lcd->farewell == AUXLCD_FAREWELL_OFF)
		auxlcd_sync_go_dark(lcd);
	else
		auxlcd_sync_now(lcd);
}
