/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The part of the wanted screen that is in view. These functions use only memory.
 */

#ifndef AUXLCD_VIEW_H
#define AUXLCD_VIEW_H

#include <linux/types.h>

#include "screen.h"

/* In one-line mode the rows of the second line are dark. */
static inline bool auxlcd_row_driven(const struct auxlcd_modes *modes, unsigned int y)
{
	return modes->two_lines || y % 2 == 0;
}

struct auxlcd_modes auxlcd_view_modes(const struct auxlcd_screen *screen);
u32 auxlcd_view_cell(const struct auxlcd_screen *screen, unsigned int x, unsigned int y);
bool auxlcd_view_cursor(const struct auxlcd_screen *screen, u8 *x, u8 *y);
bool auxlcd_view_notice_rows(const struct auxlcd_screen *screen, s64 now_ms);

#endif /* AUXLCD_VIEW_H */
