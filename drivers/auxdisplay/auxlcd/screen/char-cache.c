// SPDX-License-Identifier: GPL-2.0
/*
 * The lookup of the shapes and the ROM code that can show a character.
 */

#include <linux/array_size.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "char-cache.h"
#include "screen.h"
#include "text/text.h"
#include "text/unicode.h"
#include "text/user-font.h"

static void cache_add_shape(struct auxlcd_cached_char *entry, const u8 *shape)
{
	if (entry->nshapes < AUXLCD_CACHED_SHAPES)
		memcpy(entry->shapes[entry->nshapes++], shape, AUXLCD_GLYPH_ROWS);
}

/* Follow the character's chain of fallbacks until the ROM has one of them. */
static void cache_look_up(struct auxlcd_cached_char *entry, const struct auxlcd_screen *screen)
{
	u8 shape[AUXLCD_GLYPH_ROWS], loss = AUXLCD_LOSES_LITTLE;
	u32 ch = entry->ch;
	int code = -1;
	bool alike;

	if (auxlcd_script_mark(ch))
		loss = AUXLCD_LOSES_ALL;

	while (ch) {
		const u8 *own = auxlcd_user_font_find(screen->settings->font, ch);

		code = auxlcd_screen_rom_code(screen, ch);
		if (own) {
			cache_add_shape(entry, own);
			loss = AUXLCD_LOSES_ALL;
		} else if (code < 0 && auxlcd_font_shape(ch, shape)) {
			cache_add_shape(entry, shape);
		}
		if (code >= 0)
			break;

		/*
		 * Count a fallback as a loss only after a shape was found. Before that,
		 * a glyph slot could not show the character any better.
		 */
		ch = auxlcd_fallback_step(ch, &alike);
		if (entry->nshapes && !alike)
			loss = min_t(u8, loss, AUXLCD_LOSES_LOOK);
	}

	entry->code = code < 0 ? auxlcd_screen_rom_code(screen, AUXLCD_UNKNOWN) : code;
	entry->loss = code < 0 ? AUXLCD_LOSES_ALL : loss;
}

/**
 * auxlcd_char_cache_get() - find out how a character can be shown
 * @cache: the results so far. The caller counts up its frame number for each frame.
 * @screen: has the ROM and the user's font
 * @ch: the character in a cell
 *
 * Return: an entry of @cache, which lasts until the next frame.
 */
const struct auxlcd_cached_char *auxlcd_char_cache_get(struct auxlcd_char_cache *cache,
						       const struct auxlcd_screen *screen, u32 ch)
{
	struct auxlcd_cached_char *entry = &cache->entries[ch % ARRAY_SIZE(cache->entries)];
	struct auxlcd_cached_char *victim = entry;
	unsigned int i, oldest = 0;

	for (i = 0; i < ARRAY_SIZE(cache->entries) && entry->ch != ch; i++) {
		/*
		 * A character of the last frame is likely to return, so evict an older one
		 * first.
		 */
		unsigned int age = entry->ch ? min(cache->frame - entry->seen, 2U) : 2;

		if (age > oldest) {
			oldest = age;
			victim = entry;
		}
		if (++entry == cache->entries + ARRAY_SIZE(cache->entries))
			entry = cache->entries;
	}

	if (entry->ch != ch) {
		entry = victim;
		*entry = (struct auxlcd_cached_char) { .ch = ch };
		cache_look_up(entry, screen);
	}
	entry->seen = cache->frame;

	return entry;
}
