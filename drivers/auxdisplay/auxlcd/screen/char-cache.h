/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How each character on the screen can be shown. Working that out searches many tables,
 * so the result is kept for as long as the character stays in view.
 */

#ifndef AUXLCD_CHAR_CACHE_H
#define AUXLCD_CHAR_CACHE_H

#include <linux/types.h>

#include "panel.h"
#include "text/text.h"

#define AUXLCD_CACHED_SHAPES	4

struct auxlcd_screen;

/* How much a character loses if it gets no glyph slot. Slots are given out in this order. */
enum auxlcd_loss {
	AUXLCD_LOSES_ALL,	/* it would be "?" or a wrong number, or has the user's shape */
	AUXLCD_LOSES_LOOK,	/* another character would stand in for it */
	AUXLCD_LOSES_LITTLE,	/* it would only lose an accent, or become a capital */
	AUXLCD_LOSSES
};

/**
 * struct auxlcd_cached_char - the ways to show one character
 * @ch: its code point, or 0 in an unused entry
 * @seen: the number of the last frame that had it
 * @code: the nearest code of the ROM
 * @loss: an &enum auxlcd_loss
 * @nshapes: how many of @shapes there are
 * @shapes: the shapes that are nearer than @code, the best first
 */
struct auxlcd_cached_char {
	u32 ch;
	u32 seen;
	u8 code;
	u8 loss;
	u8 nshapes;
	u8 shapes[AUXLCD_CACHED_SHAPES][AUXLCD_GLYPH_ROWS];
};

/**
 * struct auxlcd_char_cache - a cache for one ROM and one user's font; all zero is empty
 * @frame: the number of the frame that is being made
 * @entries: a hash table, with room for a full screen of different characters
 */
struct auxlcd_char_cache {
	u32 frame;
	struct auxlcd_cached_char entries[AUXLCD_MAX_CELLS];
};

const struct auxlcd_cached_char *auxlcd_char_cache_get(struct auxlcd_char_cache *cache,
						       const struct auxlcd_screen *screen, u32 ch);

#endif /* AUXLCD_CHAR_CACHE_H */
