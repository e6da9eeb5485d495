// SPDX-License-Identifier: GPL-2.0
/*
 * Hebrew, after the simple system of the Academy of the Hebrew Language (2006).
 *
 * Text with vowel points is read from them. Most text has none, and then the only
 * vowels are those that alef, he, vav, yod and ayin suggest. Unicode stores the
 * letters in the order of reading, which is the order that the Latin ones need.
 */

#include <linux/types.h>

#include "roman.h"

#define HEBREW_SHEVA		0x05b0
#define HEBREW_HIRIQ		0x05b4
#define HEBREW_HOLAM		0x05b9
#define HEBREW_DAGESH		0x05bc
#define HEBREW_SIN_DOT		0x05c2
#define HEBREW_QAMATS_QATAN	0x05c7
#define HEBREW_ALEF		0x05d0
#define HEBREW_BET		0x05d1
#define HEBREW_GIMEL		0x05d2
#define HEBREW_HE		0x05d4
#define HEBREW_VAV		0x05d5
#define HEBREW_ZAYIN		0x05d6
#define HEBREW_YOD		0x05d9
#define HEBREW_KAF		0x05db
#define HEBREW_AYIN		0x05e2
#define HEBREW_PE		0x05e4
#define HEBREW_FINAL_TSADI	0x05e5
#define HEBREW_TSADI		0x05e6
#define HEBREW_SHIN		0x05e9
#define HEBREW_DOUBLE_VAV	0x05f0
#define HEBREW_DOUBLE_YOD	0x05f2
#define HEBREW_GERESH		0x05f3

/* Bits of the word's state */
#define HEBREW_POINTED		0x01	/* a letter has had a vowel point */
#define HEBREW_AFTER_VOWEL	0x02	/* the last sound was a vowel */

/* The consonants, with bet, kaf and pe as they sound without a dagesh. */
static const char hebrew_letters[][3] = {
	/* alef */  "", "v", "g", "d", "h", "v", "z", "h", "t", "y", "kh", "kh", "l", "m", "m",
	/* nun */   "n", "n", "s", "", "f", "f", "ts", "ts", "k", "r", "sh", "t",
};

/* The vowel of each point, from the sheva to the qubuts. */
static const char hebrew_vowels[] = "eeaoieeaaoou";

/* A letter, and what the marks after it say. */
struct hebrew_letter {
	u16 ch;
	u16 point;
	bool dagesh;
	bool sin;
	bool geresh;
};

/* The ligatures of Yiddish are two letters each. */
static unsigned int hebrew_split(u16 ch, u16 *letters)
{
	if (ch < HEBREW_DOUBLE_VAV || ch > HEBREW_DOUBLE_YOD) {
		letters[0] = ch == HEBREW_QAMATS_QATAN ? HEBREW_HOLAM : ch;
		return 1;
	}

	letters[0] = ch == HEBREW_DOUBLE_YOD ? HEBREW_YOD : HEBREW_VAV;
	letters[1] = ch == HEBREW_DOUBLE_VAV ? HEBREW_VAV : HEBREW_YOD;
	return 2;
}

static bool hebrew_is_mark(u16 ch)
{
	return ch && (ch < HEBREW_ALEF || ch == HEBREW_GERESH);
}

/* Fill in @letter from @ahead, where its marks come in any order, and return its length. */
static unsigned int hebrew_gather(const u16 *ahead, struct hebrew_letter *letter)
{
	unsigned int i;

	*letter = (struct hebrew_letter) { .ch = ahead[0] };
	for (i = 1; hebrew_is_mark(ahead[i]); i++) {
		if (ahead[i] < HEBREW_DAGESH)
			letter->point = ahead[i];
		letter->dagesh |= ahead[i] == HEBREW_DAGESH;
		letter->sin |= ahead[i] == HEBREW_SIN_DOT;
		letter->geresh |= ahead[i] == HEBREW_GERESH;
	}
	return i;
}

/* The sound of @letter as a consonant. At the start of a word it is as if with a dagesh. */
static const char *hebrew_consonant(const struct hebrew_letter *letter, bool first)
{
	bool hard = letter->dagesh || first;

	if (letter->ch == HEBREW_BET && hard)
		return "b";
	if (letter->ch == HEBREW_KAF && hard)
		return "k";
	if (letter->ch == HEBREW_PE && hard)
		return "p";
	if (letter->ch == HEBREW_SHIN && letter->sin)
		return "s";
	if (letter->ch == HEBREW_GIMEL && letter->geresh)
		return "j";
	if (letter->ch == HEBREW_ZAYIN && letter->geresh)
		return "zh";
	if ((letter->ch == HEBREW_TSADI || letter->ch == HEBREW_FINAL_TSADI) && letter->geresh)
		return "ch";
	return hebrew_letters[letter->ch - HEBREW_ALEF];
}

/*
 * The vowel that @letter stands for, which is "" if it only repeats a point, or
 * NULL if it is a consonant. @next is the letter after it.
 */
static const char *hebrew_vowel_letter(const struct auxlcd_word *word,
				       const struct hebrew_letter *letter, u16 next)
{
	bool after_vowel = word->state & HEBREW_AFTER_VOWEL;
	bool pointed = word->state & HEBREW_POINTED;

	if (letter->ch == HEBREW_VAV && letter->point == HEBREW_HOLAM && !after_vowel)
		return "o";
	if (letter->point)
		return NULL;

	switch (letter->ch) {
	case HEBREW_ALEF:
	case HEBREW_AYIN:
		return pointed || next == HEBREW_VAV || next == HEBREW_YOD ? "" : "a";
	case HEBREW_HE:
		if (next || !word->last)
			return NULL;
		return after_vowel ? "" : "a";
	case HEBREW_VAV:
		if (letter->dagesh)
			return "u";
		return !word->last || after_vowel || next == HEBREW_VAV ? NULL : "o";
	case HEBREW_YOD:
		if (pointed && after_vowel && next)
			return "";
		if (pointed && word->last == HEBREW_HIRIQ)
			return "";
		if (!word->last || next == HEBREW_YOD || next == HEBREW_VAV)
			return NULL;
		return "i";
	default:
		return NULL;
	}
}

static unsigned int hebrew_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	struct hebrew_letter letter;
	const char *vowel;
	unsigned int len;
	u16 next;

	if (hebrew_is_mark(word->ahead[0])) {
		if (word->ahead[0] == HEBREW_GERESH)
			auxlcd_roman_put(out, "'");
		return 1;
	}

	len = hebrew_gather(word->ahead, &letter);
	next = word->ahead[len];

	vowel = hebrew_vowel_letter(word, &letter, next);
	if (vowel) {
		auxlcd_roman_put(out, vowel);
		if (*vowel)
			word->state |= HEBREW_AFTER_VOWEL;
		return len;
	}

	auxlcd_roman_put(out, hebrew_consonant(&letter, !word->last));
	word->state &= ~HEBREW_AFTER_VOWEL;
	if (letter.point)
		word->state |= HEBREW_POINTED;

	/* A sheva is sounded only under the first letter. */
	if (letter.point > HEBREW_SHEVA || (letter.point && !word->last)) {
		auxlcd_cells_add(out, hebrew_vowels[letter.point - HEBREW_SHEVA]);
		word->state |= HEBREW_AFTER_VOWEL;
	}

	/* Without points, vav and yod are written twice to show that they are consonants. */
	if (len == 1 && next == letter.ch && (next == HEBREW_VAV || next == HEBREW_YOD) &&
	    word->last && !hebrew_is_mark(word->ahead[2]))
		return 2;
	return len;
}

const struct auxlcd_script auxlcd_hebrew = {
	.split = hebrew_split,
	.read = hebrew_read,
};
