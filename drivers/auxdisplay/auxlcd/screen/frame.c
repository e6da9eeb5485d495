// SPDX-License-Identifier: GPL-2.0
/*
 * Rendering: this file turns the wanted screen into a frame.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "char-cache.h"
#include "frame.h"
#include "screen.h"
#include "text/text.h"
#include "text/unicode.h"
#include "text/user-font.h"
#include "view.h"

/**
 * struct frame_want - a cell that would look better with a glyph slot
 * @x: its column
 * @y: its row
 * @entry: where its character is in the cache
 * @rank: its place in the queue for slots; the lowest is first
 */
struct frame_want {
	u8 x;
	u8 y;
	u8 entry;
	u8 rank;
};

/* Return the code of a cell that holds a raw ROM code or a glyph, and otherwise -ENOENT. */
static int frame_literal_code(const struct auxlcd_panel *panel, u32 cell)
{
	if (cell == AUXLCD_RAW(cell & 0xff))
		return cell & 0xff;
	if (cell - AUXLCD_GLYPH(0) < panel->glyphs)
		return cell - AUXLCD_GLYPH(0);

	return -ENOENT;
}

/* Return the bits of @slots whose slots hold @shape. */
static u16 frame_slots_with(const struct auxlcd_frame *frame, u16 slots, const u8 *shape)
{
	u16 found = 0;

	for (; slots; slots &= slots - 1) {
		if (!memcmp(frame->shapes[__ffs(slots)], shape, AUXLCD_GLYPH_ROWS))
			found |= BIT(__ffs(slots));
	}

	return found;
}

/* Put @shape in the first of @slots. */
static void frame_take_slot(struct auxlcd_frame *frame, u16 slots, const u8 *shape)
{
	unsigned int slot = __ffs(slots);

	memcpy(frame->shapes[slot], shape, AUXLCD_GLYPH_ROWS);
	frame->used |= BIT(slot);
	frame->drawn |= BIT(slot);
}

/*
 * Choose up to @room different shapes, and return how many. The characters that lose most
 * without a slot come first. Of those, one that has a slot keeps it, and the rest are taken
 * in reading order.
 */
static unsigned int frame_choose_shapes(const struct auxlcd_char_cache *cache,
					const struct auxlcd_frame *last, struct frame_want *wants,
					unsigned int nwants, const u8 **chosen, unsigned int room)
{
	unsigned int rank, i, count = 0;
	struct frame_want *want;

	for (want = wants; want < wants + nwants; want++) {
		const struct auxlcd_cached_char *entry = &cache->entries[want->entry];

		want->rank = 2 * entry->loss +
			     !frame_slots_with(last, last->drawn, entry->shapes[0]);
	}

	for (rank = 0; rank < 2 * AUXLCD_LOSSES; rank++) {
		for (want = wants; want < wants + nwants && count < room; want++) {
			const u8 *shape = cache->entries[want->entry].shapes[0];

			if (want->rank != rank)
				continue;

			for (i = 0; i < count && memcmp(chosen[i], shape, AUXLCD_GLYPH_ROWS); i++)
				;
			if (i == count)
				chosen[count++] = shape;
		}
	}

	return count;
}

/* Give the free slots of @pool to the cells that want one. */
static void frame_fill_slots(const struct auxlcd_char_cache *cache, const struct auxlcd_frame *last,
			     struct auxlcd_frame *frame, struct frame_want *wants,
			     unsigned int nwants, u16 pool)
{
	const u8 *chosen[AUXLCD_MAX_GLYPHS];
	unsigned int i, count;
	u16 slots;

	count = frame_choose_shapes(cache, last, wants, nwants, chosen,
				    hweight16(pool & ~frame->used));

	/* Reuse a slot that already holds the shape, so that it need not be sent again. */
	for (i = 0; i < count; i++) {
		slots = frame_slots_with(frame, pool & ~frame->used, chosen[i]);
		if (slots) {
			frame_take_slot(frame, slots & last->drawn ?: slots, chosen[i]);
			chosen[i] = NULL;
		}
	}

	/* Prefer a slot that the last frame did not show. Nobody sees such a slot change. */
	for (i = 0; i < count; i++) {
		slots = pool & ~frame->used;
		if (chosen[i])
			frame_take_slot(frame, slots & ~last->used ?: slots, chosen[i]);
	}
}

/* Make a cell show the best of its shapes that has a slot, if there is one. */
static void frame_use_slot(const struct auxlcd_char_cache *cache, struct auxlcd_frame *frame,
			   const struct frame_want *want)
{
	const struct auxlcd_cached_char *entry = &cache->entries[want->entry];
	unsigned int i;
	u16 slots = 0;

	for (i = 0; i < entry->nshapes && !slots; i++)
		slots = frame_slots_with(frame, frame->drawn, entry->shapes[i]);
	if (slots)
		frame->codes[want->y][want->x] = __ffs(slots);
}

/**
 * struct frame_pass - what the walk over the cells finds
 * @wants: the cells that would look better with a slot, in reading order
 * @nwants: how many of @wants there are
 * @needs_cache: there was no cache, and a character needed it
 */
struct frame_pass {
	struct frame_want wants[AUXLCD_MAX_CELLS];
	unsigned int nwants;
	bool needs_cache;
};

/* Return the nearest ROM code for the character @ch, which is in the cell at @x and @y. */
static u8 frame_character_code(const struct auxlcd_screen *screen, struct frame_pass *pass,
			       u32 ch, unsigned int x, unsigned int y)
{
	struct auxlcd_char_cache *cache = screen->settings->char_cache;
	const struct auxlcd_cached_char *entry;

	if (!cache) {
		bool ascii = ch < 0x80 && !screen->settings->font;
		int code = ascii ? auxlcd_screen_rom_code(screen, ch) : -1;

		pass->needs_cache |= code < 0;
		return code < 0 ? auxlcd_screen_rom_code(screen, AUXLCD_UNKNOWN) : code;
	}

	entry = auxlcd_char_cache_get(cache, screen, ch);
	if (entry->nshapes)
		pass->wants[pass->nwants++] = (struct frame_want) {
			.x = x, .y = y, .entry = entry - cache->entries,
		};

	return entry->code;
}

/* Fill in a row with ROM codes only, and reserve the slots of the glyphs in it. */
static void frame_render_row(const struct auxlcd_screen *screen, struct auxlcd_frame *frame,
			     struct frame_pass *pass, unsigned int y)
{
	const struct auxlcd_panel *panel = screen->panel;
	bool in_number = false;
	unsigned int x;

	for (x = 0; x < panel->columns; x++) {
		u32 cell = auxlcd_view_cell(screen, x, y);
		int code = frame_literal_code(panel, cell);
		u16 slot_bit;
		u32 shown;

		if (code < 0)
			code = frame_character_code(screen, pass, cell, x, y);

		/* A plain digit in place of an exponent would change the number. */
		shown = auxlcd_rom_char(screen->settings->rom, code);
		if (!auxlcd_script_mark(cell))
			in_number = auxlcd_ends_number(shown);
		else if (in_number && auxlcd_is_digit(shown))
			code = auxlcd_screen_rom_code(screen, AUXLCD_UNKNOWN);

		slot_bit = auxlcd_panel_slot_bit(panel, code);
		frame->used |= slot_bit;
		frame->codes[y][x] = code;
		frame->plain[y][x] = slot_bit ? frame->blank : code;
	}
}

/**
 * auxlcd_render() - work out the next frame
 * @screen: the wanted screen
 * @last: the frame before, all zero at first. A shape that is still needed keeps
 *	the slot that it had there.
 * @frame: the result
 *
 * Return: false if the screen has no cache of fallbacks and needs one. The frame is valid
 * even then, but has %AUXLCD_UNKNOWN for every character that is not ASCII in the ROM.
 */
bool auxlcd_render(const struct auxlcd_screen *screen, const struct auxlcd_frame *last,
		   struct auxlcd_frame *frame)
{
	const struct auxlcd_panel *panel = screen->panel;
	struct auxlcd_char_cache *cache = screen->settings->char_cache;
	struct frame_pass pass = { };
	unsigned int slot, i;
	unsigned long own;

	memset(frame, 0, sizeof(*frame));
	memcpy(frame->shapes, last->shapes, sizeof(frame->shapes));
	memcpy(frame->icons, screen->settings->icons, sizeof(frame->icons));
	frame->contrast = screen->settings->contrast;
	frame->rom = screen->settings->rom;
	frame->blank = auxlcd_screen_rom_code(screen, ' ');
	frame->shift = screen->shift;
	frame->modes = auxlcd_view_modes(screen);
	if (!auxlcd_view_cursor(screen, &frame->x, &frame->y)) {
		frame->modes.cursor = false;
		frame->modes.blink = false;
	}

	if (cache)
		cache->frame++;

	/* A slot that the text shows belongs to the user, even before its glyph is defined. */
	frame->used = screen->settings->defined;
	for (i = 0; i < panel->rows; i++)
		frame_render_row(screen, frame, &pass, i);
	own = frame->used;
	for_each_set_bit(slot, &own, AUXLCD_MAX_GLYPHS)
		memcpy(frame->shapes[slot], screen->settings->glyphs[slot], AUXLCD_GLYPH_ROWS);

	frame_fill_slots(cache, last, frame, pass.wants, pass.nwants,
			 auxlcd_screen_spare_slots(screen));
	for (i = 0; i < pass.nwants; i++)
		frame_use_slot(cache, frame, &pass.wants[i]);

	return !pass.needs_cache;
}
