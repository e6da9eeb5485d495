// SPDX-License-Identifier: GPL-2.0
/* Shapes for the characters that a ROM lacks: drawn ones, and computed ones. */

#include <linux/array_size.h>
#include <linux/kconfig.h>
#include <linux/types.h>

#include "font-5x8.h"
#include "font-symbols.h"
#include "text.h"
#include "unicode.h"

#define UCS_LATIN_ADDITIONAL		0x1e00
#define UCS_LATIN_ADDITIONAL_LAST	0x1eff

/* Marks that can be added to a drawn letter, as the dots of its free rows. */
static const struct font_mark {
	u16 mark;
	u8 rows[AUXLCD_GLYPH_ROWS];
} font_marks[] = {
	{ 0x0300, { _X___, __X__ } },		/* grave */
	{ 0x0301, { ___X_, __X__ } },		/* acute */
	{ 0x0303, { _XX_X, X__X_ } },		/* tilde */
	{ 0x0307, { __X__ } },			/* dot above */
	{ 0x0308, { _X_X_ } },			/* diaeresis */
	{ 0x0323, { [7] = __X__ } },		/* dot below */
};

static bool font_from_sheet(const struct font_sheet *sheet, u32 ch, u8 *rows)
{
	const u16 *chars = sheet->chars;
	unsigned int column, row;

	for (column = 0; *chars; column++) {
		if (auxlcd_wide_next(&chars) != ch)
			continue;

		for (row = 0; row < AUXLCD_GLYPH_ROWS; row++)
			rows[row] = sheet->dots[row][column];
		return true;
	}
	return false;
}

/* The shape of exactly @ch, if one of the sheets has it. */
static bool font_drawn(u32 ch, u8 *rows)
{
	unsigned int i = 0;

	/* These sheets are in the order of their characters, so only one can have it. */
	while (i + 1 < ARRAY_SIZE(font_sheets) && font_sheets[i + 1].chars[0] <= ch)
		i++;
	if (font_from_sheet(&font_sheets[i], ch, rows))
		return true;

	for (i = 0; IS_ENABLED(CONFIG_AUXLCD_SYMBOLS) && i < ARRAY_SIZE(font_symbols); i++)
		if (font_from_sheet(&font_symbols[i], ch, rows))
			return true;
	return false;
}

/*
 * Braille has two columns of four dots. Each becomes two dots of the display side
 * by side, on every other row, so that the lowest stand on the line of the text.
 */
static void font_braille(u8 dots, u8 *rows)
{
	static const u8 left[] = { 0x01, 0x02, 0x04, 0x40 };
	static const u8 right[] = { 0x08, 0x10, 0x20, 0x80 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(left); i++) {
		rows[2 * i] = (dots & left[i] ? XX___ : 0) | (dots & right[i] ? ___XX : 0);
		rows[2 * i + 1] = 0;
	}
}

/* Put @mark on the letter in @rows, unless the letter has dots in a row that it needs. */
static bool font_add_mark(const struct font_mark *mark, u8 *rows)
{
	unsigned int row;

	for (row = 0; row < AUXLCD_GLYPH_ROWS; row++) {
		if (mark->rows[row] && rows[row])
			return false;
		rows[row] |= mark->rows[row];
	}
	return true;
}

/* Make the shape of @ch by adding a mark to the shape of its base letter. */
static bool font_accented(u32 ch, u8 *rows)
{
	u32 base, mark;
	unsigned int i;

	base = auxlcd_accent_remove(ch, &mark);
	if (!base || !font_drawn(base, rows))
		return false;

	for (i = 0; i < ARRAY_SIZE(font_marks); i++)
		if (font_marks[i].mark == mark)
			return font_add_mark(&font_marks[i], rows);
	return false;
}

/**
 * auxlcd_font_shape() - draw a character
 * @ch: a code point
 * @rows: set to its dots, top row first, with bit 4 leftmost
 *
 * Return: false if the font has neither @ch nor a character that looks the same.
 * Then @rows means nothing.
 */
bool auxlcd_font_shape(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS])
{
	unsigned int i, count;
	const u16 *group;

	/* The pattern with no dots falls back to the space, which needs no slot. */
	if (ch > UCS_BRAILLE && ch <= UCS_BRAILLE_LAST) {
		font_braille(ch - UCS_BRAILLE, rows);
		return true;
	}

	if (ch >= UCS_LATIN_ADDITIONAL && ch <= UCS_LATIN_ADDITIONAL_LAST)
		return font_accented(ch, rows);

	if (font_drawn(ch, rows))
		return true;

	count = auxlcd_lookalikes(ch, &group);
	for (i = 0; i < count; i++)
		if (font_drawn(group[i], rows))
			return true;
	return false;
}
