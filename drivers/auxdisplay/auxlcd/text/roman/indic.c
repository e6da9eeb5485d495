// SPDX-License-Identifier: GPL-2.0
/*
 * Devanagari and Bengali, in the Hunterian system without its macrons.
 *
 * A consonant has an inherent vowel, unless a vowel sign replaces it or a virama
 * removes it. Hindi and Bengali also leave it unspoken at the end of most words,
 * and between two spoken vowels. Unicode lays both scripts out alike, so one table,
 * indexed by a letter's offset in its block, serves both.
 */

#include <linux/types.h>

#include "roman.h"

#define INDIC_BENGALI		0x0980
#define INDIC_OFFSET(ch)	((ch) & 0x7f)

/* Offsets in either block */
#define INDIC_ANUSVARA		0x02
#define INDIC_VISARGA		0x03
#define INDIC_A			0x05
#define INDIC_KA		0x15
#define INDIC_JA		0x1c
#define INDIC_NYA		0x1e
#define INDIC_PA		0x2a
#define INDIC_MA		0x2e
#define INDIC_YA		0x2f
#define INDIC_RA		0x30
#define INDIC_VA		0x35
#define INDIC_HA		0x39
#define INDIC_NUKTA		0x3c
#define INDIC_SIGN_AA		0x3e
#define INDIC_SIGN_E		0x47
#define INDIC_SIGN_AU		0x4c
#define INDIC_VIRAMA		0x4d
#define INDIC_AU_LENGTH		0x57
#define INDIC_DOTTED		0x58
#define INDIC_DOTTED_LAST	0x5f

/* Bits of the word's state */
#define INDIC_HAS_VOWEL		0x01	/* a vowel has been given */
#define INDIC_AFTER_VOWEL	0x02	/* and it was the last sound */

static const char indic_letters[][4] = {
	/* 00 */ "n", "n", "n", "h", "a", "a", "a", "i", "i", "u", "u", "ri", "li", "e", "e", "e",
	/* 10 */ "ai", "o", "o", "o", "au", "k", "kh", "g",
	/* 18 */ "gh", "n", "ch", "chh", "j", "jh", "n", "t",
	/* 20 */ "th", "d", "dh", "n", "t", "th", "d", "dh",
	/* 28 */ "n", "n", "p", "ph", "b", "bh", "m", "y",
	/* 30 */ "r", "r", "l", "l", "l", "v", "sh", "sh", "s", "h", "e", "e", "", "'", "a", "i",
	/* 40 */ "i", "u", "u", "ri", "ri", "e", "e", "e", "ai", "o", "o", "o", "au", "", "e", "au",
	/* 50 */ "om", "", "", "", "", "e", "u", "u", "", "", "", "", "", "", "", "",
	/* 60 */ "ri", "li", "li", "li",
};

/* The consonants that have a code point with a nukta too, in the order of those. */
static const u8 indic_dotted[] = { 0x15, 0x16, 0x17, 0x1c, 0x21, 0x22, 0x2b, 0x2f };

static unsigned int indic_split(u16 ch, u16 *letters)
{
	unsigned int offset = INDIC_OFFSET(ch);
	u16 block = ch - offset;

	if (offset >= INDIC_DOTTED && offset <= INDIC_DOTTED_LAST) {
		letters[0] = block + indic_dotted[offset - INDIC_DOTTED];
		letters[1] = block + INDIC_NUKTA;
		return 2;
	}

	switch (ch) {
	case 0x0972:	/* the open e of Marathi */
		letters[0] = 0x090d;
		return 1;
	case 0x09ce:	/* the Bengali t that has no vowel */
		letters[0] = 0x09a4;
		letters[1] = block + INDIC_VIRAMA;
		return 2;
	case 0x09f0:	/* the r and v of Assamese */
	case 0x09f1:
		letters[0] = block + (ch == 0x09f0 ? INDIC_RA : INDIC_VA);
		return 1;
	default:
		letters[0] = ch;
		return 1;
	}
}

static bool indic_is(u16 ch, unsigned int offset)
{
	return INDIC_OFFSET(ch) == offset;
}

static bool indic_is_consonant(u16 ch)
{
	return INDIC_OFFSET(ch) >= INDIC_KA && INDIC_OFFSET(ch) <= INDIC_HA;
}

static bool indic_is_vowel_sign(u16 ch)
{
	return INDIC_OFFSET(ch) >= INDIC_SIGN_AA && INDIC_OFFSET(ch) <= INDIC_SIGN_AU;
}

/* What comes after the consonant at @at, and after its nukta if it has one. */
static const u16 *indic_after_consonant(const u16 *at)
{
	return at + (indic_is(at[1], INDIC_NUKTA) ? 2 : 1);
}

/* The sound of @ch where Bengali differs from Hindi, or else NULL. */
static const char *indic_bengali_sound(const struct auxlcd_word *word, u16 ch)
{
	switch (INDIC_OFFSET(ch)) {
	case INDIC_ANUSVARA:
	case 0x19:	/* ঙ, whose g comes from the k or g that a virama joins to it */
		return indic_is(word->ahead[1], INDIC_VIRAMA) ? "n" : "ng";
	case INDIC_A:
		return "o";
	case INDIC_YA:
		return indic_is(word->last, INDIC_VIRAMA) ? "y" : "j";
	case 0x10:	/* ঐ and its sign */
	case 0x48:
		return "oi";
	case 0x14:	/* ঔ and its sign */
	case INDIC_SIGN_AU:
		return "ou";
	default:
		return NULL;
	}
}

/* The sound of the consonant @ch with a nukta, or NULL if that makes no difference. */
static const char *indic_dotted_sound(u16 ch)
{
	switch (INDIC_OFFSET(ch)) {
	case INDIC_KA:
		return "q";
	case 0x17:	/* ग */
		return "gh";
	case INDIC_JA:
		return "z";
	case 0x21:	/* ड */
		return "r";
	case 0x22:	/* ढ */
		return "rh";
	case 0x2b:	/* फ */
		return "f";
	case INDIC_YA:
		return "y";
	default:
		return NULL;
	}
}

/* The sound of the word's next letter, without any inherent vowel. */
static const char *indic_sound(const struct auxlcd_word *word)
{
	const u16 *ahead = word->ahead;
	unsigned int next = INDIC_OFFSET(ahead[1]);
	const char *sound = NULL;

	if (next == INDIC_NUKTA)
		sound = indic_dotted_sound(ahead[0]);
	else if (ahead[0] >= INDIC_BENGALI)
		sound = indic_bengali_sound(word, ahead[0]);
	else if (indic_is(ahead[0], INDIC_ANUSVARA) && next >= INDIC_PA && next <= INDIC_MA)
		sound = "m";

	return sound ? sound : indic_letters[INDIC_OFFSET(ahead[0])];
}

/* Whether the consonant @ch is spoken with its inherent vowel. @next comes after it. */
static bool indic_keeps_vowel(const struct auxlcd_word *word, u16 ch, const u16 *next)
{
	const u16 *then;

	if (indic_is_vowel_sign(*next) || indic_is(*next, INDIC_VIRAMA))
		return false;
	if (!(word->state & INDIC_HAS_VOWEL))
		return true;

	/* At the end of a word only a cluster keeps the vowel, and in Hindi only some do. */
	if (!*next)
		return indic_is(word->last, INDIC_VIRAMA) &&
		       (ch >= INDIC_BENGALI || indic_is(ch, INDIC_YA) || indic_is(ch, INDIC_RA) ||
			indic_is(ch, INDIC_VA));

	if (!(word->state & INDIC_AFTER_VOWEL) || !indic_is_consonant(*next))
		return true;

	/*
	 * The vowel is dropped if the next consonant has a vowel sign, or starts the last
	 * syllable.
	 */
	then = indic_after_consonant(next);
	if (indic_is_consonant(*then))
		return *indic_after_consonant(then);
	return !indic_is_vowel_sign(*then);
}

static unsigned int indic_read_consonant(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	const u16 *ahead = word->ahead;
	const u16 *next = indic_after_consonant(ahead);
	u16 ch = ahead[0];

	if (indic_is(ch, INDIC_JA) && indic_is(ahead[1], INDIC_VIRAMA) &&
	    indic_is(ahead[2], INDIC_NYA)) {
		auxlcd_roman_put(out, "gy");
		next = ahead + 3;
	} else {
		auxlcd_roman_put(out, indic_sound(word));
	}

	if (indic_keeps_vowel(word, ch, next)) {
		auxlcd_roman_put(out, ch >= INDIC_BENGALI ? "o" : "a");
		word->state = INDIC_HAS_VOWEL | INDIC_AFTER_VOWEL;
	} else {
		word->state &= ~INDIC_AFTER_VOWEL;
	}
	return next - ahead;
}

static unsigned int indic_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	const u16 *ahead = word->ahead;

	if (indic_is_consonant(ahead[0]))
		return indic_read_consonant(word, out);

	if (INDIC_OFFSET(ahead[0]) > INDIC_VISARGA && !indic_is(ahead[0], INDIC_VIRAMA))
		word->state = INDIC_HAS_VOWEL | INDIC_AFTER_VOWEL;
	else
		word->state &= ~INDIC_AFTER_VOWEL;

	/* Decomposed Bengali writes the signs for o and ou in two parts each. */
	if (indic_is(ahead[0], INDIC_SIGN_E) &&
	    (indic_is(ahead[1], INDIC_SIGN_AA) || indic_is(ahead[1], INDIC_AU_LENGTH))) {
		auxlcd_roman_put(out, indic_is(ahead[1], INDIC_SIGN_AA) ? "o" : "ou");
		return 2;
	}

	auxlcd_roman_put(out, indic_sound(word));
	return 1;
}

const struct auxlcd_script auxlcd_indic = {
	.split = indic_split,
	.read = indic_read,
};
