// SPDX-License-Identifier: GPL-2.0
/*
 * How a letter sounds often depends on those after it. So the letters of a word
 * pass through a short queue, and its script reads the first of them only when
 * the queue is full or the word has ended. The work for a letter is bounded,
 * however long the word is.
 */

#include <linux/array_size.h>
#include <linux/string.h>
#include <linux/types.h>

#include "roman.h"
#include "text/text.h"

/*
 * The letters of each script, in the order of their code points. Its digits and
 * punctuation are in expand.c, and the marks that it ignores are in unicode.c.
 */
static const struct roman_range {
	u16 first;
	u16 last;
	const struct auxlcd_script *script;
} roman_ranges[] = {
	{ 0x0531, 0x0556, &auxlcd_armenian },
	{ 0x0561, 0x0587, &auxlcd_armenian },
	{ 0x05b0, 0x05bc, &auxlcd_hebrew },
	{ 0x05c1, 0x05c2, &auxlcd_hebrew },
	{ 0x05c7, 0x05c7, &auxlcd_hebrew },
	{ 0x05d0, 0x05ea, &auxlcd_hebrew },
	{ 0x05f0, 0x05f3, &auxlcd_hebrew },
	{ 0x0621, 0x0655, &auxlcd_arabic },
	{ 0x0670, 0x06d3, &auxlcd_arabic },
	{ 0x06d5, 0x06d5, &auxlcd_arabic },
	{ 0x0900, 0x0963, &auxlcd_indic },
	{ 0x0972, 0x0972, &auxlcd_indic },
	{ 0x0981, 0x09e3, &auxlcd_indic },
	{ 0x09f0, 0x09f1, &auxlcd_indic },
	{ 0x0e01, 0x0e2e, &auxlcd_thai },
	{ 0x0e30, 0x0e3a, &auxlcd_thai },
	{ 0x0e40, 0x0e4e, &auxlcd_thai },
	{ 0x10d0, 0x10f5, &auxlcd_georgian },
	{ 0x1100, 0x1112, &auxlcd_hangul },
	{ 0x1161, 0x1175, &auxlcd_hangul },
	{ 0x11a8, 0x11c2, &auxlcd_hangul },
	{ 0x1c90, 0x1cb5, &auxlcd_georgian },
	{ 0x3131, 0x3163, &auxlcd_hangul },
	{ 0xac00, 0xd7a3, &auxlcd_hangul },
	{ 0xfdf2, 0xfdf2, &auxlcd_arabic },
	{ 0xfe80, 0xfefc, &auxlcd_arabic },
};

static const struct auxlcd_script *roman_find_script(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roman_ranges) && ch >= roman_ranges[i].first; i++)
		if (ch <= roman_ranges[i].last)
			return roman_ranges[i].script;
	return NULL;
}

/* Let the script read the first letters of the queue, and then remove them. */
static void roman_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	unsigned int taken = word->script->read(word, out);

	word->last = word->ahead[taken - 1];
	word->count -= taken;
	memmove(word->ahead, word->ahead + taken, word->count * sizeof(word->ahead[0]));
	memset(word->ahead + word->count, 0, taken * sizeof(word->ahead[0]));
}

/**
 * auxlcd_roman_end() - end a word
 * @word: the word, which is left all zero
 * @out: gains the cells for the letters that were still held
 */
void auxlcd_roman_end(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	while (word->count)
		roman_read(word, out);
	memset(word, 0, sizeof(*word));
}

/**
 * auxlcd_roman_add() - add a character to a word, if its script is romanised
 * @word: the word so far; a letter of another such script starts a new one
 * @ch: a code point
 * @out: gains the cells for earlier letters whose sound is now known
 *
 * Return: false if @ch is no letter of such a script, and nothing was done.
 */
bool auxlcd_roman_add(struct auxlcd_word *word, u32 ch, struct auxlcd_cells *out)
{
	const struct auxlcd_script *script = roman_find_script(ch);
	u16 letters[AUXLCD_ROMAN_SPLIT_MAX] = { ch };
	unsigned int i, count = 1;

	if (!script)
		return false;

	if (script != word->script)
		auxlcd_roman_end(word, out);
	word->script = script;

	if (script->split)
		count = script->split(ch, letters);

	for (i = 0; i < count; i++) {
		word->ahead[word->count++] = letters[i];
		if (word->count == AUXLCD_WORD_AHEAD)
			roman_read(word, out);
	}
	return true;
}
