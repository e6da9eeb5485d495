// SPDX-License-Identifier: GPL-2.0
/*
 * This file finds the place in the text that a place on the screen shows. That depends on
 * the line mode, the display shift and the marquee.
 */

#include "marquee.h"
#include "screen.h"
#include "view.h"

/* Return the wanted modes, without those that this controller or this screen cannot show. */
struct auxlcd_modes auxlcd_view_modes(const struct auxlcd_screen *screen)
{
	const struct auxlcd_panel *panel = screen->panel;
	struct auxlcd_modes modes = screen->modes;

	if (panel->ram.fixed) {
		modes.two_lines = panel->ram.lines > 1;
		modes.tall = false;
	} else if (panel->tall == AUXLCD_TALL_DOUBLE) {
		modes.two_lines &= !modes.tall;
	} else {
		modes.tall &= panel->tall == AUXLCD_TALL_5X11 && !modes.two_lines;
	}

	return modes;
}

/*
 * The display shift is computed here as an HD44780 does it, so that it looks the same on
 * every controller. If a controller's own shift gives the same picture, chips/shadow.c uses
 * that, and has few cells left to send.
 */
static void view_unshift(const struct auxlcd_screen *screen, bool two_lines, unsigned int *x,
			 unsigned int *y)
{
	const struct auxlcd_panel *panel = screen->panel;
	unsigned int line = *y % 2, half = *y / 2;
	unsigned int at = half * panel->lower_start + *x + screen->shift;

	if (two_lines && !(panel->split && panel->rows == 1)) {
		at %= AUXLCD_LINE_CELLS;
	} else {
		at %= AUXLCD_RAM_CELLS;
		line = at / AUXLCD_SECOND_LINE;
		at %= AUXLCD_SECOND_LINE;
	}

	if (panel->lower_start)
		half = at >= panel->lower_start;
	*x = at - half * panel->lower_start;
	*y = 2 * half + line;
}

/* Turn a place on the screen into the place in the text that it shows, if any. */
static bool view_source(const struct auxlcd_screen *screen, unsigned int *x, unsigned int *y)
{
	struct auxlcd_modes modes = auxlcd_view_modes(screen);

	if (!auxlcd_row_driven(&modes, *y))
		return false;

	if (screen->shift)
		view_unshift(screen, modes.two_lines, x, y);
	if (*x >= screen->panel->columns || *y >= screen->panel->rows)
		return false;

	return !screen->scrolling || auxlcd_marquee_source(&screen->scrolling->marquee, *y, x);
}

/* The cell that shows at a place on the screen */
u32 auxlcd_view_cell(const struct auxlcd_screen *screen, unsigned int x, unsigned int y)
{
	return view_source(screen, &x, &y) ? auxlcd_screen_cell(screen, x, y) : ' ';
}

/*
 * Find the cursor on the screen, and return whether it shows. After a full row it stays on
 * the last cell.
 */
bool auxlcd_view_cursor(const struct auxlcd_screen *screen, u8 *screen_x, u8 *screen_y)
{
	const struct auxlcd_panel *panel = screen->panel;
	unsigned long column = screen->x - (screen->x == panel->columns);
	unsigned int i;

	if (!screen->modes.cursor && !screen->modes.blink)
		return false;

	for (i = 0; i < panel->columns * panel->rows; i++) {
		unsigned int x = i % panel->columns, y = i / panel->columns;

		if (view_source(screen, &x, &y) && x == column && y == screen->y) {
			*screen_x = i % panel->columns;
			*screen_y = i / panel->columns;
			return true;
		}
	}

	return false;
}

/* Tell the marquee which rows are too long now. Returns whether one of those has changed. */
bool auxlcd_view_notice_rows(const struct auxlcd_screen *screen, s64 now_ms)
{
	struct auxlcd_modes modes = auxlcd_view_modes(screen);
	bool changed = false;
	unsigned int x, y;

	for (y = 0; screen->scrolling && y < screen->panel->rows; y++) {
		unsigned int length = auxlcd_screen_row_length(screen, y);
		struct auxlcd_summary text = { };

		if (length <= screen->panel->columns || !auxlcd_row_driven(&modes, y))
			length = 0;

		for (x = 0; x < length; x++)
			auxlcd_summary_add(&text, auxlcd_screen_cell(screen, x, y));
		changed |= auxlcd_marquee_notice(&screen->scrolling->marquee, y, &text, now_ms);
	}

	return changed;
}
