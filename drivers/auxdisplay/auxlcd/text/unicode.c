// SPDX-License-Identifier: GPL-2.0
/* Classes of characters, and searches in the tables that list characters. */

#include <linux/types.h>

#include "unicode.h"

/* Whether @ch takes no cell: it is invisible, or belongs to the character before. */
bool auxlcd_is_zero_width(u32 ch)
{
	switch (ch) {
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x0483 ... 0x0489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:		/* the keycap is among these */
	case 0xfe20 ... 0xfe2f:
	case 0x055b ... 0x055c:		/* the Armenian marks of stress, inside a word */
	case 0x055e:
	case 0x0591 ... 0x05af:		/* Hebrew cantillation */
	case 0x05bd:
	case 0x05bf:
	case 0x05c4 ... 0x05c5:
	case 0x0610 ... 0x061a:		/* the marks of the Quran */
	case 0x0656 ... 0x065f:
	case 0x06d6 ... 0x06ed:
	case 0x0640:			/* the tatweel, which only stretches a word */
	case 0x0951 ... 0x0954:		/* Vedic accents */
	case 0x115f ... 0x1160:		/* Hangul fillers, and letters of old Korean */
	case 0x1176 ... 0x11a7:
	case 0x11c3 ... 0x11ff:
	case 0x061c:			/* spaces, joiners and marks of direction */
	case 0x180e:
	case 0x200b ... 0x200f:
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xe0100 ... 0xe01ef:
	case 0xfeff:			/* byte-order mark */
	case 0xe0000 ... 0xe007f:	/* tags, as in the flag of Wales */
		return true;
	default:
		return false;
	}
}

/* Whether @ch is in a block whose symbols are joined into emoji. */
bool auxlcd_is_emoji(u32 ch)
{
	switch (ch) {
	case 0x2194 ... 0x21aa:
	case 0x2600 ... 0x27bf:
	case 0x2b00 ... 0x2bff:
	case 0x1f000 ... 0x1faff:
		return true;
	default:
		return false;
	}
}

/* Where @ch first is in the wide string @s, or -1. It is never found beyond U+FFFF. */
int auxlcd_index(const u16 *s, u32 ch)
{
	int i;

	if (ch > 0xffff)
		return -1;

	for (i = 0; s[i]; i++)
		if (s[i] == ch)
			return i;
	return -1;
}

/* Return the fallback that one of the @count entries of @table has for @ch, or 0. */
u32 auxlcd_find_substitute(const struct auxlcd_substitutes *table, size_t count, u32 ch)
{
	for (; count; table++, count--) {
		int i = auxlcd_index(table->from, ch);

		if (i >= 0)
			return table->to[i];
	}
	return 0;
}

/* Step over the character at *@s, which may be a surrogate pair, and return it. */
u32 auxlcd_wide_next(const u16 **s)
{
	u32 high, low;

	high = *(*s)++;
	if (!auxlcd_is_surrogate(high))
		return high;

	low = *(*s)++;
	return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

/**
 * auxlcd_find_word() - find the word of a table that has a character in it
 * @table: words that each end with a space, and have no character beyond U+FFFF
 * @ch: a code point
 * @word: set to the start of the first such word
 *
 * Return: the length of that word, or 0 if there is none.
 */
unsigned int auxlcd_find_word(const u16 *table, u32 ch, const u16 **word)
{
	int i = auxlcd_index(table, ch);

	if (i < 0 || ch == ' ')
		return 0;

	while (i && table[i - 1] != ' ')
		i--;
	*word = table + i;
	return auxlcd_index(*word, ' ');
}
