// SPDX-License-Identifier: GPL-2.0
/*
 * The decoder turns bytes into cells. It takes one byte at a time, so a character may be
 * split over any number of writes. A cell is what a reader sees as one character: accents
 * join their letter, and all the parts of an emoji share one cell.
 */

#include <linux/types.h>

#include "text.h"
#include "text/roman/roman.h"
#include "unicode.h"
#include "user-font.h"

#define UCS_ZERO_WIDTH_SPACE		0x200b
#define UCS_ZERO_WIDTH_NON_JOINER	0x200c
#define UCS_ZERO_WIDTH_JOINER		0x200d

/*
 * As the decoder's last cell, this says that a number has been expanded into digits, and
 * that no other digit may touch it. @mark is the '^' or '_' before the number, or 0.
 */
#define LAST_WAS_NUMBER(mark)		(UCS_LAST + 1 + (mark))

/* From this code point on, a character that expands to digits is a number, such as ⑫ or ⅔. */
#define UCS_FIRST_SYMBOL		0x2000

/* No ROM has a raised digit at a code that may be a glyph's. */
#define FIRST_SURE_ROM_CODE		16

/*
 * Latin-1 has only controls at 0x80-0x9f, which no text uses. Files that are
 * called Latin-1 and have such bytes are Windows-1252.
 */
static const u16 decode_windows_1252[] =
	/* 80 */ L"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž�"
	/* 90 */ L"�‘’“”•–—˜™š›œ�žŸ";

static bool decode_is_skin_tone(u32 ch)
{
	return ch >= 0x1f3fb && ch <= 0x1f3ff;
}

/* A flag is a pair of regional indicators, which spell its country's code. */
static bool decode_is_regional_indicator(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

/* Output the Latin letters for the part of a romanised word that is still held back. */
static void decode_end_word(struct auxlcd_decoder *d, struct auxlcd_cells *out)
{
	if (d->word.script)
		auxlcd_roman_end(&d->word, out);
}

static bool decode_last_was_number(const struct auxlcd_decoder *d)
{
	return d->last >= LAST_WAS_NUMBER(0) && d->last < AUXLCD_RAW(0);
}

static void decode_put_cell(struct auxlcd_decoder *d, u32 cell, struct auxlcd_cells *out)
{
	decode_end_word(d, out);
	if (auxlcd_is_digit(cell) && decode_last_was_number(d))
		auxlcd_cells_add(out, ' ');
	auxlcd_cells_add(out, cell);
	d->last = cell;
	d->joining = false;
}

/* A character that takes no cell can still change the one before, or end a word. */
static void decode_zero_width(struct auxlcd_decoder *d, u32 ch, struct auxlcd_cells *out)
{
	u32 composed = auxlcd_accent_add(d->last, ch);

	if (composed) {
		out->amend = true;
		decode_put_cell(d, composed, out);
	}
	if (ch == UCS_ZERO_WIDTH_SPACE || ch == UCS_ZERO_WIDTH_NON_JOINER)
		decode_end_word(d, out);
	d->joining = ch == UCS_ZERO_WIDTH_JOINER;
}

/* If @ch continues the emoji in the last cell, consume it and return true. */
static bool decode_emoji_part(struct auxlcd_decoder *d, u32 ch)
{
	if (auxlcd_is_emoji(d->last) && auxlcd_is_emoji(ch) &&
	    (d->joining || decode_is_skin_tone(ch))) {
		d->joining = false;
		return true;
	}

	if (decode_is_regional_indicator(d->last) && decode_is_regional_indicator(ch)) {
		d->last = 0;	/* The flag is complete, so a third indicator starts another. */
		return true;
	}
	return false;
}

static bool decode_can_show(const struct auxlcd_decoder *d, u32 ch)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	if (d->only_rom)
		return auxlcd_rom_code(d->only_rom, ch, FIRST_SURE_ROM_CODE) >= 0;

	return auxlcd_font_shape(ch, rows);
}

/*
 * Plain digits in place of raised or lowered ones would change a number. So if @ch follows
 * a number and cannot be shown, output "^" or "_" and then its plain form, and return true.
 */
static bool decode_script_digit(struct auxlcd_decoder *d, u32 ch, struct auxlcd_cells *out)
{
	char mark = auxlcd_script_mark(ch);

	if (!mark)
		return false;

	if (d->last != LAST_WAS_NUMBER(mark)) {
		if (!auxlcd_ends_number(d->last) || decode_can_show(d, ch))
			return false;
		auxlcd_cells_add(out, mark);
	}
	auxlcd_cells_add(out, auxlcd_fallback(ch));
	d->last = LAST_WAS_NUMBER(mark);

	return true;
}

/* Output the cells that @ch expands to. A space separates a number from digits beside it. */
static void decode_expand(struct auxlcd_decoder *d, u32 ch, struct auxlcd_cells *out)
{
	struct auxlcd_cells expanded;
	unsigned int i;

	expanded.count = 0;
	auxlcd_expand(ch, &expanded);

	if (ch >= UCS_FIRST_SYMBOL && auxlcd_is_digit(d->last))
		d->last = LAST_WAS_NUMBER(0);
	for (i = 0; i < expanded.count; i++)
		decode_put_cell(d, expanded.cell[i], out);
	if (ch >= UCS_FIRST_SYMBOL && auxlcd_is_digit(d->last))
		d->last = LAST_WAS_NUMBER(0);
}

/* Handle a whole character that is not ASCII. */
static void decode_char(struct auxlcd_decoder *d, u32 ch, struct auxlcd_cells *out)
{
	if (auxlcd_user_font_find(d->font, ch)) {
		decode_put_cell(d, ch, out);
		return;
	}

	if (auxlcd_is_zero_width(ch)) {
		decode_zero_width(d, ch, out);
		return;
	}

	if (decode_emoji_part(d, ch) || decode_script_digit(d, ch, out))
		return;

	d->joining = false;
	if (auxlcd_roman_add(&d->word, ch, out)) {
		d->last = 0;	/* An accent must not join a letter of the romanisation. */
		return;
	}

	decode_expand(d, auxlcd_is_c1_control(ch) ? UCS_REPLACEMENT : ch, out);
}

/* Programs that write Latin-1 count a cell for each byte, so nothing is expanded. */
static void decode_latin1(struct auxlcd_decoder *d, u8 byte, struct auxlcd_cells *out)
{
	u32 ch = auxlcd_is_c1_control(byte) ? decode_windows_1252[byte - 0x80] : byte;

	if (!auxlcd_is_zero_width(ch) || auxlcd_user_font_find(d->font, ch))
		decode_put_cell(d, ch, out);
}

/* Handle a byte that is neither part of a UTF-8 sequence nor the start of one. */
static void decode_lone_byte(struct auxlcd_decoder *d, enum auxlcd_encoding enc, u8 byte,
			     struct auxlcd_cells *out)
{
	if (enc == AUXLCD_RAW_CODES)
		decode_put_cell(d, AUXLCD_RAW(byte), out);
	else if (byte < 0x10)	/* the HD44780 repeats its glyphs at codes 8-15 */
		decode_put_cell(d, AUXLCD_GLYPH(byte & 7), out);
	else if (byte >= 0x20 && byte < 0x7f)
		decode_put_cell(d, byte, out);
	else if (byte < 0x20 || enc == AUXLCD_AUTO)
		decode_put_cell(d, AUXLCD_RAW(byte), out);
	else if (enc != AUXLCD_UTF8 && byte > 0x7f)
		decode_latin1(d, byte, out);
	else
		decode_put_cell(d, UCS_REPLACEMENT, out);
}

/* Whether a byte that is no part of a UTF-8 sequence has a meaning of its own */
static bool decode_takes_lone_bytes(enum auxlcd_encoding enc)
{
	return enc == AUXLCD_AUTO || enc == AUXLCD_MIXED;
}

/* The pending bytes will not become a character: they are ROM codes, Latin-1 or malformed. */
static void decode_give_up_pending(struct auxlcd_decoder *d, enum auxlcd_encoding enc,
				   struct auxlcd_cells *out)
{
	unsigned int i;

	if (decode_takes_lone_bytes(enc)) {
		for (i = 0; i < d->npending; i++)
			decode_lone_byte(d, enc, d->pending[i], out);
	} else if (d->npending) {
		decode_put_cell(d, UCS_REPLACEMENT, out);
	}
	d->npending = 0;
}

/*
 * Two ROM codes can be well-formed UTF-8 by chance. They are taken for codes
 * only where text is unlikely, and the user has given @ch no shape:
 *
 * - C2 80-9F, which are controls;
 * - DC-DF and any second byte, which are Syriac, Thaana and N'Ko, but on the
 *   commonest ROM the degree sign and the marks that most kana words contain;
 * - straight after a ROM code above 0x7f, any other pair that has neither a shape
 *   nor a fallback. That includes Armenian, Hebrew and Arabic. The plain form of
 *   a styled letter does not count here.
 *
 * Under "mixed" only DC-DF applies, for "ß" before a quotation mark and the like.
 */
static bool decode_is_lone_bytes(const struct auxlcd_decoder *d, enum auxlcd_encoding enc, u32 ch)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	if (enc == AUXLCD_UTF8 || d->npending != 1 || auxlcd_user_font_find(d->font, ch))
		return false;
	if (enc == AUXLCD_MIXED)
		return d->pending[0] >= 0xdc;
	if (auxlcd_is_c1_control(ch) || d->pending[0] >= 0xdc)
		return true;
	return d->last >= AUXLCD_RAW(0x80) && !auxlcd_font_shape(ch, rows) &&
	       (!auxlcd_fallback(ch) || auxlcd_styled_fallback(ch));
}

static void decode_continue_sequence(struct auxlcd_decoder *d, enum auxlcd_encoding enc, u8 byte,
				     struct auxlcd_cells *out)
{
	u32 ch;

	if (d->npending + 1U < auxlcd_utf8_length(d->pending[0])) {
		d->pending[d->npending++] = byte;
		return;
	}

	ch = auxlcd_utf8_value(d->pending, d->npending, byte);
	if (decode_is_lone_bytes(d, enc, ch)) {
		decode_give_up_pending(d, enc, out);
		decode_lone_byte(d, enc, byte, out);
	} else {
		d->npending = 0;
		decode_char(d, ch, out);
	}
}

/* Whether @d has the start of a UTF-8 sequence, and @byte can come next in it. */
bool auxlcd_decode_continues(const struct auxlcd_decoder *d, u8 byte)
{
	return d->npending && auxlcd_utf8_continues(d->pending[0], d->npending, byte);
}

/**
 * auxlcd_decode() - take the next byte of text
 * @d: the decoder
 * @enc: the encoding; if it changes within a character, that character is malformed
 * @byte: anything but \b, \t, \n, \f, \r and ESC, which the caller handles
 * @out: set to the cells that @byte completes, which may be none
 */
void auxlcd_decode(struct auxlcd_decoder *d, enum auxlcd_encoding enc, u8 byte,
		   struct auxlcd_cells *out)
{
	bool utf8 = enc == AUXLCD_UTF8 || decode_takes_lone_bytes(enc);

	out->amend = false;
	out->count = 0;

	/* Most text is ASCII, which needs no table. */
	if (byte >= 0x20 && byte < 0x7f && !d->npending && enc != AUXLCD_RAW_CODES) {
		decode_put_cell(d, byte, out);
		return;
	}

	if (utf8 && auxlcd_decode_continues(d, byte)) {
		decode_continue_sequence(d, enc, byte, out);
		return;
	}

	decode_give_up_pending(d, enc, out);
	if (utf8 && byte > 0x7f && auxlcd_utf8_length(byte))
		d->pending[d->npending++] = byte;
	else
		decode_lone_byte(d, enc, byte, out);
}

/**
 * auxlcd_decode_end() - end a run of text, as a control or a move does
 * @d: the decoder, which is left idle
 * @enc: the encoding
 * @out: set to the cells for the end of a romanised word, and for a sequence that
 *	was cut short
 */
void auxlcd_decode_end(struct auxlcd_decoder *d, enum auxlcd_encoding enc,
		       struct auxlcd_cells *out)
{
	out->amend = false;
	out->count = 0;
	decode_give_up_pending(d, enc, out);
	decode_end_word(d, out);
	*d = (struct auxlcd_decoder) { .font = d->font };
}

/**
 * auxlcd_decode_open_cells() - count the cells that wait for what follows
 * @d: the decoder
 * @enc: the encoding
 *
 * They are the last letters of a romanised word, and bytes that stand for themselves
 * unless a UTF-8 sequence is completed. No more text may ever be written, so
 * the caller shows them meanwhile, by calling auxlcd_decode_end() on a copy of @d.
 *
 * Return: the number of cells that this would give, or 0 if there is no need.
 */
unsigned int auxlcd_decode_open_cells(const struct auxlcd_decoder *d, enum auxlcd_encoding enc)
{
	struct auxlcd_decoder copy;
	struct auxlcd_cells cells;

	if (!d->word.script && !(d->npending && decode_takes_lone_bytes(enc)))
		return 0;

	copy = *d;
	auxlcd_decode_end(&copy, enc, &cells);
	return cells.count;
}
