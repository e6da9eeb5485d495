// SPDX-License-Identifier: GPL-2.0
/*
 * Korean, in the Revised Romanization of 2000.
 *
 * A syllable's code point is computed from its initial consonant, its vowel and
 * its final consonant, so division gives those back. They are the same jamo that
 * decomposed text has. The sound changes between a final and the next initial are
 * applied, except those that depend on the grammar of the word.
 */

#include <linux/string.h>
#include <linux/types.h>

#include "roman.h"

#define HANGUL_INITIAL		0x1100
#define HANGUL_VOWEL		0x1161
#define HANGUL_FINAL		0x11a8
#define HANGUL_LONE_CONSONANT	0x3131
#define HANGUL_LONE_VOWEL	0x314f
#define HANGUL_SYLLABLE		0xac00

#define HANGUL_VOWELS		21
#define HANGUL_ENDINGS		28	/* no final, and 27 finals */

#define HANGUL_NIEUN		0x1102	/* the initial ㄴ */
#define HANGUL_RIEUL		0x1105	/* the initial ㄹ */
#define HANGUL_MIEUM		0x1106	/* the initial ㅁ */
#define HANGUL_IEUNG		0x110b	/* the initial ㅇ, which is silent */
#define HANGUL_I		0x1175	/* the vowel ㅣ */
#define HANGUL_FINAL_DIGEUT	0x11ae	/* the final ㄷ */
#define HANGUL_FINAL_TIEUT	0x11c0	/* the final ㅌ */

static const char hangul_initials[][3] = {
	"g", "kk", "n", "d", "tt", "r", "m", "b", "pp", "s", "ss", "", "j", "jj", "ch",
	"k", "t", "p", "h",
};

static const char hangul_vowels[HANGUL_VOWELS][4] = {
	"a", "ae", "ya", "yae", "eo", "e", "yeo", "ye", "o", "wa", "wae", "oe", "yo",
	"u", "wo", "we", "wi", "yu", "eu", "ui", "i",
};

/* Each final: before a consonant or at the end of a word, and before a vowel. */
static const struct hangul_final {
	char closed[3];
	char linked[4];
} hangul_finals[HANGUL_ENDINGS - 1] = {
	/* ㄱ */ { "k", "g" }, { "k", "kk" }, { "k", "ks" },
	/* ㄴ */ { "n", "n" }, { "n", "nj" }, { "n", "n" }, { "t", "d" },
	/* ㄹ */ { "l", "r" }, { "k", "lg" }, { "m", "lm" }, { "l", "lb" },
	/* ㄽ */ { "l", "ls" }, { "l", "lt" }, { "p", "lp" }, { "l", "r" },
	/* ㅁ */ { "m", "m" }, { "p", "b" }, { "p", "ps" }, { "t", "s" }, { "t", "ss" },
	/* ㅇ */ { "ng", "ng" }, { "t", "j" }, { "t", "ch" }, { "k", "k" },
	/* ㅌ */ { "t", "t" }, { "p", "p" }, { "t", "" },
};

/* The consonants that stand outside a syllable, as in ㅋㅋ. */
static const char hangul_lone_consonants[][3] = {
	"g", "kk", "gs", "n", "nj", "nh", "d", "tt", "r", "lg", "lm", "lb", "ls", "lt", "lp",
	"lh", "m", "b", "pp", "bs", "s", "ss", "ng", "j", "jj", "ch", "k", "t", "p", "h",
};

static unsigned int hangul_split(u16 ch, u16 *letters)
{
	unsigned int ending, syllable;

	if (ch < HANGUL_SYLLABLE) {
		letters[0] = ch < HANGUL_LONE_VOWEL ? ch : ch - HANGUL_LONE_VOWEL + HANGUL_VOWEL;
		return 1;
	}

	ending = (ch - HANGUL_SYLLABLE) % HANGUL_ENDINGS;
	syllable = (ch - HANGUL_SYLLABLE) / HANGUL_ENDINGS;
	letters[0] = HANGUL_INITIAL + syllable / HANGUL_VOWELS;
	letters[1] = HANGUL_VOWEL + syllable % HANGUL_VOWELS;
	letters[2] = HANGUL_FINAL + ending - 1;
	return ending ? 3 : 2;
}

/* Before a nasal, the sound @closed of a final becomes a nasal too. */
static const char *hangul_nasal(const char *closed)
{
	switch (closed[0]) {
	case 'k':
		return "ng";
	case 't':
		return "n";
	case 'p':
		return "m";
	default:
		return closed;
	}
}

/* What @initial becomes after a final that has ㅎ in it, or NULL if it stays. */
static const char *hangul_aspirate(u16 initial)
{
	switch (initial) {
	case 0x1100:	/* ㄱ */
		return "k";
	case 0x1103:	/* ㄷ */
		return "t";
	case 0x1109:	/* ㅅ */
		return "s";
	case 0x110c:	/* ㅈ */
		return "ch";
	default:
		return NULL;
	}
}

/* Read the final at @ahead, and the initial after it if the final changes that. */
static unsigned int hangul_read_final(const u16 *ahead, struct auxlcd_cells *out)
{
	const struct hangul_final *final = &hangul_finals[ahead[0] - HANGUL_FINAL];
	bool has_h = ahead[0] == 0x11ad || ahead[0] == 0x11b6 || ahead[0] == 0x11c2;
	bool is_l = !strcmp(final->closed, "l");
	bool is_n = !strcmp(final->closed, "n");
	u16 next = ahead[1];

	if (next == HANGUL_IEUNG) {
		if (ahead[0] == HANGUL_FINAL_DIGEUT && ahead[2] == HANGUL_I)
			auxlcd_roman_put(out, "j");
		else if (ahead[0] == HANGUL_FINAL_TIEUT && ahead[2] == HANGUL_I)
			auxlcd_roman_put(out, "ch");
		else
			auxlcd_roman_put(out, final->linked);
		return 2;
	}

	if ((next == HANGUL_RIEUL && (is_l || is_n)) || (next == HANGUL_NIEUN && is_l)) {
		auxlcd_roman_put(out, "ll");
		return 2;
	}

	if (next == HANGUL_RIEUL || next == HANGUL_NIEUN || next == HANGUL_MIEUM) {
		auxlcd_roman_put(out, hangul_nasal(final->closed));
		auxlcd_roman_put(out, next == HANGUL_MIEUM ? "m" : "n");
		return 2;
	}

	if (has_h && hangul_aspirate(next)) {
		if (is_l || is_n)
			auxlcd_roman_put(out, final->closed);
		auxlcd_roman_put(out, hangul_aspirate(next));
		return 2;
	}

	auxlcd_roman_put(out, final->closed);
	return 1;
}

static unsigned int hangul_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	u16 ch = word->ahead[0];

	if (ch >= HANGUL_FINAL && ch < HANGUL_LONE_CONSONANT)
		return hangul_read_final(word->ahead, out);

	if (ch < HANGUL_VOWEL)
		auxlcd_roman_put(out, hangul_initials[ch - HANGUL_INITIAL]);
	else if (ch < HANGUL_FINAL)
		auxlcd_roman_put(out, hangul_vowels[ch - HANGUL_VOWEL]);
	else
		auxlcd_roman_put(out, hangul_lone_consonants[ch - HANGUL_LONE_CONSONANT]);
	return 1;
}

const struct auxlcd_script auxlcd_hangul = {
	.split = hangul_split,
	.read = hangul_read,
};
