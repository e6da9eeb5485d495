/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The settings that apply to a whole display, whichever text it shows.
 */

#ifndef AUXLCD_SETTINGS_H
#define AUXLCD_SETTINGS_H

#include <linux/types.h>

#include "panel.h"
#include "text/text.h"

struct auxlcd_char_cache;

/* What text does at the end of a row */
enum auxlcd_overflow {
	AUXLCD_TRUNCATE,
	AUXLCD_WRAP,
	AUXLCD_SCROLL,
	AUXLCD_MARQUEE,
};

/**
 * struct auxlcd_settings - what users have chosen for a display, apart from its text
 * @rom: the character ROM that the controller is assumed to have
 * @encoding: what the bytes of text mean
 * @overflow: what text does at the end of a row
 * @marquee_ms: the time of one step of a scrolling row
 * @font: the user's shapes for characters, or NULL
 * @char_cache: how the visible characters are shown with @rom and @font. It is NULL
 *	until one of them is not plain ASCII.
 * @glyphs: the shapes that users have put in CGRAM slots; all zero for a free slot
 * @defined: a bit for each of @glyphs that a user has set
 * @icons: the segments beside the text, if the controller has any
 * @contrast: 0 to the display's maximum
 * @reinitialize: a user has asked for the controller to be set up again
 */
struct auxlcd_settings {
	const struct auxlcd_rom *rom;
	enum auxlcd_encoding encoding;
	enum auxlcd_overflow overflow;
	u32 marquee_ms;
	struct auxlcd_user_font *font;
	struct auxlcd_char_cache *char_cache;

	u8 glyphs[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u16 defined;
	u8 icons[AUXLCD_ICON_BYTES];
	u32 contrast;
	bool reinitialize;
};

#endif /* AUXLCD_SETTINGS_H */
