/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the decoder, the ROMs and the font need to know about Unicode.
 *
 * Their tables are wide strings, so that each character stands in the source as
 * itself. The kernel is built with -fshort-wchar, which makes those arrays of u16.
 * A character beyond U+FFFF is a surrogate pair there; see auxlcd_wide_next().
 */
#ifndef _AUXLCD_UNICODE_H
#define _AUXLCD_UNICODE_H

#include <linux/array_size.h>
#include <linux/types.h>

#include "text.h"

#define UCS_REPLACEMENT		0xfffd
#define UCS_LAST		0x10ffff

/* A ROM's table has 16 bits for each code, so a symbol stands for the bell of ROM A02. */
#define UCS_BELL		0x1f514
#define UCS_BELL_SYMBOL		0x237e

/* The low eight bits of a Braille pattern are its dots. */
#define UCS_BRAILLE		0x2800
#define UCS_BRAILLE_LAST	0x28ff
#define UCS_BRAILLE_UPPER_DOTS	0x1b
#define UCS_BRAILLE_LOWER_DOTS	0xe4

static inline bool auxlcd_is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* Whether a raised or lowered digit after @ch is an exponent or a base */
static inline bool auxlcd_ends_number(u32 ch)
{
	return auxlcd_is_digit(ch) || ch == ')';
}

static inline bool auxlcd_is_c1_control(u32 ch)
{
	return ch >= 0x80 && ch <= 0x9f;
}

static inline bool auxlcd_is_surrogate(u32 ch)
{
	return ch >= 0xd800 && ch <= 0xdfff;
}

static inline void auxlcd_cells_add(struct auxlcd_cells *out, u32 cell)
{
	if (out->count < ARRAY_SIZE(out->cell))
		out->cell[out->count++] = cell;
}

/**
 * struct auxlcd_substitutes - characters, and what can be shown in place of each
 * @from: the characters
 * @to: their fallbacks, in the same order
 */
struct auxlcd_substitutes {
	const u16 *from;
	const u16 *to;
};

/* unicode.c */
bool auxlcd_is_zero_width(u32 ch);
bool auxlcd_is_emoji(u32 ch);
int auxlcd_index(const u16 *s, u32 ch);
u32 auxlcd_wide_next(const u16 **s);
u32 auxlcd_find_substitute(const struct auxlcd_substitutes *table, size_t count, u32 ch);
unsigned int auxlcd_find_word(const u16 *table, u32 ch, const u16 **word);

/* utf8.c */
unsigned int auxlcd_utf8_length(u8 lead);
bool auxlcd_utf8_continues(u8 lead, unsigned int pos, u8 byte);
u32 auxlcd_utf8_value(const u8 *start, unsigned int count, u8 last);

/* accent.c */
u32 auxlcd_accent_add(u32 base, u32 mark);
u32 auxlcd_accent_remove(u32 ch, u32 *mark);

/* expand.c */
u32 auxlcd_kana_half_width(u32 ch);
void auxlcd_expand(u32 ch, struct auxlcd_cells *out);

/* fallback.c */
unsigned int auxlcd_lookalikes(u32 ch, const u16 **group);

/* styled.c */
bool auxlcd_styled_expand(u32 ch, struct auxlcd_cells *out);
u32 auxlcd_styled_fallback(u32 ch);
char auxlcd_script_mark(u32 ch);

/* symbol.c */
#ifdef CONFIG_AUXLCD_SYMBOLS
u32 auxlcd_symbol_fallback(u32 ch);
#else
static inline u32 auxlcd_symbol_fallback(u32 ch) { return 0; }
#endif

#endif /* _AUXLCD_UNICODE_H */
