/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text layer: from bytes to cells, and from a cell to a ROM code or a shape.
 *
 * Nothing here sleeps, allocates, locks or keeps state of its own, so it can be
 * called from any context.
 */
#ifndef _AUXLCD_TEXT_H
#define _AUXLCD_TEXT_H

#include <linux/types.h>

/* A cell is a u32: a Unicode code point, AUXLCD_GLYPH(n) or AUXLCD_RAW(code). */
#define AUXLCD_GLYPH(n)		(0xe000 + (n))		/* n < 16 */
#define AUXLCD_RAW(code)	(0x80000000 | (code))

#define AUXLCD_GLYPH_ROWS	8

/* This shows in place of a character that has no shape and no fallback. */
#define AUXLCD_UNKNOWN		'?'

enum auxlcd_encoding {
	AUXLCD_AUTO,		/* UTF-8, and any other byte above 0x7e is a ROM code */
	AUXLCD_UTF8,
	AUXLCD_LATIN1,
	AUXLCD_RAW_CODES,
	AUXLCD_MIXED,		/* UTF-8, and any other byte is Latin-1 */
};

struct auxlcd_rom;
struct auxlcd_script;
struct auxlcd_user_font;

#define AUXLCD_WORD_AHEAD	6

/**
 * struct auxlcd_word - a word that is being romanised; all zero between words
 * @script: its script
 * @ahead: the letters that have given no cells yet, and then zeros
 * @count: letters in @ahead
 * @state: what the script remembers of the letters before those; 0 at first
 * @last: the letter before those in @ahead, or 0 at the start of the word
 */
struct auxlcd_word {
	const struct auxlcd_script *script;
	u16 ahead[AUXLCD_WORD_AHEAD + 1];
	u8 count;
	u8 state;
	u16 last;
};

/**
 * struct auxlcd_decoder - what is kept between bytes; all zero is idle
 * @font: the user's shapes, or NULL. The caller sets this. A character that has
 *	such a shape is always one cell, and is never expanded or dropped.
 * @only_rom: the display's ROM if no glyph slot is left to draw in, and otherwise NULL.
 *	The caller sets this too.
 * @pending: the start of a UTF-8 sequence
 * @npending: bytes in @pending
 * @joining: a zero-width joiner came after @last
 * @last: the cell given last, while what follows can still combine with it
 * @word: the word that is being romanised, if there is one
 */
struct auxlcd_decoder {
	const struct auxlcd_user_font *font;
	const struct auxlcd_rom *only_rom;
	u8 pending[3];
	u8 npending;
	bool joining;
	u32 last;
	struct auxlcd_word word;
};

/**
 * struct auxlcd_cells - what one byte gives
 * @amend: the only cell replaces the one given last, as an accent makes é of e
 * @count: cells in @cell
 * @cell: at most four for each letter that a word held, three for bytes that were
 *	pending, and one for the byte that ended them
 */
struct auxlcd_cells {
	bool amend;
	u8 count;
	u32 cell[4 * AUXLCD_WORD_AHEAD + 4];
};

/* decode.c */
void auxlcd_decode(struct auxlcd_decoder *d, enum auxlcd_encoding enc, u8 byte,
		   struct auxlcd_cells *out);
void auxlcd_decode_end(struct auxlcd_decoder *d, enum auxlcd_encoding enc,
		       struct auxlcd_cells *out);
bool auxlcd_decode_continues(const struct auxlcd_decoder *d, u8 byte);
unsigned int auxlcd_decode_open_cells(const struct auxlcd_decoder *d, enum auxlcd_encoding enc);

/* utf8.c */
bool auxlcd_text_valid(enum auxlcd_encoding enc, const u8 *buf, size_t len);
size_t auxlcd_utf8_put(u32 ch, char *buf);

/* rom.c */
const struct auxlcd_rom *auxlcd_rom_find(const char *name);
const char *auxlcd_rom_name(const struct auxlcd_rom *rom);
const char *auxlcd_rom_nth_name(unsigned int n);
int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 ch, u8 first);
u32 auxlcd_rom_char(const struct auxlcd_rom *rom, u8 code);

/* font.c */
bool auxlcd_font_shape(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS]);

/* fallback.c */
u32 auxlcd_fallback_step(u32 ch, bool *alike);
u32 auxlcd_fallback(u32 ch);

#endif /* _AUXLCD_TEXT_H */
