/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A frame is the wanted screen as the controller needs it: it has codes in place of
 * characters, and a shape for each glyph slot. Rendering uses only memory.
 */

#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include <linux/types.h>

#include "panel.h"
#include "screen.h"
#include "text/text.h"

/**
 * struct auxlcd_frame - what the screen should show; two can be compared as bytes
 * @rom: the ROM that the codes are for
 * @codes: each cell of the screen
 * @plain: for each cell, a ROM code to show while the cell's glyph slot is being filled
 * @shapes: the slots. One that is not in @used keeps what it had last.
 * @icons: the segments beside the text
 * @used: a bit for each slot that is a user's or is shown
 * @drawn: those of @used that hold a shape from a font
 * @modes: those that the controller has; no cursor if it is out of sight
 * @x: the cursor's column on the screen, if it shows
 * @y: its row
 * @blank: the code of a space
 * @shift: the screen's display shift, which is already applied to @codes
 * @contrast: 0 to the display's maximum
 */
struct auxlcd_frame {
	const struct auxlcd_rom *rom;
	u8 codes[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 plain[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 shapes[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u8 icons[AUXLCD_ICON_BYTES];
	u16 used;
	u16 drawn;
	struct auxlcd_modes modes;
	u8 x;
	u8 y;
	u8 blank;
	u8 shift;
	u8 contrast;
};

bool auxlcd_render(const struct auxlcd_screen *screen, const struct auxlcd_frame *last,
		   struct auxlcd_frame *frame);

#endif /* AUXLCD_FRAME_H */
