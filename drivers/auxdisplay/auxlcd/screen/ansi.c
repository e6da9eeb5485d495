// SPDX-License-Identifier: GPL-2.0
/*
 * The ANSI sequences that mean something on a character display. As on a terminal,
 * they count from 1, and moves stop at the edges of the screen.
 */

#include <linux/minmax.h>

#include "ansi.h"
#include "screen.h"

#define ANSI_CURSOR_MODE	25

/* The argument of "J" and "K" */
enum { ANSI_FROM_CURSOR, ANSI_TO_CURSOR, ANSI_ALL };

static void ansi_erase(struct auxlcd_screen *screen, int how, bool other_rows, int x)
{
	unsigned int y;

	if (how > ANSI_ALL)
		return;

	if (how == ANSI_ALL && other_rows) {
		auxlcd_screen_clear(screen);
		return;
	}

	if (how == ANSI_TO_CURSOR && other_rows)
		auxlcd_screen_scroll_if_due(screen);
	auxlcd_screen_erase_at_cursor(screen, how == ANSI_FROM_CURSOR ? screen->x : 0,
				      how == ANSI_TO_CURSOR ? x + 1 : AUXLCD_LONG_ROW);

	for (y = 0; other_rows && y < screen->panel->rows; y++) {
		if (how == ANSI_FROM_CURSOR ? y > screen->y : y < screen->y)
			auxlcd_screen_erase(screen, y, 0, AUXLCD_LONG_ROW);
	}
}

static void ansi_move(struct auxlcd_screen *screen, int x, int y)
{
	auxlcd_screen_move(screen, clamp_t(int, x, 0, screen->panel->columns - 1),
			   clamp_t(int, y, 0, screen->panel->rows - 1));
}

static void ansi_move_in_row(struct auxlcd_screen *screen, int x)
{
	auxlcd_screen_move_in_row(screen, clamp_t(int, x, 0, screen->panel->columns - 1));
}

/* The saved position must be a row of the screen, so do a pending scroll first. */
static void ansi_save(struct auxlcd_screen *screen)
{
	auxlcd_screen_scroll_if_due(screen);
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void ansi_restore(struct auxlcd_screen *screen)
{
	auxlcd_screen_move(screen, screen->saved_x, screen->saved_y);
}

/* Carry out a sequence that is ESC and one byte. */
void auxlcd_ansi_escape(struct auxlcd_screen *screen, u8 letter)
{
	switch (letter) {
	case '7':
		ansi_save(screen);
		break;
	case '8':
		ansi_restore(screen);
		break;
	case 'c':
		/* Reset to the first state, with no cursor. This leaves the backlight alone. */
		auxlcd_screen_reset(screen);
		screen->modes.cursor = false;
		screen->modes.blink = false;
		ansi_save(screen);
		break;
	}
}

/* Carry out "\e[", two numbers and a letter. A number that was left out is 0. */
void auxlcd_ansi_control(struct auxlcd_screen *screen, u8 letter, int first, int second)
{
	int x = min_t(unsigned long, screen->x, screen->panel->columns);
	int y = min_t(unsigned long, screen->y, screen->panel->rows - 1);
	int n = max(first, 1);

	switch (letter) {
	case 'H':
	case 'f':
		ansi_move(screen, second - 1, n - 1);
		break;
	case 'd':
		ansi_move(screen, x, n - 1);
		break;
	case 'A':
	case 'B':
		auxlcd_screen_scroll_if_due(screen);
		ansi_move(screen, x, letter == 'A' ? y - n : y + n);
		break;
	case 'E':
	case 'F':
		auxlcd_screen_scroll_if_due(screen);
		ansi_move(screen, 0, letter == 'F' ? y - n : y + n);
		break;
	case 'C':
	case 'D':
		ansi_move_in_row(screen, letter == 'D' ? x - n : x + n);
		break;
	case 'G':
		ansi_move_in_row(screen, n - 1);
		break;
	case 'J':
	case 'K':
		ansi_erase(screen, first, letter == 'J', x);
		break;
	case 'X':
		auxlcd_screen_erase_at_cursor(screen, screen->x, screen->x + n);
		break;
	case 's':
		ansi_save(screen);
		break;
	case 'u':
		ansi_restore(screen);
		break;
	}
}

/* Carry out "\e[?", a number and a letter. */
void auxlcd_ansi_private(struct auxlcd_screen *screen, u8 letter, int mode)
{
	if (mode != ANSI_CURSOR_MODE)
		return;

	if (letter == 'h') {
		screen->modes.cursor = true;
	} else if (letter == 'l') {
		screen->modes.cursor = false;
		screen->modes.blink = false;
	}
}
