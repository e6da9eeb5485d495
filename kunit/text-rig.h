/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the suites of the text layer share. The layer is built into each, so that
 * the driver need export nothing.
 */
#ifndef _AUXLCD_TEXT_RIG_H
#define _AUXLCD_TEXT_RIG_H

#include <kunit/test.h>
#include <linux/string.h>

#include "auxlcd/text/accent.c"
#include "auxlcd/text/font.c"
#include "auxlcd/text/fallback.c"
#include "auxlcd/text/rom.c"
#include "auxlcd/text/roman/arabic.c"
#include "auxlcd/text/roman/armenian.c"
#include "auxlcd/text/roman/georgian.c"
#include "auxlcd/text/roman/hangul.c"
#include "auxlcd/text/roman/hebrew.c"
#include "auxlcd/text/roman/indic.c"
#include "auxlcd/text/roman/thai.c"
#include "auxlcd/text/roman/roman.c"
#include "auxlcd/text/expand.c"
#include "auxlcd/text/styled.c"
#include "auxlcd/text/symbol.c"
#include "auxlcd/text/decode.c"
#include "auxlcd/text/unicode.c"
#include "auxlcd/text/user-font.c"
#include "auxlcd/text/utf8.c"

#define LINE_CELLS	80
#define FIRST_ROM_CODE	8
#define LONGEST_CHAIN	8

struct line {
	u32 cell[LINE_CELLS];
	unsigned int count;
};

/* Add what one byte gave to @line, as a screen would. */
static inline void line_append(struct kunit *test, struct line *line,
			       const struct auxlcd_cells *out)
{
	unsigned int i;

	/* The decoder drops what does not fit, so a full array could hide a loss. */
	KUNIT_ASSERT_LT(test, out->count, ARRAY_SIZE(out->cell));
	if (out->amend) {
		KUNIT_ASSERT_EQ(test, out->count, 1);
		KUNIT_ASSERT_GT(test, line->count, 0);
		line->count--;
	}
	KUNIT_ASSERT_LE(test, line->count + out->count, LINE_CELLS);
	for (i = 0; i < out->count; i++)
		line->cell[line->count++] = out->cell[i];
}

/* Set @line to the cells of a whole text, with the user's @font or NULL. */
static inline void line_decode(struct kunit *test, struct line *line, enum auxlcd_encoding enc,
			       const struct auxlcd_user_font *font, const char *bytes, size_t len)
{
	struct auxlcd_decoder d = { .font = font };
	struct auxlcd_cells out;

	line->count = 0;
	while (len--) {
		auxlcd_decode(&d, enc, *bytes++, &out);
		line_append(test, line, &out);
	}
	auxlcd_decode_end(&d, enc, &out);
	line_append(test, line, &out);

	KUNIT_ASSERT_PTR_EQ(test, d.font, font);
	KUNIT_ASSERT_FALSE(test, d.npending || d.joining || d.last || d.word.script);
}

/* Expect the UTF-8 @text to give cells that read back as @expected. */
static inline void expect_reads_as(struct kunit *test, const struct auxlcd_user_font *font,
				   const char *text, const char *expected)
{
	char read[4 * LINE_CELLS + 1];
	struct line line;
	size_t i, len = 0;

	line_decode(test, &line, AUXLCD_AUTO, font, text, strlen(text));
	for (i = 0; i < line.count; i++)
		len += auxlcd_utf8_put(line.cell[i], read + len);
	read[len] = '\0';
	KUNIT_EXPECT_STREQ_MSG(test, &read[0], expected, "for %s", text);
}

/* The dots that the font has for @ch, with the top row in the highest byte, or 0. */
static inline u64 dots_of(u32 ch)
{
	u8 rows[AUXLCD_GLYPH_ROWS];
	u64 dots = 0;
	int i;

	if (!auxlcd_font_shape(ch, rows))
		return 0;
	for (i = 0; i < AUXLCD_GLYPH_ROWS; i++)
		dots = dots << 8 | rows[i];
	return dots;
}

/* The code that shows @ch when no slot is free, or -ENOENT where that is "?". */
static inline int fallback(const struct auxlcd_rom *rom, u32 ch)
{
	int steps, code = -ENOENT;

	for (steps = 0; ch && code < 0 && steps < LONGEST_CHAIN; steps++) {
		code = auxlcd_rom_code(rom, ch, FIRST_ROM_CODE);
		ch = auxlcd_fallback(ch);
	}
	return code;
}

static inline void expect_fallback_on_every_rom(struct kunit *test, u32 ch)
{
	const struct auxlcd_rom *rom;

	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++)
		KUNIT_EXPECT_GE_MSG(test, fallback(rom, ch), 0, "U+%04X on %s", ch, rom->name);
}

#endif /* _AUXLCD_TEXT_RIG_H */
